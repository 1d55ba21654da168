using GitSemver.Api;

namespace GitSemver.Releasing.Notes;

/// <summary>The notes of one release.</summary>
/// <param name="Tag">Null for work that has no version yet.</param>
/// <param name="Markdown">With its heading.</param>
/// <param name="Api">All that the Markdown lists only the start of.</param>
internal sealed record NotesSection(string? Tag, string Markdown, ApiChanges Api);

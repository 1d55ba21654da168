using GitSemver.Api;
using GitSemver.Releasing.Notes;

namespace GitSemver.Application;

/// <summary>The answer of <c>notes</c>: one release's, or a changelog's.</summary>
internal sealed class NotesResult(IReadOnlyList<NotesSection> sections)
{
    public string Markdown =>
        string.Join('\n', sections.Select(section => section.Markdown).DefaultIfEmpty("No releases.\n"));

    public IEnumerable<(string? Tag, string Markdown, ApiChanges Api)> Releases =>
        sections.Select(section => (section.Tag, section.Markdown, section.Api));
}

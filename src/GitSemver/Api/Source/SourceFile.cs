using GitSemver.Git;

namespace GitSemver.Api.Source;

/// <summary>One version of a C# file.</summary>
internal sealed record SourceFile(string Path, ObjectId Blob);

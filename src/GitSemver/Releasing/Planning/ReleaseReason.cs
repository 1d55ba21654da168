using GitSemver.Text;

namespace GitSemver.Releasing.Planning;

/// <summary>Why a project is released though it needs no release itself.</summary>
/// <param name="Project">The folder of the project that takes it along.</param>
/// <param name="SharesTags">Whether they have one prefix; otherwise that project is built from it.</param>
internal sealed record ReleaseReason(string Project, bool SharesTags)
{
    /// <summary>The line that ends the project's notes.</summary>
    public string AsNotesLine => $"\nReleased because {Markdown.Escape(ToString())}.\n";

    public override string ToString() =>
        SharesTags ? $"it shares its tags with {Project}" : $"{Project} is built from it";
}

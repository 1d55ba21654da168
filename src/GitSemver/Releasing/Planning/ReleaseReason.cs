using GitSemver.Text;

namespace GitSemver.Releasing.Planning;

/// <summary>Why a project is released though it needs no release itself.</summary>
/// <param name="Project">The folder of the project that takes it along.</param>
/// <param name="SharesTags">Whether they have one prefix; otherwise that project is built from it.</param>
internal sealed record ReleaseReason(string Project, bool SharesTags)
{
    private const string Lead = "Released because ";

    /// <summary>The line that ends the project's notes.</summary>
    public string AsNotesLine => $"\n{Lead}{Markdown.Escape(ToString())}.\n";

    /// <summary>That line in some notes; empty for none.</summary>
    public static string NotesLineIn(string notes) =>
        notes.Split('\n').FirstOrDefault(line => line.StartsWith(Lead, StringComparison.Ordinal)) is { } found
            ? $"\n{found}\n"
            : "";

    public override string ToString() =>
        SharesTags ? $"it shares its tags with {Project}" : $"{Project} is built from it";
}

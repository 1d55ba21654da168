using GitSemver.Text;

namespace GitSemver.Git;

/// <summary>The errors that both engines give, so that they are worded alike.</summary>
internal static class GitErrors
{
    private const string Repair =
        "Run `git fsck` to see the damage, then restore it from another clone or clone again.";

    /// <summary>For a file whose path is not at hand.</summary>
    public static string NameOfFile(ObjectId blob) =>
        $"The file that `git log --name-only --find-object={blob.Short}` names";

    public static GitSemverException Missing(ObjectId id) => Damaged($"object {id} is missing or unreadable");

    public static GitSemverException Damaged(string detail) =>
        GitSemverException.Repository($"The repository is damaged: {detail.TrimEnd('.')}. {Repair}");

    public static GitSemverException BrokenRef(string name) =>
        GitSemverException.Repository(
            $"The repository is damaged: {name} is empty or points at a missing object. "
                + "Remove that ref and fetch it again; `git fsck` lists all such damage."
        );

    public static GitSemverException Untrusted(RepositoryLayout layout) =>
        GitSemverException.Repository(
            $"The repository at {layout.Root} is owned by someone else, so it is not trusted. "
                + "If you trust it, run: git config --global --add safe.directory "
                + $"{Wording.QuoteForShell(layout.Root.Replace('\\', '/'))}"
        );

    public static GitSemverException NeedsGit(string reason) =>
        GitSemverException.Repository(
            $"libgit2 cannot do this: {reason.TrimEnd('.')}. Install git, put it on PATH, and leave --engine at auto."
        );

    public static GitSemverException NotCreated(string name, string reason) =>
        GitSemverException.Refused($"Could not create {name}: {reason}");
}

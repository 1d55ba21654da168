namespace GitSemver;

/// <summary>What reads the repository.</summary>
public enum GitEngine
{
    /// <summary>libgit2, and the git command wherever that is more right or faster.</summary>
    Auto,

    /// <summary>libgit2 alone, in this process. It refuses what it would read wrongly.</summary>
    LibGit2,

    /// <summary>The git command alone.</summary>
    Git,
}

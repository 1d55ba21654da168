using GitSemver.Text;

namespace GitSemver.Git.External;

/// <summary>
/// Fetching and pushing. These always go through git, so that the user's credentials and hooks apply.
/// </summary>
internal sealed class Remote(GitCommand git, string name)
{
    // No maintenance is left running, and no configured refspec or pruning moves or removes a tag.
    private static readonly string[] Fetch =
    [
        "-c",
        "gc.auto=0",
        "-c",
        "maintenance.auto=false",
        "-c",
        "fetch.pruneTags=false",
        "fetch",
        "--progress",
        "--no-prune",
        "--no-tags",
        "--no-recurse-submodules",
        "--refmap=",
    ];

    /// <summary>
    /// The remote that the branch tracks, else <c>origin</c>, else the first; null where there is none.
    /// </summary>
    public static string? DefaultName(IRepository repository, RefSnapshot refs)
    {
        var remotes = refs.Remotes;
        var tracked =
            remotes.Count > 1 && refs.HeadBranch is { } branch ? repository.Config($"branch.{branch}.remote") : null;
        return remotes
            .OrderByDescending(remote => remote == tracked)
            .ThenByDescending(remote => remote == "origin")
            .FirstOrDefault();
    }

    /// <summary>Gets all branches and tags, and the rest of a shallow history.</summary>
    public void FetchAll(bool isShallow, Action<string> warn)
    {
        string[] depth = isShallow ? ["--unshallow"] : [];
        var result = git.RunForUser([
            .. Fetch,
            .. depth,
            "--",
            name,
            $"+{Ref.Heads}*:{Ref.Remotes}{name}/*",
            $"{Ref.Tags}*:{Ref.Tags}*",
        ]);
        if (result.ExitCode == 1 && result.Mentions("would clobber existing tag") && !result.Mentions("error:"))
        {
            warn(
                $"Some local tags differ from those of {name} and were left as they are. "
                    + $"`git fetch --tags {Spelling.ShellWord(name)}` names them."
            );
        }
        else if (!result.Succeeded)
        {
            throw GitSemverException.Repository(
                $"Could not fetch from {name}. Fix what git reports, or leave out --fetch:\n{result.Reason}"
            );
        }
    }

    /// <summary>Sends one new ref. Returns git's reason where that fails, else null.</summary>
    public string? Push(string refName)
    {
        try
        {
            // The empty lease makes the remote refuse a name that it has, even as a fast-forward.
            var result = git.RunForUser([
                "push",
                "--no-follow-tags",
                $"--force-with-lease={refName}:",
                "--",
                name,
                $"{refName}:{refName}",
            ]);
            return result.Succeeded ? null : result.Reason;
        }
        catch (GitSemverException silence)
        {
            return silence.Message;
        }
    }

    /// <summary>The commit that a ref has on the remote; null where it has no such ref, or cannot be reached.</summary>
    public ObjectId? CommitOf(string refName) =>
        git.RunForUser(["ls-remote", "--", name, refName, refName + "^{}"])
            .Lines.Select(line => line.Split('\t'))
            .LastOrDefault(row => row is [_, var listed] && (listed == refName || listed == refName + "^{}"))
            is [var hex, _]
            ? ObjectId.TryParse(hex)
            : null;

    /// <summary>
    /// Swaps a ref that was made a moment ago for the remote's twin, since two tag objects of one name make later
    /// fetches fail.
    /// </summary>
    public void Adopt(string refName) => git.RunForUser([.. Fetch, "--", name, $"+{refName}:{refName}"]);

    /// <summary>Removes a local ref that was made a moment ago for a push that failed.</summary>
    public void Withdraw(string refName) => git.Withdraw(refName);
}

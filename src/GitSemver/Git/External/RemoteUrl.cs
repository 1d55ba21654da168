using System.Text.RegularExpressions;

namespace GitSemver.Git.External;

/// <summary>One place where a remote is: the one that it fetches from, or one of those that it pushes to.</summary>
/// <param name="git">Reaches it, so that the user's credentials apply.</param>
/// <param name="word">What git is given for it: the remote's name, or else its URL with all rewriting done.</param>
/// <param name="isFetchedFrom">Whether it is the one that remote-tracking branches come from.</param>
internal sealed partial class RemoteUrl(GitCommand git, string word, bool isFetchedFrom)
{
    private const string Alias = "push-address:";

    // No maintenance is left running, and no configured refspec or pruning moves or removes a tag.
    private static readonly string[] FetchCommand =
    [
        "-c",
        "gc.auto=0",
        "-c",
        "maintenance.auto=false",
        "-c",
        "fetch.pruneTags=false",
        "fetch",
        "--progress",
        "--no-tags",
        "--no-recurse-submodules",
        "--refmap=",
    ];

    public bool IsFetchedFrom => isFetchedFrom;

    /// <summary>Without the user and the token that a URL may hold.</summary>
    public string Name => Credentials().Replace(word, "");

    // Git rewrites a URL once. Going by an alias uses that up, so the user's insteadOf cannot lead elsewhere.
    private bool GoesByAlias => !isFetchedFrom && !word.Contains('=', StringComparison.Ordinal);

    private string[] Settings => GoesByAlias ? ["-c", $"url.{word}.insteadOf={Alias}"] : [];

    private string Target => GoesByAlias ? Alias : word;

    /// <summary>The tags and branches, by their whole names. Null where it cannot be reached.</summary>
    public List<Ref>? List(out string reason, params string[] patterns)
    {
        const string Peeled = "^{}";
        var result = git.RunForUser([.. Settings, "ls-remote", "--heads", "--tags", "--", Target, .. patterns]);
        reason = result.Reason;
        Dictionary<string, ObjectId> ids = [];
        foreach (var row in result.Lines.Select(line => line.Split('\t')))
        {
            if (row is [var hex, var refName] && ObjectId.TryParse(hex) is { } id)
            {
                ids[refName] = id;
            }
        }

        var refs = ids.Where(pair => !pair.Key.EndsWith(Peeled, StringComparison.Ordinal))
            .Select(pair => new Ref(pair.Key, pair.Value, ids.GetValueOrDefault(pair.Key + Peeled, pair.Value)));
        return result.Succeeded ? [.. refs] : null;
    }

    /// <summary>The branch that its HEAD names; null for none, or with a reason where it cannot be reached.</summary>
    public string? DefaultBranch(out string? reason)
    {
        var result = git.RunForUser([.. Settings, "ls-remote", "--symref", "--", Target, "HEAD"]);
        reason = result.Succeeded ? null : result.Reason;
        var target = result.Lines.Select(line => line.Split('\t')).FirstOrDefault(row => row is [_, "HEAD"])?[0];
        return Ref.Under("ref: " + Ref.Heads, target);
    }

    public GitResult Fetch(string[] options, IEnumerable<string> refspecs, string input = "") =>
        git.RunForUser([.. Settings, .. FetchCommand, .. options, "--", Target, .. refspecs], input);

    /// <summary>
    /// Gets the commits of these refs, and writes no ref. Returns the reason where that fails, else null.
    /// </summary>
    public string? FetchCommits(IEnumerable<string> refNames)
    {
        var input = string.Concat(refNames.Select(refName => refName + "\n"));
        var result = input.Length == 0 ? null : Fetch(["--no-prune", "--no-write-fetch-head", "--stdin"], [], input);
        return result is { Succeeded: false } ? result.Reason : null;
    }

    /// <summary>
    /// Swaps a ref that was made a moment ago for its twin here, since two tag objects of one name make later fetches
    /// fail.
    /// </summary>
    public void Adopt(string refName) => Fetch(["--no-prune"], [$"+{refName}:{refName}"]);

    [GeneratedRegex("(?<=^[A-Za-z+]+://)[^/]*@")]
    private static partial Regex Credentials();
}

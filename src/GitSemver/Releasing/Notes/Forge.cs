using System.Text.RegularExpressions;

namespace GitSemver.Releasing.Notes;

/// <summary>One end of a comparison: a tag's name, or else a commit's id.</summary>
internal sealed record Endpoint(string Name, bool IsTag);

/// <summary>Where a repository's commits are on the web.</summary>
/// <param name="CommitUrl">From a commit's id.</param>
/// <param name="CompareUrl">From the earlier and the later end.</param>
internal sealed partial record Forge(Func<string, string> CommitUrl, Func<Endpoint, Endpoint, string> CompareUrl)
{
    /// <summary>What a number follows in the address of <c>#7</c>; null where that mark means nothing.</summary>
    private string? Issues { get; init; }

    /// <summary>Likewise for <c>!7</c>.</summary>
    private string? Requests { get; init; }

    /// <summary>The address of <c>#7</c> or <c>!7</c>; null where this forge has none.</summary>
    public string? UrlOf(string reference) =>
        (reference[0] == '#' ? Issues : Requests) is { } start ? start + reference[1..] : null;

    /// <summary>Null where the remote's URL is of no known forge. Its credentials are never kept.</summary>
    public static Forge? Of(string remoteUrl)
    {
        if (RemoteUrl().Match(remoteUrl.Trim()) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var host = WebHost(parts["host"].Value.ToLowerInvariant());
        var scheme = parts["scheme"].Value.ToLowerInvariant();
        var site = scheme is "http" or "https" ? $"{scheme}://{host}{parts["port"].Value}" : $"https://{host}";
        var path = parts["path"].Value.Trim('/');
        var names = Array.ConvertAll(
            (path.EndsWith(".git", StringComparison.Ordinal) ? path[..^4] : path).Split('/'),
            name => Uri.EscapeDataString(Uri.UnescapeDataString(name))
        );
        var home = $"{site}/{string.Join('/', names)}";
        if (names.Contains("_git"))
        {
            return Azure(home);
        }

        if (names is ["v3", var organization, var project, var repository] && IsAzure(host))
        {
            return Azure($"https://dev.azure.com/{organization}/{project}/_git/{repository}");
        }

        if (host.Contains("github", StringComparison.Ordinal) || host.EndsWith(".ghe.com", StringComparison.Ordinal))
        {
            return LikeGitHub(home);
        }

        if (host.Contains("gitlab", StringComparison.Ordinal))
        {
            return LikeGitHub(home + "/-") with { Requests = $"{home}/-/merge_requests/" };
        }

        if (host == "codeberg.org" || host.Split('.', '-').Any(word => word is "gitea" or "forgejo"))
        {
            return LikeGitHub(home) with { Requests = $"{home}/pulls/" };
        }

        if (host == "bitbucket.org")
        {
            return new Forge(
                id => $"{home}/commits/{id}",
                (from, to) => $"{home}/branches/compare/{Escape(to)}%0D{Escape(from)}"
            )
            {
                Issues = $"{home}/pull-requests/",
            };
        }

        if (host.Contains("bitbucket", StringComparison.Ordinal) && names is [.., var key, var slug])
        {
            return BitbucketDataCenter($"{site}/projects/{key.ToUpperInvariant()}/repos/{slug}");
        }

        return null;
    }

    private static bool IsAzure(string host) => host is "ssh.dev.azure.com" or "vs-ssh.visualstudio.com";

    /// <summary>The big forges take ssh at other names too, and people add aliases such as github.com-work.</summary>
    private static string WebHost(string host) =>
        KnownHost().Match(host) is { Success: true } known ? known.Groups["site"].Value : host;

    private static Forge LikeGitHub(string home) =>
        new(id => $"{home}/commit/{id}", (from, to) => $"{home}/compare/{Escape(from)}...{Escape(to)}")
        {
            Issues = $"{home}/issues/",
        };

    private static Forge BitbucketDataCenter(string home) =>
        new(
            id => $"{home}/commits/{id}",
            (from, to) => $"{home}/compare/commits?sourceBranch={Escape(to)}&targetBranch={Escape(from)}"
        )
        {
            Issues = $"{home}/pull-requests/",
        };

    private static Forge Azure(string home)
    {
        static string Version(Endpoint end) => (end.IsTag ? "GT" : "GC") + Escape(end);
        return new Forge(
            id => $"{home}/commit/{id}",
            (from, to) => $"{home}/branchCompare?baseVersion={Version(from)}&targetVersion={Version(to)}"
        )
        {
            Issues = $"{home.Split("/_git")[0]}/_workitems/edit/",
            Requests = $"{home}/pullrequest/",
        };
    }

    private static string Escape(Endpoint end) => string.Join('/', end.Name.Split('/').Select(Uri.EscapeDataString));

    [GeneratedRegex(
        @"^(?:(?<scheme>[A-Za-z+]+)://(?:[^/]*@)?(?<host>[A-Za-z0-9._-]+)(?<port>:[0-9]+)?/"
            + @"|(?:[^/:]*@)?(?<host>[A-Za-z0-9._-]+):(?!//))(?<path>[^?#]+)"
    )]
    private static partial Regex RemoteUrl();

    [GeneratedRegex(@"^(?:ssh\.|altssh\.|www\.)?(?<site>github\.com|gitlab\.com|bitbucket\.org)(?:-[^.]*)?$")]
    private static partial Regex KnownHost();
}

namespace GitSemver.Git.External;

/// <summary>
/// Fetching and pushing. These always go through git, so that the user's credentials and hooks apply.
/// </summary>
internal sealed class Remote(GitCommand git, IRepository repository, string name)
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
        "--no-tags",
        "--no-recurse-submodules",
        "--refmap=",
    ];

    public string Name => name;

    private string PushAddress => repository.Config($"remote.{name}.pushurl") ?? name;

    /// <summary>
    /// Gets all branches and tags and the rest of a shallow history, and drops the branches that the remote has
    /// deleted.
    /// </summary>
    /// <returns>The local tags that differ from the remote's. They are left as they are.</returns>
    public List<string> FetchAll(RepositoryLayout layout, bool isShallow)
    {
        // A mirror keeps the remote's branches as its own.
        var isMirror =
            layout.WorkTree is null
            && repository.Config($"remote.{name}.fetch")?.TrimStart('+')
                is "refs/*:refs/*"
                    or "refs/heads/*:refs/heads/*";
        var branches = isMirror ? Ref.Heads : $"{Ref.Remotes}{name}/";

        // Branches and tags go apart, since pruning would take the tags that were never pushed.
        string[] depth = isShallow ? ["--unshallow"] : [];
        Demand(git.RunForUser([.. Fetch, .. depth, "--prune", "--", name, $"+{Ref.Heads}*:{branches}*"]));
        var first = FetchTags(except: []);
        if (first.Succeeded)
        {
            return [];
        }

        // Where one tag would be clobbered, some gits store all the others, and some store none.
        var theirs = List(name, out _, Ref.Tags + "*") ?? throw Failure(first);
        var ours = repository.Refs(Ref.Tags).ToDictionary(tag => Ref.Tags + tag.Name, tag => tag.Id);
        var differing = theirs
            .FindAll(tag => ours.TryGetValue(tag.Name, out var id) && id != tag.Id)
            .ConvertAll(tag => tag.Name);
        if (!theirs.TrueForAll(tag => ours.ContainsKey(tag.Name)))
        {
            Demand(differing.Count > 0 ? FetchTags(except: differing) : first);
        }

        return differing.ConvertAll(tag => tag[Ref.Tags.Length..]);
    }

    /// <summary>Sends new refs, all or none. Returns the reason where that fails, else null.</summary>
    public string? Push(IReadOnlyList<string> refNames)
    {
        // A mirror would refuse to push one ref, and `only` would push the submodules in its place.
        string[] settings = ConfigFile.IsTrue(repository.Config($"remote.{name}.mirror"))
            ? ["-c", $"remote.{name}.mirror=false"]
            : [];
        string[] submodules = repository.Config("push.recurseSubmodules") == "only" ? ["--recurse-submodules=no"] : [];
        string[] atomic = refNames.Count > 1 ? ["--atomic"] : [];

        // The empty lease makes the remote refuse a name that it has, even as a fast-forward.
        var leases = refNames.Select(refName => $"--force-with-lease={refName}:");
        var specs = refNames.Select(refName => $"{refName}:{refName}").ToList();
        try
        {
            var result = git.RunForUser([
                .. settings,
                "push",
                "--porcelain",
                "--no-follow-tags",
                .. submodules,
                .. atomic,
                .. leases,
                "--",
                name,
                .. specs,
            ]);
            if (
                result.Succeeded
                && specs.TrueForAll(spec => result.Output.Contains($"\t{spec}\t", StringComparison.Ordinal))
            )
            {
                return null;
            }

            // A hook's standard output comes with git's own.
            return string.Join(
                '\n',
                result
                    .Lines.Where(line => line != "Done")
                    .TakeLast(40)
                    .Select(line => line.Replace('\t', ' '))
                    .Append(result.Reason)
            );
        }
        catch (GitSemverException silence)
        {
            return silence.Message;
        }
    }

    /// <summary>
    /// The tags and branches, by their whole names, at the address that pushes go to. Null where it cannot be reached.
    /// </summary>
    public List<Ref>? ListForPush(out string reason) => List(PushAddress, out reason);

    /// <summary>
    /// Gets the commits of these refs, and writes no ref. Returns the reason where that fails, else null.
    /// </summary>
    public string? FetchCommits(IEnumerable<string> refNames)
    {
        var result = git.RunForUser(
            [.. Fetch, "--no-prune", "--no-write-fetch-head", "--stdin", "--", PushAddress],
            string.Concat(refNames.Select(refName => refName + "\n"))
        );
        return result.Succeeded ? null : result.Reason;
    }

    /// <summary>
    /// Swaps a ref that was made a moment ago for the remote's twin, since two tag objects of one name make later
    /// fetches fail.
    /// </summary>
    public void Adopt(string refName) => git.RunForUser([.. Fetch, "--no-prune", "--", name, $"+{refName}:{refName}"]);

    /// <summary>Removes a local ref that was made a moment ago for a push that failed.</summary>
    public void Withdraw(string refName) => git.Withdraw(refName);

    private GitResult FetchTags(List<string> except) =>
        git.RunForUser([
            .. Fetch,
            "--no-prune",
            "--",
            name,
            $"{Ref.Tags}*:{Ref.Tags}*",
            .. except.Select(tag => "^" + tag),
        ]);

    private List<Ref>? List(string address, out string reason, params string[] patterns)
    {
        const string Peeled = "^{}";
        var result = git.RunForUser(["ls-remote", "--heads", "--tags", "--", address, .. patterns]);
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

    private void Demand(GitResult result)
    {
        if (!result.Succeeded)
        {
            throw Failure(result);
        }
    }

    private GitSemverException Failure(GitResult result) =>
        GitSemverException.Repository(
            $"Could not fetch from {name}. Fix what git reports, or leave out --fetch:\n{result.Reason}"
        );
}

namespace GitSemver.Git.External;

/// <param name="Sent">The refs that some address took from this push.</param>
/// <param name="Reason">Git's words where some address did not take them all; else null.</param>
internal sealed record PushResult(IReadOnlyList<string> Sent, string? Reason)
{
    /// <summary>What hooks and the remote said about the pushes that they allowed.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];
}

/// <summary>
/// Fetching and pushing. These always go through git, so that the user's credentials and hooks apply.
/// </summary>
/// <param name="git">Runs git.</param>
/// <param name="repository">The clone.</param>
/// <param name="name">A remote's name, or a URL.</param>
internal sealed class Remote(GitCommand git, IRepository repository, string name)
{
    private readonly RemoteUrl source = new(git, name, isFetchedFrom: true);

    public string Name => source.Name;

    /// <summary>Every place that a push goes to, after <c>pushurl</c> and <c>pushInsteadOf</c>.</summary>
    public List<RemoteUrl> PushAddresses => field ??= ReadPushAddresses();

    private bool IsNamed => repository.Remotes().Contains(name);

    /// <summary>
    /// Gets all branches and tags and the rest of a shallow history, and drops the branches that the remote has
    /// deleted.
    /// </summary>
    /// <param name="layout">The clone.</param>
    /// <param name="isShallow">Whether it is shallow.</param>
    /// <param name="isForPush">Whether to get the tags of the places that a push goes to as well.</param>
    /// <returns>The local tags that differ from the remote's. They are left as they are.</returns>
    public List<string> FetchAll(RepositoryLayout layout, bool isShallow, bool isForPush)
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
        EnsureSucceeded(source.Fetch([.. depth, "--prune"], [IsNamed ? $"+{Ref.Heads}*:{branches}*" : "HEAD"]));
        var others = isForPush ? PushAddresses.FindAll(address => !address.IsFetchedFrom) : [];
        return [.. others.Append(source).SelectMany(FetchTags).Distinct()];
    }

    /// <summary>
    /// Sends new refs, all or none. Where the remote cannot do that, they go one by one until the first that fails.
    /// </summary>
    public PushResult Push(IReadOnlyList<string> refNames)
    {
        var result = PushTogether(refNames);
        if (result.Reason?.Contains("does not support --atomic", StringComparison.Ordinal) != true)
        {
            return result;
        }

        foreach (var refName in refNames)
        {
            var one = PushTogether([refName]);
            result = one with
            {
                Sent = [.. result.Sent.Union(one.Sent)],
                Remarks = [.. result.Remarks.Union(one.Remarks)],
            };
            if (result.Reason is not null)
            {
                break;
            }
        }

        return result;
    }

    /// <summary>Removes a local ref that was made a moment ago for a push that failed.</summary>
    public void Withdraw(string refName) => git.Withdraw(refName);

    /// <summary>Moves a branch of the remote to a commit, unless it is no longer where it was seen.</summary>
    /// <param name="refName">The branch's whole name.</param>
    /// <param name="commit">Its new tip.</param>
    /// <param name="seen">Its old one; null where there was no such branch.</param>
    public PushResult Replace(string refName, ObjectId commit, ObjectId? seen) =>
        Send([new RefUpdate(refName, commit.ToString(), seen)]);

    private PushResult PushTogether(IReadOnlyList<string> refNames) =>
        Send([.. refNames.Select(refName => new RefUpdate(refName, refName, Expected: null))]);

    private PushResult Send(List<RefUpdate> updates)
    {
        // A mirror would refuse to push one ref, and `only` would push the submodules in its place.
        string[] settings = ConfigFile.IsTrue(repository.Config($"remote.{name}.mirror"))
            ? ["-c", $"remote.{name}.mirror=false"]
            : [];
        string[] submodules = repository.Config("push.recurseSubmodules") == "only" ? ["--recurse-submodules=no"] : [];
        string[] atomic = updates.Count > 1 ? ["--atomic"] : [];

        // The empty lease makes the remote refuse a name that it has, even as a fast-forward.
        var leases = updates.Select(update => $"--force-with-lease={update.RefName}:{update.Expected}");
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
                .. updates.Select(update => update.Refspec),
            ]);
            bool Reports(string flag, RefUpdate update) =>
                result.Output.Contains($"{flag}\t{update.Refspec}\t", StringComparison.Ordinal);
            var isDone = result.Succeeded && updates.TrueForAll(update => Reports("", update));
            var sent = updates.Where(update => Reports("*", update)).Select(update => update.RefName);
            return isDone
                ? new PushResult([.. sent], null) { Remarks = RemarksOf(result) }
                : new PushResult([.. sent], WhyNot(result));
        }
        catch (GitSemverException silence)
        {
            return new PushResult([], silence.Message);
        }
    }

    // A hook's standard output comes with git's own.
    private static string WhyNot(GitResult push) =>
        string.Join(
            '\n',
            push.Lines.Where(line => line != "Done").Select(line => line.Replace('\t', ' ')).Append(push.Reason)
        );

    /// <summary>Git's own report is an address, a row for each ref, and "Done".</summary>
    private static List<string> RemarksOf(GitResult push)
    {
        var lines = push.Lines;
        bool IsRow(int index) =>
            lines.ElementAtOrDefault(index) is [_, '\t', ..] row && row.Contains(":refs/", StringComparison.Ordinal);
        bool IsReport(int index) =>
            IsRow(index) || lines[index] == "Done" || (lines[index] is ['T', 'o', ' ', ..] && IsRow(index + 1));
        string[] said = [.. lines.Where((_, index) => !IsReport(index)), push.Errors];
        return string.Join('\n', said).Trim() is { Length: > 0 } text ? [text] : [];
    }

    private List<RemoteUrl> ReadPushAddresses()
    {
        // Git rewrites only the addresses of a named remote, so a URL is given a name.
        var (alias, naming) = IsNamed ? (name, []) : ("-", new[] { "-c", $"remote.-.url={name}" });
        var rows = git.Run([.. naming, "remote", "--verbose"])
            .OrThrow()
            .Lines.Select(line => Ref.Under(alias + "\t", line))
            .OfType<string>()
            .ToList();
        const string Mark = " (push)";
        return
        [
            .. rows.Where(row => row.EndsWith(Mark, StringComparison.Ordinal))
                .Select(row => row[..^Mark.Length])
                .Distinct()
                .Select(url => IsFetchedFrom(url) ? source : new RemoteUrl(git, url, isFetchedFrom: false))
                .DefaultIfEmpty(source),
        ];

        bool IsFetchedFrom(string url) =>
            rows.Exists(row => row.StartsWith(url + " (fetch)", StringComparison.Ordinal));
    }

    private List<string> FetchTags(RemoteUrl address)
    {
        GitResult AllBut(List<string> tags) =>
            address.Fetch(["--no-prune"], [$"{Ref.Tags}*:{Ref.Tags}*", .. tags.Select(tag => "^" + tag)]);

        var first = AllBut([]);
        if (first.Succeeded)
        {
            return [];
        }

        // Where one tag would be clobbered, some gits store all the others, and some store none.
        var theirs = address.List(out _, Ref.Tags + "*") ?? throw Failure(first);
        var ours = repository.Refs(Ref.Tags).ToDictionary(tag => Ref.Tags + tag.Name, tag => tag.Id);
        var differing = theirs
            .FindAll(tag => ours.TryGetValue(tag.Name, out var id) && id != tag.Id)
            .ConvertAll(tag => tag.Name);
        if (!theirs.TrueForAll(tag => ours.ContainsKey(tag.Name)))
        {
            EnsureSucceeded(differing.Count > 0 ? AllBut(differing) : first);
        }

        return differing.ConvertAll(tag => tag[Ref.Tags.Length..]);
    }

    private void EnsureSucceeded(GitResult result)
    {
        if (!result.Succeeded)
        {
            throw Failure(result);
        }
    }

    private GitSemverException Failure(GitResult result) =>
        GitSemverException.Repository(
            $"Could not fetch from {Name}. Fix what git reports, or leave out --fetch:\n{result.Reason}"
        );

    private sealed record RefUpdate(string RefName, string Source, ObjectId? Expected)
    {
        public string Refspec => $"{Source}:{RefName}";
    }
}

using GitSemver.Text;

namespace GitSemver.Git.External;

/// <summary>
/// The engine that asks the installed git. It reads through plumbing, whose output no user setting changes.
/// </summary>
internal sealed class GitCommandRepository(RepositoryLayout layout, IReadOnlySet<string> shallow, GitCommand git)
    : IRepository
{
    private readonly CommitStream stream = new(git, missesBeforeStart: 32);
    private readonly ILookup<string, string[]> grafts = layout
        .ReadLines("info/grafts")
        .Select(line => line.Trim().Split(' '))
        .ToLookup(ids => ids[0], ids => ids[1..]);
    private readonly ChangeStream changes = new(git);
    private List<ConfigEntry>? config;
    private List<string>? changedFiles;
    private GitProcess? catFile;
    private ObjectReader? objects;

    /// <summary>Lets git judge the repository's owner and format first.</summary>
    public static GitCommandRepository Open(RepositoryLayout layout, IReadOnlySet<string> shallow, GitCommand git)
    {
        var result = git.Run(["rev-parse", "--git-dir"]);
        if (result.Succeeded)
        {
            return new GitCommandRepository(layout, shallow, git);
        }

        // Git's exit code does not tell an owner that it distrusts, but it names this setting in any language.
        if (result.Mentions("safe.directory"))
        {
            throw GitErrors.Untrusted(layout);
        }

        if (layout.HasNewerFormat)
        {
            var installed = git.Run(["--version"]).Output.Trim();
            throw GitSemverException.Repository(
                $"The repository uses a format that neither libgit2 nor the installed {installed} can read: "
                    + "that git is too old. Install a newer git (reftable needs 2.45, "
                    + $"worktrees with relative paths 2.48). Git said:\n{result.Errors}"
            );
        }

        throw result.Failure();
    }

    public string? HeadBranch() => Ref.Under(Ref.Heads, Optional(git.Run(["symbolic-ref", "--quiet", "HEAD"])));

    public string? DefaultBranchOf(string remote)
    {
        var prefix = $"{Ref.Remotes}{remote}/";
        return Ref.Under(prefix, git.Run(["symbolic-ref", "--quiet", prefix + "HEAD"]).Lines.FirstOrDefault());
    }

    public ObjectId? Resolve(string revision)
    {
        var result = git.Run(["rev-parse", "--verify", "--quiet", "--end-of-options", revision]);

        // Git dies, without a word under --quiet, on some revisions that merely name nothing, such as @{99}.
        if (
            (result.ExitCode == 128 && revision.Contains("@{", StringComparison.Ordinal))
            || ObjectId.TryParse(Optional(result) ?? "") is not { } id
        )
        {
            return null;
        }

        if (Objects().Read($"{id}^{{}}") is { } target)
        {
            return target.Type == "commit" ? target.Id : null;
        }

        // Git takes any whole id for valid. A name that leads to a missing object is damage.
        return ObjectId.TryParse(revision) is null ? throw GitErrors.Missing(id) : null;
    }

    public IReadOnlyList<Ref> Refs(string prefix) => RefListing.Read(git, layout, prefix);

    public void ForgetRefs() => (config, changedFiles) = (null, null);

    public CommitHeader? ReadCommit(ObjectId id)
    {
        var isShallow = shallow.Count > 0 && shallow.Contains(id.ToString());
        if (!isShallow && stream.Take(id) is { } streamed)
        {
            return streamed;
        }

        if (Read(id) is not { Type: "commit" } raw)
        {
            return null;
        }

        // The stored object knows nothing of shallow clones and grafts.
        var header = raw.ToCommit();
        if (isShallow)
        {
            return new CommitHeader(header.Time, [], IsCutOff: header.Parents.Length > 0);
        }

        var grafted = grafts[id.ToString()].FirstOrDefault();
        return grafted is null
            ? header
            : header with
            {
                Parents = [.. grafted.Select(ObjectId.TryParse).OfType<ObjectId>()],
            };
    }

    public bool IsCommit(ObjectId id) => Read(id).Type == "commit";

    public CommitText ReadText(ObjectId commit) => Read(commit).ToText();

    public IEnumerable<AuthoredMessage> ReadMessages(IReadOnlyList<ObjectId> commits)
    {
        using var process = git.Start(["cat-file", "--batch", "--buffer"]);
        process.Send(commits.Chunk(100).Select(ids => RawText.Encode(string.Join('\n', ids) + "\n")));
        var reader = new ObjectReader(Stream.Null, process.Output, () => git.Explain(process.Finish([])));
        foreach (var id in commits)
        {
            yield return (reader.Receive(id.ToString()) ?? throw GitErrors.Missing(id)).ToMessage();
        }
    }

    public TagHeader ReadTag(ObjectId id) => Read(id).ToTag();

    public byte[]? ReadFile(ObjectId commit, string path) =>
        Entry(commit, path).Split(' ', '\t') is [_, "blob", var hex, ..] && ObjectId.TryParse(hex) is { } blob
            ? ReadBlob(blob)
            : null;

    public IReadOnlyList<string> NamesIn(ObjectId commit, string folder)
    {
        var listing = git.ReadFiles([
            "ls-tree",
            "-z",
            "--name-only",
            "--full-tree",
            commit.ToString(),
            "--",
            .. Pathspecs([folder.Length == 0 ? "" : folder + "/"]),
        ]);
        return [.. listing.Records.Select(RepoPath.Name)];
    }

    public bool HasPath(ObjectId commit, string path) => Entry(commit, path).Length > 0;

    public byte[] ReadBlob(ObjectId id)
    {
        // A git that may not fetch what a partial clone lacks ends at once, and the reader says why.
        var blob = Objects().Read(id.ToString()) ?? throw git.LackOfPartialClone() ?? GitErrors.Missing(id);
        Limits.EnsureFileFits(blob.Size, GitErrors.NameOfFile(id));
        return blob.Content;
    }

    public IEnumerable<FileChange[]> Changes(IReadOnlyList<CommitAndParent> steps) => changes.Read(steps);

    public IReadOnlyList<FileChange> Files(ObjectId commit) =>
        [
            .. git.ReadFiles(["ls-tree", "-r", "-z", "--full-tree", commit.ToString()])
                .Records.Select(row =>
                {
                    var tab = row.IndexOf('\t', StringComparison.Ordinal);
                    var id = ObjectId.TryParse(row[(row.LastIndexOf(' ', tab) + 1)..tab])
                        ?? throw GitErrors.Missing(commit);
                    return new FileChange(row[(tab + 1)..], default, FileState.Of(Convert.ToInt32(row[..6], 8), id));
                }),
        ];

    public IReadOnlyList<string> WorkTreeFiles() =>
        [
            .. git.Run(["ls-files", "-z", "--cached", "--others", "--exclude-standard", "--full-name", "--", ":(top)"])
                .OrThrow()
                .Records.Distinct(),
        ];

    public bool[] Differ(IReadOnlyList<CommitAndParent> steps, IReadOnlyList<string> paths) =>
        TreeComparison.Differ(git, steps, Pathspecs(paths));

    // One look at the whole work tree serves every project that asks.
    public bool IsDirty(IReadOnlyList<string> paths, Func<string, bool>? counts = null) =>
        (paths.Count == 0 ? changedFiles ??= ChangedFiles([]) : ChangedFiles(paths)).Any(counts ?? (_ => true));

    public string Abbreviate(ObjectId id, int? digits) =>
        git.Run(["rev-parse", digits is null ? "--short" : $"--short={digits}", id.ToString()]).OrThrow().Output.Trim();

    // Only a listing tells a key with no value, which is true, from one with an empty value, which is false.
    public string? Config(string key)
    {
        config ??=
        [
            .. git.Run(["config", "--list", "--null"])
                .OrThrow()
                .Records.Select(line => line.Split('\n', 2))
                .Select(pair => ConfigEntry.Of(pair[0], pair is [_, var value] ? value : "true")),
        ];
        return config.FindLast(ConfigEntry.Of(key, "").HasKeyOf)?.Value;
    }

    public IReadOnlyList<string> Remotes() => git.Run(["remote"]).OrThrow().Lines;

    public bool TryCreateTag(NewTag tag)
    {
        var name = Ref.Tags + tag.Name;
        MakeRoomFor(name);
        if (tag.Annotation is not { } annotation)
        {
            return TryCreate(name, tag.Commit);
        }

        var result = git.RunForUser(
            [
                "tag",
                annotation.IsSigned ? "--sign" : "--annotate",
                "--cleanup=whitespace",
                "--file=-",
                "--",
                tag.Name,
                tag.Commit.ToString(),
            ],
            annotation.Message,
            annotation.Tagger
        );

        // Where signing with an SSH key fails, git 2.39 reports that, makes an unsigned tag and exits 0.
        if (
            result.Succeeded
            && annotation.IsSigned
            && git.Run(["for-each-ref", "--format=%(contents:signature)", name]).OrThrow().Lines.Length == 0
        )
        {
            git.Withdraw(name);
            throw GitErrors.NotCreated(
                name,
                $"git could not sign it. Check user.signingKey and gpg.format. Git said:\n{result.Reason}"
            );
        }

        return Created(name, result);
    }

    public void WithdrawTag(string name) => git.Withdraw(Ref.Tags + name);

    public bool TryCreateBranch(string name, ObjectId commit)
    {
        MakeRoomFor(Ref.Heads + name);
        return TryCreate(Ref.Heads + name, commit);
    }

    public void Dispose()
    {
        stream.Dispose();
        changes.Dispose();
        catFile?.Dispose();
    }

    private static IEnumerable<string> Pathspecs(IReadOnlyList<string> paths) =>
        paths.Contains("") ? [] : paths.Select(path => ":(top,literal)" + path);

    /// <summary>
    /// The one line that a lookup printed; null where it found nothing, which git says with exit code 1.
    /// </summary>
    private static string? Optional(GitResult result) =>
        result.ExitCode == 1 ? null : result.OrThrow().Output.TrimEnd('\r', '\n');

    // The empty old value makes git refuse a ref that exists, under its lock.
    private bool TryCreate(string name, ObjectId id) =>
        Created(name, git.Run(["update-ref", "--no-deref", name, id.ToString(), ""]));

    /// <summary>Packed refs keep their letter case on any file system.</summary>
    private void MakeRoomFor(string refName)
    {
        var loose = new LooseRefCase(layout);
        if (loose.Clash(refName) is null)
        {
            return;
        }

        git.Run(["pack-refs", "--all"]);
        if (loose.Clash(refName) is { } clash)
        {
            throw LooseRefCase.Refusal(refName, clash);
        }
    }

    private bool Created(string name, GitResult result)
    {
        if (!result.Succeeded && !git.Run(["show-ref", "--verify", "--quiet", name]).Succeeded)
        {
            throw GitErrors.NotCreated(name, result.Reason);
        }

        return result.Succeeded;
    }

    // The plumbing for this either rewrites the index or takes a touched file for a changed one. The porcelain format
    // is as stable.
    private List<string> ChangedFiles(IReadOnlyList<string> paths)
    {
        string[] status = ["status", "--porcelain", "-z", "--no-branch", "--untracked-files=no", "--no-renames"];
        var result = git.Run(["-c", "diff.ignoreSubmodules=untracked", .. status, "--", .. Pathspecs(paths)]).OrThrow();
        return [.. result.Records.Select(row => row["XY ".Length..])];
    }

    private string Entry(ObjectId commit, string path) =>
        git.ReadFiles(["ls-tree", "--full-tree", commit.ToString(), "--", .. Pathspecs([path])]).Output;

    private RawObject Read(ObjectId id) => Objects().Read(id.ToString()) ?? throw GitErrors.Missing(id);

    private ObjectReader Objects()
    {
        var process = catFile ??= git.Start(["cat-file", "--batch"]);
        return objects ??= new ObjectReader(process.Input, process.Output, () => git.Explain(process.Finish([])));
    }
}

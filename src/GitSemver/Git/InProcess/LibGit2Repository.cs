using System.Text;
using GitSemver.Hosting;
using GitSemver.Text;
using Native = LibGit2Sharp;

namespace GitSemver.Git.InProcess;

/// <summary>The engine that needs no git installed. It refuses what libgit2 is known to read wrongly.</summary>
internal sealed class LibGit2Repository : IRepository
{
    private static readonly string[] UnreadVariables =
    [
        "GIT_OBJECT_DIRECTORY",
        "GIT_ALTERNATE_OBJECT_DIRECTORIES",
        "GIT_COMMON_DIR",
        "GIT_REPLACE_REF_BASE",
        "GIT_GRAFT_FILE",
    ];

    private readonly Native.Repository repository;
    private readonly RepositoryLayout layout;
    private readonly RefFiles refFiles;
    private readonly IReadOnlySet<string> shallow;
    private readonly Host host;
    private GitConfig? config;

    private LibGit2Repository(
        Native.Repository repository,
        RepositoryLayout layout,
        RefFiles refFiles,
        IReadOnlySet<string> shallow,
        Host host
    )
    {
        this.repository = repository;
        this.layout = layout;
        this.refFiles = refFiles;
        this.shallow = shallow;
        this.host = host;
    }

    // Read anew for each call, like the refs.
    private GitConfig Settings => config ??= new GitConfig(layout, HeadBranch(), host.Environment);

    public static LibGit2Repository Open(RepositoryLayout layout, IReadOnlySet<string> shallow, Host host)
    {
        var refFiles = new RefFiles(layout);
        if (Array.Find(UnreadVariables, name => host.Environment[name] is not null) is { } variable)
        {
            throw GitErrors.NeedsGit($"it ignores {variable}");
        }

        if (host.Environment["GIT_NO_REPLACE_OBJECTS"] is null && refFiles.Read("refs/replace/", id => id).Count > 0)
        {
            throw GitErrors.NeedsGit("the repository has replace refs, which it ignores");
        }

        try
        {
            var repository =
                !layout.IsNamedByEnvironment || layout.WorkTree is null
                    ? new Native.Repository(layout.GitFolder)
                    : new Native.Repository(
                        layout.GitFolder,
                        new Native.RepositoryOptions
                        {
                            WorkingDirectoryPath = layout.WorkTree,
                            IndexPath = Path.Combine(layout.GitFolder, "index"),
                        }
                    );
            return new LibGit2Repository(repository, layout, refFiles, shallow, host);
        }
        catch (Native.LibGit2SharpException exception)
        {
            throw exception.Message.Contains("not owned by", StringComparison.Ordinal)
                ? GitErrors.Untrusted(layout)
                : GitErrors.NeedsGit($"it cannot open {layout.Root} ({exception.Message})");
        }
    }

    /// <summary>Loads and starts the native library, by the same calls that open a repository.</summary>
    public static void LoadLibrary() => Native.Repository.IsValid(AppContext.BaseDirectory);

    public string? HeadBranch() => refFiles.HeadBranch();

    public string? DefaultBranchOf(string remote) => refFiles.DefaultBranchOf(remote);

    public ObjectId? Resolve(string revision) =>
        Guard(() =>
        {
            try
            {
                var target = revision switch
                {
                    // LibGit2Sharp builds a regular expression to look up any text, which costs more than a short walk.
                    "HEAD" when refFiles.Head() is { } head => repository.Lookup(ToNative(head))
                        ?? throw GitErrors.Damaged($"HEAD points at the missing object {head}"),

                    // :PATH names a file in the index, and libgit2 fails on it as it would on damage.
                    "" or ":" or [':', not '/', ..] => null,
                    _ => repository.Lookup(revision),
                };
                return Peel(target) is Native.Commit commit ? FromNative(commit.Id) : (ObjectId?)null;
            }
            catch (Exception exception)
                when (exception
                        is Native.AmbiguousSpecificationException
                            or Native.InvalidSpecificationException
                            or Native.NotFoundException
                            or EncoderFallbackException
                )
            {
                return null;
            }
        });

    public IReadOnlyList<Ref> Refs(string prefix) =>
        Guard(() =>
            refFiles.Read(prefix, id =>
                Peel(repository.Lookup(ToNative(id))) is { } target ? FromNative(target.Id) : null
            )
        );

    public void ForgetRefs()
    {
        refFiles.Forget();
        config = null;
    }

    public CommitHeader? ReadCommit(ObjectId id) =>
        Guard(() =>
        {
            if (Lookup(id) is not Native.Commit commit)
            {
                return null;
            }

            List<ObjectId> parents = [];
            foreach (var parent in commit.Parents)
            {
                parents.Add(FromNative(parent.Id));
            }

            var isCutOff = shallow.Count > 0 && shallow.Contains(id.ToString()) && HasStoredParent(commit);
            return new CommitHeader(commit.Committer.When.ToUnixTimeSeconds(), [.. parents], isCutOff);
        });

    public bool IsCommit(ObjectId id) => MetadataOf(id).Type == Native.ObjectType.Commit;

    /// <summary>Whether a commit's message is so long that only git can read just its start.</summary>
    public bool IsHuge(ObjectId commit) => MetadataOf(commit).Size > Limits.MessageBytes;

    public CommitText ReadText(ObjectId commit) =>
        Guard(() =>
        {
            var found = (Native.Commit)Lookup(commit);
            return new CommitText(found.Message, new Person(found.Committer.Name, found.Committer.Email));
        });

    public IEnumerable<AuthoredMessage> ReadMessages(IReadOnlyList<ObjectId> commits) =>
        Guard(() => commits.Select(id => MessageOf((Native.Commit)Lookup(id))).ToList());

    public TagHeader ReadTag(ObjectId id) =>
        Guard(() =>
        {
            var tag = (Native.TagAnnotation)Lookup(id);
            return tag.Name.Contains('\uFFFD', StringComparison.Ordinal)
                ? throw GitErrors.NeedsGit("a tag's name is not UTF-8")
                : new TagHeader(
                    tag.Name,
                    tag.Tagger?.When.ToUnixTimeSeconds() ?? 0,
                    FromNative((tag.Target ?? throw GitErrors.Missing(id)).Id)
                );
        });

    public byte[]? ReadFile(ObjectId commit, string path) =>
        Guard(() =>
            TreeOf(commit)[path] is { TargetType: Native.TreeEntryTargetType.Blob } entry
                ? ContentOf(entry.Target)
                : null
        );

    public byte[] ReadBlob(ObjectId id)
    {
        // Looking it up would load all of it.
        var isPresent = Guard(() => repository.ObjectDatabase.Contains(ToNative(id)));
        Limits.EnsureFileFits(isPresent ? MetadataOf(id).Size : 0, GitErrors.NameOfFile(id));
        if (!host.OwnsProcess)
        {
            return Guard(() => ContentOf(repository.Lookup(ToNative(id))));
        }

        // Like git, it then trusts zlib's checksum, since hashing takes longer than reading.
        Native.GlobalSettings.SetStrictHashVerification(false);
        try
        {
            return Guard(() => ContentOf(repository.Lookup(ToNative(id))));
        }
        finally
        {
            Native.GlobalSettings.SetStrictHashVerification(true);
        }
    }

    public IReadOnlyList<string> NamesIn(ObjectId commit, string folder) =>
        Guard(() =>
        {
            var entry = folder.Length == 0 ? null : TreeOf(commit)[folder];
            if (folder.Length > 0 && entry?.TargetType != Native.TreeEntryTargetType.Tree)
            {
                return [];
            }

            var tree = entry is null
                ? TreeOf(commit)
                : entry.Target as Native.Tree ?? throw GitErrors.NeedsGit($"{folder} is not in this clone");
            return tree.Select(child => child.Name).ToList();
        });

    public bool HasPath(ObjectId commit, string path) => Guard(() => TreeOf(commit)[path] is not null);

    public IEnumerable<FileChange[]> Changes(IReadOnlyList<CommitAndParent> steps) =>
        steps.Select(step =>
            Guard(() =>
                TreeFiles.Between(repository, step.Parent is { } parent ? TreeOf(parent) : null, TreeOf(step.Commit))
            )
        );

    public IReadOnlyList<FileChange> Files(ObjectId commit) =>
        Guard(() => TreeFiles.Between(repository, null, TreeOf(commit)));

    public IReadOnlyList<string> WorkTreeFiles() => Guard(() => TreeFiles.InWorkTree(repository));

    public bool[] Differ(IReadOnlyList<CommitAndParent> steps, IReadOnlyList<string> paths) =>
        Guard(() =>
        {
            Dictionary<ObjectId, string> contents = [];
            var nothing = string.Join(',', paths.Select(_ => ""));
            string Content(ObjectId commit) =>
                contents.TryGetValue(commit, out var known)
                    ? known
                    : contents[commit] = string.Join(',', paths.Select(path => Entry(TreeOf(commit), path)));
            return steps
                .Select(step => Content(step.Commit) != (step.Parent is { } parent ? Content(parent) : nothing))
                .ToArray();
        });

    public bool IsDirty(IReadOnlyList<string> paths, Func<string, bool>? counts = null) =>
        new WorkTreeStatus(repository, layout, () => Settings.GlobalAttributesFile).IsDirty(
            paths,
            counts ?? (_ => true)
        );

    public string Abbreviate(ObjectId id, int? digits) =>
        new ObjectFiles(layout).Abbreviate(id, digits, Config("core.abbrev"));

    public string? Config(string key) => Settings.Get(key);

    public IReadOnlyList<string> Remotes() => Settings.Remotes();

    public bool TryCreateTag(NewTag tag) =>
        refFiles.TryCreate(
            Ref.Tags + tag.Name,
            tag.Annotation is { } annotation ? TagObject.Write(repository, tag, annotation) : tag.Commit
        );

    public void WithdrawTag(string name) => File.Delete(Path.Combine(layout.CommonFolder, Ref.Tags + name));

    public bool TryCreateBranch(string name, ObjectId commit) => refFiles.TryCreate(Ref.Heads + name, commit);

    public void Dispose() => repository.Dispose();

    private static AuthoredMessage MessageOf(Native.Commit commit)
    {
        var author = commit.Author;
        return new(commit.Message, Authorship.Of(author.Name, author.Email, author.When.ToUnixTimeSeconds()));
    }

    private static Native.ObjectId ToNative(ObjectId id) => new(id.ToBytes());

    private static ObjectId FromNative(Native.ObjectId id) => new(id.RawId);

    private static Native.GitObject? Peel(Native.GitObject? target)
    {
        while (target is Native.TagAnnotation tag)
        {
            target = tag.Target;
        }

        return target;
    }

    private static byte[] ContentOf(Native.GitObject? file)
    {
        var blob = file as Native.Blob ?? throw GitErrors.NeedsGit("a file is not in this clone");
        Limits.EnsureFileFits(blob.Size, GitErrors.NameOfFile(FromNative(blob.Id)));
        using var content = blob.GetContentStream();
        var bytes = new byte[content.Length];
        content.ReadExactly(bytes);
        return bytes;
    }

    private static string Entry(Native.Tree tree, string path)
    {
        if (path.Length == 0)
        {
            return tree.Count == 0 ? "" : tree.Sha;
        }

        if (tree[path] is not { } entry)
        {
            return "";
        }

        var target = entry.Target ?? throw GitErrors.NeedsGit($"{path} is not in this clone");
        return $"{(int)entry.Mode} {target.Sha}";
    }

    private static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is Native.LibGit2SharpException or InvalidCastException)
        {
            throw GitErrors.Damaged(exception.Message);
        }
        catch (ArgumentException exception)
        {
            throw GitErrors.NeedsGit($"it rejects a date or a name in the history ({exception.Message})");
        }
    }

    private Native.GitObjectMetadata MetadataOf(ObjectId id) =>
        Guard(() => repository.ObjectDatabase.RetrieveObjectMetadata(ToNative(id)));

    private Native.GitObject Lookup(ObjectId id) => repository.Lookup(ToNative(id)) ?? throw GitErrors.Missing(id);

    private Native.Tree TreeOf(ObjectId commit) =>
        ((Native.Commit)Lookup(commit)).Tree
        ?? throw GitErrors.NeedsGit($"the files of commit {commit.Short} are not in this clone");

    // A clone exactly as deep as the history lists the root as shallow too, and libgit2 hides whether it has parents.
    // Its search for a signature's field looks at the commit as it is stored. Only the outcome counts, since under
    // Native AOT the text does not come back.
    private bool HasStoredParent(Native.Commit commit)
    {
        // Naming the line before keeps a line of the message from matching. A partial clone may lack the tree.
        var field = commit.Tree is { } tree ? $"tree {tree.Sha}\nparent" : "parent";
        try
        {
            Native.Commit.ExtractSignature(repository, commit.Id, field);
            return true;
        }
        catch (Native.NotFoundException)
        {
            return false;
        }
    }
}

namespace GitSemver.Git;

/// <summary>
/// What the walks need from a repository. Whatever cannot be read is a <see cref="GitSemverException"/>.
/// </summary>
internal interface IRepository : IDisposable
{
    /// <summary>The branch that is checked out, without <c>refs/heads/</c>; null where HEAD is detached.</summary>
    string? HeadBranch();

    /// <summary>The branch that a remote's HEAD named when it was cloned; null where git kept none.</summary>
    string? DefaultBranchOf(string remote);

    /// <summary>The commit that a revision names; null where it names none.</summary>
    ObjectId? Resolve(string revision);

    /// <summary>The refs under a prefix such as <c>refs/tags/</c>, named without it, in git's order.</summary>
    IReadOnlyList<Ref> Refs(string prefix);

    /// <summary>Drops what is remembered of HEAD and the refs, so that the next call sees them afresh.</summary>
    void ForgetRefs();

    /// <summary>Null where the object is not a commit.</summary>
    CommitHeader? ReadCommit(ObjectId id);

    /// <summary>Looks at the object's type alone, which is far cheaper than reading it.</summary>
    bool IsCommit(ObjectId id);

    CommitText ReadText(ObjectId commit);

    /// <summary>The messages of many commits, in the same order.</summary>
    IEnumerable<AuthoredMessage> ReadMessages(IReadOnlyList<ObjectId> commits);

    TagHeader ReadTag(ObjectId id);

    /// <summary>Null where the commit has no such file.</summary>
    byte[]? ReadFile(ObjectId commit, string path);

    /// <summary>
    /// For each step, whether its two commits differ under any of the paths. The empty path is the whole tree.
    /// </summary>
    bool[] Differ(IReadOnlyList<CommitAndParent> steps, IReadOnlyList<string> paths);

    /// <summary>For each step, the files that differ.</summary>
    IEnumerable<FileChange[]> Changes(IReadOnlyList<CommitAndParent> steps);

    /// <summary>Every file of a commit, as if it had added them all.</summary>
    IReadOnlyList<FileChange> Files(ObjectId commit);

    /// <summary>Whether a commit has a file or a folder at this path.</summary>
    bool HasPath(ObjectId commit, string path);

    /// <summary>The names in one of a commit's folders; none where it has no such folder.</summary>
    IReadOnlyList<string> NamesIn(ObjectId commit, string folder);

    byte[] ReadBlob(ObjectId id);

    /// <summary>The files that are tracked, and the untracked ones that are not ignored.</summary>
    IReadOnlyList<string> WorkTreeFiles();

    /// <summary>Whether tracked files have uncommitted changes.</summary>
    /// <param name="paths">Where to look; everywhere if there are none.</param>
    /// <param name="counts">Which of the files there count; null for all.</param>
    bool IsDirty(IReadOnlyList<string> paths, Func<string, bool>? counts = null);

    /// <summary>
    /// The shortest unique start of an id with at least this many digits; null for as many as git would give.
    /// </summary>
    string Abbreviate(ObjectId id, int? digits);

    /// <summary>
    /// The last value of a git setting; null where it is not set, and "true" where it stands with no value.
    /// </summary>
    string? Config(string key);

    IReadOnlyList<string> Remotes();

    /// <summary>Creates the tag atomically; false where the name is taken.</summary>
    bool TryCreateTag(NewTag tag);

    /// <summary>Removes a tag that was made a moment ago and must not stay.</summary>
    void WithdrawTag(string name);

    /// <summary>Creates the branch atomically; false where the name is taken.</summary>
    bool TryCreateBranch(string name, ObjectId commit);
}

/// <param name="Name">The name without its prefix.</param>
/// <param name="Id">What the ref points at.</param>
/// <param name="Peeled">
/// What is left once all tag objects are followed; null where the ref is empty or leads to a missing object.
/// </param>
internal sealed record Ref(string Name, ObjectId Id, ObjectId? Peeled)
{
    public const string Tags = "refs/tags/";
    public const string Heads = "refs/heads/";
    public const string Remotes = "refs/remotes/";

    public bool IsAnnotated => Peeled != Id;

    /// <summary>A name without its prefix; null where it has another.</summary>
    public static string? Under(string prefix, string? name) =>
        name is not null && name.StartsWith(prefix, StringComparison.Ordinal) ? name[prefix.Length..] : null;

    public static bool IsValidName(string name) =>
        !name.Any(c => c is <= ' ' or '\x7f' or '~' or '^' or ':' or '?' or '*' or '[' or '\\')
        && !name.Contains("..", StringComparison.Ordinal)
        && !name.Contains("@{", StringComparison.Ordinal)
        && !name.EndsWith('.')
        && name.Split('/').All(part => part is [not '.', ..] && !part.EndsWith(".lock", StringComparison.Ordinal));
}

/// <param name="Time">The committer's date, in Unix seconds.</param>
/// <param name="Parents">The parents that this clone has.</param>
/// <param name="IsCutOff">Whether a shallow clone hides its parents.</param>
internal sealed record CommitHeader(long Time, ObjectId[] Parents, bool IsCutOff = false);

internal sealed record CommitText(string Message, Person Committer);

internal readonly record struct AuthoredMessage(string Message, Authorship Authorship);

/// <summary>Who wrote a commit, and when. A cherry-pick and a rebase keep it.</summary>
internal sealed record Authorship(string Name, string Email, long Time)
{
    // libgit2 drops these from the ends of a name, and both engines must agree.
    private static readonly char[] Punctuation = " .,:;\"\\'".ToCharArray();

    public static Authorship Of(string name, string email, long time) =>
        new(name.Trim(Punctuation), email.Trim(Punctuation), time);
}

/// <param name="Name">The name inside the tag object, which a renamed ref no longer has.</param>
/// <param name="Time">The tagger's date, in Unix seconds.</param>
/// <param name="Target">The object tagged, which may be another tag.</param>
internal sealed record TagHeader(string Name, long Time, ObjectId Target);

internal sealed record Person(string Name, string Email);

/// <summary>A commit and one of its parents, or none for a root.</summary>
internal sealed record CommitAndParent(ObjectId Commit, ObjectId? Parent);

/// <summary>A tag to create; lightweight where it has no annotation.</summary>
internal sealed record NewTag(string Name, ObjectId Commit, Annotation? Annotation);

internal sealed record Annotation(string Message, Person Tagger, bool IsSigned);

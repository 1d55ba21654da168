using GitSemver.Git;
using GitSemver.History;
using GitSemver.Names;
using GitSemver.Settings;

namespace GitSemver.Versioning;

/// <summary>
/// A tag whose name is a version. Its <paramref name="Commit"/> is unread, and may prove to be a tree or a blob.
/// </summary>
internal sealed record VersionTag(
    string Name,
    string Prefix,
    SemanticVersion Version,
    bool HasThreeNumbers,
    Commit Commit
)
{
    public bool IsOnCommit => Commit.TryLoad();

    /// <summary>Which of two tags on one commit gives its version.</summary>
    public bool Beats(VersionTag? other) =>
        other is null
        || (
            HasThreeNumbers != other.HasThreeNumbers
                ? HasThreeNumbers
                : SemanticVersion.TotalComparer.Compare(Version, other.Version) > 0
        );
}

/// <summary>A repository's tags, sorted into versions and the rest.</summary>
internal sealed class VersionTags
{
    private readonly Dictionary<Commit, List<VersionTag>> byCommit = [];

    private readonly VersionSettings settings;

    public VersionTags(IReadOnlyList<Ref> refs, VersionSettings settings, CommitGraph graph)
    {
        this.settings = settings;
        Refs = refs;
        foreach (var tag in refs)
        {
            if (settings.ReadTag(tag.Name) is not { } name)
            {
                continue;
            }

            if (settings.Ignores(tag.Name))
            {
                Ignored.Add(name.Version);
                continue;
            }

            // Passing over a broken version tag would give another version without a word.
            var commit = graph[tag.Peeled ?? throw Faults.BrokenRef(Ref.Tags + tag.Name)];
            All.Add(new VersionTag(tag.Name, name.Prefix, name.Version, name.HasThreeNumbers, commit));
            (byCommit.GetValueOrDefault(commit) ?? (byCommit[commit] = [])).Add(All[^1]);
        }
    }

    /// <summary>Every tag, version or not.</summary>
    public IReadOnlyList<Ref> Refs { get; }

    public List<VersionTag> All { get; } = [];

    /// <summary>
    /// The versions of the tags that <c>ignore-tags</c> hides. They count for nothing, but cannot be tagged again.
    /// </summary>
    public List<SemanticVersion> Ignored { get; } = [];

    /// <summary>
    /// All but the short tags that stand beside a three-number one, as a moving <c>v1.2</c> does beside <c>v1.2.5</c>.
    /// </summary>
    public IEnumerable<VersionTag> Firm =>
        All.Where(tag => tag.HasThreeNumbers || !byCommit[tag.Commit].Exists(other => other.HasThreeNumbers));

    public IReadOnlyList<VersionTag> On(Commit commit) => byCommit.GetValueOrDefault(commit) ?? [];

    /// <summary>The tag that gives a commit its version, among those admitted.</summary>
    public VersionTag? BestOn(Commit commit, Func<VersionTag, bool> admits)
    {
        if (!byCommit.TryGetValue(commit, out var tags))
        {
            return null;
        }

        VersionTag? best = null;
        foreach (var tag in tags)
        {
            best = admits(tag) && tag.Beats(best) ? tag : best;
        }

        return best;
    }

    /// <summary>Walks back to the admitted tags that are not behind another one.</summary>
    public LastTags Last(Commit head, Func<VersionTag, bool> admits)
    {
        if (BestOn(head, admits) is { } own)
        {
            return new LastTags([own], [head]);
        }

        var walked = RangeWalk.Until(head, commit => BestOn(commit, admits) is not null);
        List<VersionTag> found = [];
        foreach (var commit in walked)
        {
            if (BestOn(commit, admits) is { } tag)
            {
                found.Add(tag);
            }
        }

        found.Sort(HighestFirst);
        return new LastTags(found, walked);
    }

    /// <summary>Why a tag is not a version tag under these settings.</summary>
    public string WhyUnread(string name)
    {
        if (settings.Ignores(name))
        {
            return "it matches ignore-tags";
        }

        if (TagName.GuessPrefix(name) is not { } prefix)
        {
            return "a version has at least two numbers, as in v1.2";
        }

        return settings.ReadTag(name) is null
            ? $"it would need `tag-prefix: \"{prefix}\"` in {SettingsFiles.Name}"
            : "it does not point at a commit";
    }

    private static int HighestFirst(VersionTag left, VersionTag right)
    {
        var order = SemanticVersion.TotalComparer.Compare(right.Version, left.Version);
        return order != 0 ? order : string.CompareOrdinal(left.Name, right.Name);
    }
}

/// <param name="Tags">Highest first.</param>
/// <param name="Walked">The commits from the head back to those tags, theirs included.</param>
internal sealed record LastTags(IReadOnlyList<VersionTag> Tags, IReadOnlyList<Commit> Walked)
{
    public VersionTag? Highest => Tags.Count > 0 ? Tags[0] : null;
}

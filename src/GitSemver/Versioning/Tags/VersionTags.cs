using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Settings;

namespace GitSemver.Versioning.Tags;

/// <summary>A repository's tags, sorted into versions and the rest.</summary>
/// <remarks>
/// What <c>v1.2</c> or <c>3.3a</c> means depends on the tags behind it. That takes a walk, so it is settled only on
/// use.
/// </remarks>
internal sealed class VersionTags
{
    private readonly Dictionary<Commit, List<VersionTag>> byCommit = [];
    private readonly HashSet<Commit> unresolved = [];
    private readonly VersionSettings settings;

    public VersionTags(RefSnapshot refs, VersionSettings settings, CommitGraph graph)
    {
        this.settings = settings;
        Refs = refs.Tags;
        foreach (var tag in settings.ProjectFolder is null ? Refs : refs.TagsStartingWith(settings.TagPrefix ?? ""))
        {
            if (settings.ReadTag(tag.Name) is not { } reading)
            {
                continue;
            }

            if (settings.Ignores(tag.Name))
            {
                Ignored.Add(reading.Version);
                continue;
            }

            // Passing over a broken version tag would give another version without a word.
            Add(new VersionTag(tag.Name, reading, graph[tag.Peeled ?? throw GitErrors.BrokenRef(Ref.Tags + tag.Name)]));
        }
    }

    /// <summary>Every tag, version or not.</summary>
    public IReadOnlyList<Ref> Refs { get; }

    /// <summary>
    /// The version tags as their names alone read. A floating tag is among them, but always beside a release of its
    /// line.
    /// </summary>
    public List<VersionTag> ReadByName { get; } = [];

    /// <summary>Every version tag.</summary>
    public List<VersionTag> All => field ??= ResolveAll();

    /// <summary>
    /// The versions of the tags that <c>ignore-tags</c> hides. They count for nothing, but cannot be tagged again.
    /// </summary>
    public List<SemanticVersion> Ignored { get; } = [];

    /// <summary>All but the short tags that a three-number tag on the same commit beats.</summary>
    public IEnumerable<VersionTag> WithoutAliases =>
        All.Where(tag => tag.HasThreeNumbers || !byCommit[tag.Commit].Exists(other => other.HasThreeNumbers));

    private TagAncestry Ancestry => field ??= new TagAncestry(ReadByName);

    public IReadOnlyList<VersionTag> On(Commit commit)
    {
        Resolve(commit);
        return byCommit.GetValueOrDefault(commit) ?? [];
    }

    /// <summary>The tag that gives a commit its version, among those admitted.</summary>
    public VersionTag? BestOn(Commit commit, Func<VersionTag, bool> accepts)
    {
        Resolve(commit);
        return BestSoFar(commit, accepts);
    }

    /// <summary>Walks back to the admitted tags that are not behind another one.</summary>
    public LastTags Last(Commit head, Func<VersionTag, bool> accepts)
    {
        if (BestOn(head, accepts) is { } own)
        {
            return new LastTags([own], [head]);
        }

        // One walk cannot run inside another, so the tags that it met are settled after it.
        List<Commit> walked;
        do
        {
            walked = RangeWalk.Until(head, commit => BestSoFar(commit, accepts) is not null);
        } while (unresolved.Count > 0 && ResolveChanges(walked));

        List<VersionTag> found = [];
        foreach (var commit in walked)
        {
            if (BestSoFar(commit, accepts) is { } tag)
            {
                found.Add(tag);
            }
        }

        found.Sort(HighestFirst);
        return new LastTags(found, walked);
    }

    /// <summary>Whether <c>ignore-tags</c> has its version where its name was meant, so that it still counts.</summary>
    public bool IsNearlyIgnored(VersionTag tag) =>
        settings.IgnoreTags.Contains(tag.BareName) && !Refs.Any(other => other.Name == tag.BareName);

    public static Finding NearlyIgnored(VersionTag tag) =>
        Finding.Warning(
            "near-miss",
            $"ignore-tags has {tag.BareName}, but {tag.Name} still counts.",
            $"Write the tag's whole name there, {tag.Name}."
        );

    /// <summary>Why a tag is not a version tag under these settings.</summary>
    public string WhyUnread(string name)
    {
        const string Floats = "it floats, standing for the releases of its line";
        if (settings.Ignores(name))
        {
            return "it matches ignore-tags";
        }

        if (settings.ReadTag(name) is not null)
        {
            var isOnCommit = ReadByName.Exists(tag => tag.Name == name && tag.IsOnCommit);
            return isOnCommit ? Floats : "it does not point at a commit";
        }

        if (TagName.GuessPrefix(name) is not { } prefix)
        {
            return "a version has at least two numbers, as in v1.2";
        }

        if (TagFamily.IsOfNeighbour(prefix, settings))
        {
            return "its prefix is not this project's";
        }

        return TagName.Read(name, prefix, []) is null
            ? Floats
            : $"it would need `tag-prefix: \"{prefix}\"` in {SettingsFiles.Name}";
    }

    private static int HighestFirst(VersionTag left, VersionTag right)
    {
        var order = SemanticVersion.TotalComparer.Compare(right.Version, left.Version);
        return order != 0 ? order : string.CompareOrdinal(left.Name, right.Name);
    }

    private void Add(VersionTag tag)
    {
        ReadByName.Add(tag);
        tag.Commit.MayBeTagged = true;
        if (!byCommit.TryGetValue(tag.Commit, out var tags))
        {
            byCommit[tag.Commit] = tags = new(capacity: 1);
        }

        tags.Add(tag);
        if (tag.Reading.MayFloat || tag.Reading.AfterItsRelease is not null)
        {
            unresolved.Add(tag.Commit);
        }
    }

    private VersionTag? BestSoFar(Commit commit, Func<VersionTag, bool> accepts)
    {
        if (!commit.MayBeTagged || !byCommit.TryGetValue(commit, out var tags))
        {
            return null;
        }

        VersionTag? best = null;
        foreach (var tag in tags)
        {
            best = accepts(tag) && tag.Beats(best) ? tag : best;
        }

        return best;
    }

    private bool ResolveChanges(List<Commit> commits)
    {
        var hasChanged = false;
        foreach (var commit in commits)
        {
            hasChanged |= Resolve(commit);
        }

        return hasChanged;
    }

    /// <summary>Whether that changed the commit's tags.</summary>
    private bool Resolve(Commit commit)
    {
        if (!unresolved.Contains(commit))
        {
            return false;
        }

        var named = byCommit[commit];
        byCommit[commit] = [.. named.Select(Ancestry.Resolve).OfType<VersionTag>()];
        unresolved.Remove(commit);
        return !named.SequenceEqual(byCommit[commit]);
    }

    private List<VersionTag> ResolveAll()
    {
        foreach (var commit in unresolved.ToList())
        {
            try
            {
                Resolve(commit);
            }
            catch (TooShallowException)
            {
                // It keeps its name's meaning in a list. A version that rests on it is still refused.
            }
        }

        return
        [
            .. ReadByName
                .Select(tag => byCommit[tag.Commit].Find(settled => settled.Name == tag.Name))
                .OfType<VersionTag>(),
        ];
    }
}

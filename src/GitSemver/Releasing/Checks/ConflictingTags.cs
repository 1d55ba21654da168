using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Settings;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Checks;

/// <summary>Finds the tags elsewhere that make a release from this commit a mistake.</summary>
internal sealed class ConflictingTags(BuildFacts facts, VersionTag? baseTag, ChangeReader reader)
{
    private const string NameIt = "name the version or the bump, as in `git semver tag patch`";

    private IEnumerable<VersionTag> Releases => facts.Tags.All.Where(tag => facts.Rules.IsRelease(tag));

    /// <summary>A job that ran late must not tag an older commit at or above a newer one.</summary>
    public Blocker? OnLaterCommit(SemanticVersion version)
    {
        var later = facts
            .Tags.WithoutAliases.Where(tag => tag.Version > baseTag?.Version && tag.Version <= version && tag.IsOnCommit)
            .OrderByDescending(tag => tag.Version)
            .FirstOrDefault(ContainsHead);
        if (later is null)
        {
            return null;
        }

        return new Blocker(
            $"{later.Name} is on a later commit, {later.Commit}, which holds this one. {version} here would give the "
                + "older code a version that is no lower. Release from the newest commit; in a pipeline, --if-needed "
                + "lets a late job end quietly.",
            ReleasedBy: later.Name
        );
    }

    /// <summary>Stepping past a taken minor or major release would invent one that no commit asks for.</summary>
    public Blocker? Taking(SemanticVersion wanted)
    {
        var taker = wanted.Patch.IsZero
            ? facts.Tags.WithoutAliases.FirstOrDefault(tag => tag.Version.CompareTo(wanted) == 0)
            : null;
        if (taker is null || !taker.IsOnCommit || RangeWalk.Reaches(facts.Commit, taker.Commit))
        {
            return null;
        }

        return new Blocker(
            $"The commits ask for {wanted}, but {taker.Name} is on a commit that HEAD does not hold, {taker.Commit}. "
                + $"Merge that tag, or {NameIt}."
        );
    }

    /// <summary>
    /// Under release-branches a release that was amended away cuts its line, and so takes no version.
    /// </summary>
    public Blocker? Repeating(LastRelease last, RequiredBump need)
    {
        var first = last.Cut?.Line.First;
        if (need is not { Level: ChangeLevel.Major, DecidedBy.Count: > 0 } || first is not { Minor.IsZero: true })
        {
            return null;
        }

        if (Releases.FirstOrDefault(tag => tag.Version.CompareTo(first) == 0 && tag.IsOnCommit) is not { } release)
        {
            return null;
        }

        var shipped = RangeWalk
            .Since(release.Commit, facts.Commit)
            .Select(commit => reader.MessageOf(commit).Subject)
            .ToHashSet();
        if (!need.DecidedBy.All(change => shipped.Contains(reader.MessageOf(change.Commit).Subject)))
        {
            return null;
        }

        return new Blocker(
            $"The commits ask for a major release, but {release.Name}, which HEAD does not hold, has the same breaking "
                + $"change. Merge that tag, or {NameIt}."
        );
    }

    /// <summary>Where releases have a prefix that nobody has set, the commits would ask for a first release.</summary>
    public Blocker? Unread(SemanticVersion version)
    {
        if (baseTag is not null || facts.Settings.TagPrefix is not null)
        {
            return null;
        }

        var families = TagFamily.Unread(facts.Tags.Refs, facts.Settings, facts.Clone.Graph);
        if (families.MaxBy(family => family.Releases.Count())?.Releases.MaxBy(tag => tag.Version) is not { } release)
        {
            return null;
        }

        return new Blocker(
            $"This would be the first release, but there is {release.Name}. If that is this project's, set "
                + $"`tag-prefix: \"{release.Reading.Prefix}\"` in {SettingsFiles.Name}. If not, make the first by "
                + $"hand: `git semver tag {version}`."
        );
    }

    /// <summary>After a rewritten history, or on an orphan branch, the commits would ask for a first release.</summary>
    public Blocker? NoneHeld(LastRelease last)
    {
        var holdsNone = last.Tag is null && last.Cut?.Fork is null;
        if (!holdsNone || Releases.Where(tag => tag.IsOnCommit).MaxBy(tag => tag.Version) is not { } highest)
        {
            return null;
        }

        return new Blocker(
            $"The repository has releases, up to {highest.Name}, but HEAD holds none of them. Merge that tag, or name "
                + $"the version, as in `git semver tag {highest.Version.NextMinor()}`."
        );
    }

    /// <summary>A stale branch would release without what its upstream has released.</summary>
    public Blocker? Upstream(LastRelease last, Upstream? upstream)
    {
        var others = Releases.Where(tag => tag.Commit != last.Tag?.Commit).ToList();
        if (others.Count == 0 || upstream is null)
        {
            return null;
        }

        var lacking = RangeWalk.Since(facts.Clone.Graph[upstream.Tip], facts.Commit, last.Tag?.Commit).ToHashSet();
        if (others.Where(tag => lacking.Contains(tag.Commit)).MaxBy(tag => tag.Version) is not { } release)
        {
            return null;
        }

        return new Blocker(
            $"{upstream.Name} holds {release.Name}, which HEAD lacks. Pull first, or name the version.",
            ContainsHead(release) ? release.Name : null
        );
    }

    private bool ContainsHead(VersionTag tag) => tag.Commit != facts.Commit && RangeWalk.Reaches(tag.Commit, facts.Commit);
}

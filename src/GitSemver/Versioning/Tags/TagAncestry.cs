using GitSemver.Git.History;
using GitSemver.Names;

namespace GitSemver.Versioning.Tags;

/// <summary>Settles the tags whose meaning depends on the releases behind them.</summary>
internal sealed class TagAncestry(List<VersionTag> tags)
{
    private readonly ILookup<ReleaseLine, VersionTag> releasesByLine = tags.Where(tag => !tag.Version.IsPrerelease)
        .ToLookup(tag => ReleaseLine.Of(tag.Version));

    /// <summary>The tag as its history reads it; null where it floats.</summary>
    /// <exception cref="TooShallowException">The deciding release may lie beyond the clone's edge.</exception>
    public VersionTag? Resolve(VersionTag tag)
    {
        var ofLine = releasesByLine[ReleaseLine.Of(tag.Version)];
        if (tag.Reading.MayFloat)
        {
            return ContainsAny(tag, [.. ofLine.Where(other => other.HasThreeNumbers)]) ? null : tag;
        }

        if (tag.Reading.AfterItsRelease is { } rerelease)
        {
            var own = ofLine.Where(other =>
                other.Version.CompareTo(rerelease.Version) == 0 && other.Commit != tag.Commit
            );
            return ContainsAny(tag, [.. own]) ? tag with { Reading = rerelease } : tag;
        }

        return tag;
    }

    /// <summary>Whether one of the releases is on or behind the tag.</summary>
    private bool ContainsAny(VersionTag tag, List<VersionTag> releases)
    {
        if (!tag.IsOnCommit)
        {
            return false;
        }

        if (releases.Exists(release => release.Commit == tag.Commit))
        {
            return true;
        }

        if (tag.Commit.Graph.IsShallow)
        {
            return ContainsAnyWithinClone(tag, releases);
        }

        // Mostly the lowest of them comes later, which one short walk shows.
        var ordered = releases.Where(release => release.IsOnCommit).OrderBy(release => release.Version).ToList();
        if (ordered.Count == 0 || RangeWalk.Reaches(ordered[0].Commit, tag.Commit))
        {
            return false;
        }

        return ordered.Exists(release => RangeWalk.Reaches(tag.Commit, release.Commit));
    }

    /// <summary>
    /// A shallow clone has no tags from beyond its edge, so it must reach back to one of them, or to a lower release.
    /// </summary>
    private bool ContainsAnyWithinClone(VersionTag tag, List<VersionTag> releases)
    {
        var wanted = releases.Select(release => release.Commit).ToHashSet();
        if (Topology.ByDate([tag.Commit]).Any(wanted.Contains))
        {
            return true;
        }

        var lower = tags.Where(other => !other.Version.IsPrerelease && other.Version < tag.Version)
            .Select(other => other.Commit)
            .ToHashSet();
        try
        {
            RangeWalk.Until(tag.Commit, commit => commit != tag.Commit && lower.Contains(commit));
            return false;
        }
        catch (TooShallowException)
        {
            throw tag.Commit.Graph.TooShallow(
                $"what the tag {tag.Name} means depends on the release before it, which it lacks"
            );
        }
    }
}

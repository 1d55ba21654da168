using GitSemver.Git.History;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Auditing;

/// <summary>A tag that a reader might expect to be the base, and why it is not.</summary>
internal sealed record SkippedTag(string Tag, string Reason)
{
    // Telling unreachable from hidden takes a walk for each tag.
    private const int MostHigherTags = 5;

    /// <summary>The tags met on the way to the base, then the highest of those above it.</summary>
    public static List<SkippedTag> In(BuildFacts facts, Calculation calculation)
    {
        var walked = calculation.Last.Walked.Select(commit => commit.Id).ToHashSet();
        var versions = facts.Tags.All.ToDictionary(tag => tag.Name);
        var baseTag = calculation.Base;
        string WhyMet(string name) =>
            versions.TryGetValue(name, out var tag) ? WhyNotBase(tag, baseTag, facts) : facts.Tags.WhyUnread(name);

        var met = facts
            .Tags.Refs.Where(tag => tag.Name != baseTag?.Name && tag.Peeled is { } id && walked.Contains(id))
            .Select(tag => new SkippedTag(tag.Name, WhyMet(tag.Name)));
        var higher = facts
            .Tags.All.Where(tag => tag.Version > baseTag?.Version && !walked.Contains(tag.Commit.Id))
            .OrderByDescending(tag => tag.Version)
            .Take(MostHigherTags)
            .Select(tag => new SkippedTag(
                tag.Name,
                tag.IsOnCommit ? WhyNotMet(facts.Commit, tag) : facts.Tags.WhyUnread(tag.Name)
            ));
        return [.. met, .. higher];
    }

    private static string WhyNotBase(VersionTag tag, VersionTag? baseTag, BuildFacts facts)
    {
        if (!facts.Rules.Accepts(tag))
        {
            return $"it is of a later line than {facts.Rules.Line}";
        }

        if (tag.Version.IsPrerelease && BaseTags.ReleaseOf(tag, facts.Commit, facts) is { } release)
        {
            return $"it is spent, since {release.Name} is released";
        }

        var best = facts.Tags.BestOn(tag.Commit, facts.Rules.Accepts);
        return best is not null && best != tag
            ? $"{best.Name} is on the same commit"
            : $"it is not above {baseTag?.Name}";
    }

    private static string WhyNotMet(Commit commit, VersionTag tag)
    {
        try
        {
            return RangeWalk.Reaches(commit, tag.Commit)
                ? "it is behind a later tag"
                : "it is not reachable from this commit";
        }
        catch (TooShallowException)
        {
            return "it is not reachable in this shallow clone";
        }
    }
}

using GitSemver.History;

namespace GitSemver.Versioning;

/// <summary>A tag that a reader might expect to be the base, and why it is not.</summary>
internal sealed record PassedOver(string Tag, string Reason)
{
    // Telling unreachable from hidden takes a walk for each tag.
    private const int MostHigherTags = 5;

    /// <summary>The tags met on the way to the base, then the highest of those above it.</summary>
    public static List<PassedOver> In(Viewpoint view, Derivation derivation)
    {
        var walked = derivation.Last.Walked.Select(commit => commit.Id).ToHashSet();
        var versions = view.Tags.All.ToDictionary(tag => tag.Name);
        var baseTag = derivation.Base;
        string Why(VersionTag tag) =>
            !view.Rules.Admits(tag) ? $"it is of a later line than {view.Rules.Line}"
            : view.Tags.BestOn(tag.Commit, view.Rules.Admits) is { } best && best != tag ? $"{best.Name} is on the same commit"
            : $"it is not above {baseTag?.Name}";

        var met = view.Tags.Refs.Where(tag => tag.Name != baseTag?.Name && tag.Peeled is { } id && walked.Contains(id))
            .Select(
                tag => new PassedOver(
                    tag.Name, versions.TryGetValue(tag.Name, out var version) ? Why(version) : TagName.WhyUnread(tag.Name, view.Settings)));
        var higher = view.Tags.All.Where(tag => tag.Version > baseTag?.Version && !walked.Contains(tag.Commit.Id))
            .OrderByDescending(tag => tag.Version).Take(MostHigherTags)
            .Select(tag => new PassedOver(tag.Name, tag.IsOnCommit ? WhyNotMet(view.Commit, tag) : TagName.WhyUnread(tag.Name, view.Settings)));
        return [.. met, .. higher];
    }

    private static string WhyNotMet(Commit commit, VersionTag tag)
    {
        try
        {
            return RangeWalk.Reaches(commit, tag.Commit) ? "it is behind a later tag" : "it is not reachable from this commit";
        }
        catch (TooShallowException)
        {
            return "it is not reachable in this shallow clone";
        }
    }
}

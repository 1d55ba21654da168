using GitSemver.Names;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Planning;

/// <summary>The tags that give a commit its version now. Under <c>paths</c> they may be on an earlier commit.</summary>
internal static class ExistingTags
{
    /// <summary>The one that is what the request asks for, so that repeating the request makes nothing new.</summary>
    public static VersionTag? Answering(ReleaseRequest request, PlannedRelease? named, ReleaseFacts facts) =>
        (facts.Calculation.IsTagged ? facts.Build.Tags.On(facts.Calculation.Commit) : [])
            .Where(facts.Build.Rules.Accepts)
            .OrderByDescending(tag => tag.HasThreeNumbers)
            .ThenByDescending(tag => tag.Version, SemanticVersion.TotalComparer)
            .FirstOrDefault(tag =>
                named is null ? Answers(tag.Version, request, facts) : tag.Version.CompareTo(named.Version) == 0
            );

    /// <summary>Whether this very commit's release has yet to be pushed or, under --resume, published.</summary>
    public static bool IsUnfinished(VersionTag tag, ReleaseRequest request, ReleaseFacts facts, RemoteState? remote) =>
        tag.Commit == facts.Build.Commit
        && tag.Version.CompareTo(facts.Calculation.Version) == 0
        && (request.Resume || remote?.Lacking(tag.Name, tag.Commit.Id).Count > 0);

    private static bool Answers(SemanticVersion version, ReleaseRequest request, ReleaseFacts facts)
    {
        var isSuperseded = facts.Reader.HasChangesSince(facts.Calculation.Commit);
        if (isSuperseded || !IsOfLevel(version, request.Bump ?? VersionLevel.Patch, facts.Build.Rules))
        {
            return false;
        }

        if (facts.LabelFor(request) is { } label)
        {
            return Prereleases.HaveSameLabel(version.Prerelease, label);
        }

        if (!version.IsPrerelease)
        {
            return true;
        }

        var wantsCandidate = new VersionSteps(facts).LabelFor(version, request) is not null;
        return wantsCandidate && Prereleases.IsCandidate(version, facts.Build.Settings.FirstCandidate);
    }

    private static bool IsOfLevel(SemanticVersion version, VersionLevel level, BranchRules rules)
    {
        var isFirstOddMinor = rules.Parity == Parity.Odd && version.Minor.IsOne && version.Patch.IsZero;
        return version.Truncate(level) == version.Truncate(VersionLevel.Patch)
            || (level == VersionLevel.Major && isFirstOddMinor);
    }
}

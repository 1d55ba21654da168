using GitSemver.Auditing.Findings;
using GitSemver.Names;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Checks;
using GitSemver.Versioning.Branches;

namespace GitSemver.Releasing.Planning;

/// <summary>Decides what to release from one commit: evidence, need, version, obstacles. It writes nothing.</summary>
internal static class Releaser
{
    public static Decision Decide(ReleaseOptions request, ReleaseFacts facts)
    {
        var named = request is TagOptions { Version: { } text } ? facts.Naming.Read(text) : null;
        var existing = ExistingTags.Answering(request, named, facts);

        // These need no evidence, which a shallow clone may lack.
        if (existing is not null && (!request.IfNeeded || ExistingTags.IsUnfinished(existing, request, facts)))
        {
            return new Decision(PlannedRelease.Of(existing));
        }

        if (!request.IfNeeded && named is not null)
        {
            return new Obstacles(request, facts).JudgeNamed(named);
        }

        var evidence = UnreleasedChanges.Since(LastFor(request, facts), facts.Reader);
        var need = RequiredBump.Of(evidence, facts);
        if (request.IfNeeded)
        {
            var kind = named?.Version.Prerelease ?? NextVersion.LabelFor(need, evidence.Last, request, facts);
            if (WhyNotDue(kind, need, evidence, facts) is { } reason)
            {
                return Decision.Nothing(reason) with { Warnings = WarningsOf(evidence, facts) };
            }
        }

        if (existing is not null)
        {
            return new Decision(PlannedRelease.Of(existing));
        }

        var obstacles = new Obstacles(request, facts);
        var decision = named is null
            ? obstacles.Judge(NextVersion.For(need, evidence.Last, request, facts), need, evidence)
            : obstacles.JudgeNamed(named);
        return decision with { Warnings = WarningsOf(evidence, facts) };
    }

    /// <summary>The line that the next release branch is for.</summary>
    public static ReleaseLine NextLine(VersionLevel? bump, ReleaseFacts facts)
    {
        var evidence = UnreleasedChanges.Since(LastRelease.Before(facts.Build), facts.Reader);
        var need = RequiredBump.Of(evidence, facts);
        if (bump is null && UndeclaredBreak.In(evidence, need, facts) is { } undeclared)
        {
            throw GitSemverException.Refused(undeclared.Refusal);
        }

        return NextVersion.LineFor(need, evidence.Last, bump, facts);
    }

    /// <summary>
    /// No alpha can follow a candidate of the same version. A channel that holds one, as git-flow's develop may, takes
    /// that version as settled and goes on to the next.
    /// </summary>
    private static LastRelease LastFor(ReleaseOptions request, ReleaseFacts facts)
    {
        var last = LastRelease.Before(facts.Build);
        var channel = request.Prerelease is null ? facts.LabelFor(request) : null;
        if (channel is null || facts.Calculation.Base?.Version is not { IsPrerelease: true } held)
        {
            return last;
        }

        var isOvertaken = !Prereleases.HaveSameLabel(held.Prerelease, channel) && held > held.WithPrerelease(channel);
        return isOvertaken ? last.OfPrerelease(held.Prerelease, facts.Build) with { Version = held.NextPatch() } : last;
    }

    private static List<string> WarningsOf(UnreleasedChanges evidence, ReleaseFacts facts)
    {
        var warnings = evidence.Api.Warnings.Select(finding => $"{finding}").Concat(MessageWarnings.In(evidence, facts)).ToList();
        if (SideReleases.Uncounted(facts.Build, evidence.Last.Tag) is { } side)
        {
            warnings.Insert(0, SideReleases.Warning(side));
        }

        if (evidence.Last.Tag is { } last && facts.Build.Tags.IsNearlyIgnored(last))
        {
            warnings.Add($"{UnreadTagAudit.NearlyIgnored(last)}");
        }

        return warnings;
    }

    /// <summary>A prerelease or a candidate is due only for what the last one of its kind lacks.</summary>
    private static string? WhyNotDue(string? kind, RequiredBump need, UnreleasedChanges unreleased, ReleaseFacts facts)
    {
        if (string.IsNullOrEmpty(kind))
        {
            return need.IsDue ? null : NoReleaseReason.WhyNothing(unreleased, facts);
        }

        var last = unreleased.Last.OfPrerelease(kind, facts.Build);
        var evidence = last == unreleased.Last ? unreleased : UnreleasedChanges.Since(last, facts.Reader);
        var isDue =
            RequiredBump.Of(evidence, facts).Level != ChangeLevel.None
            || (evidence.ReleaseAs is not null && need.ReleaseAs is not null);
        return isDue ? null : NoReleaseReason.WhyNothing(evidence, facts);
    }
}

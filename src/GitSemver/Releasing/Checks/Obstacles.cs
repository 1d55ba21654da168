using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Settings;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Checks;

/// <summary>What makes a release from this commit a mistake.</summary>
/// <param name="Message">Names it, and what to do.</param>
/// <param name="ReleasedBy">A later tag that holds this commit, so that nothing is needed.</param>
internal sealed record Blocker(string Message, string? ReleasedBy = null);

/// <summary>The last step of a release: go, nothing to do, or a refusal that names the fix.</summary>
internal sealed class Obstacles(ReleaseOptions request, ReleaseFacts facts)
{
    private readonly ConflictingTags tags = new(facts.Build, facts.Calculation.Base, facts.Reader);

    public Decision JudgeNamed(PlannedRelease plan)
    {
        var tooLow = VersionWarnings.BelowMinimum(plan.Version, facts.Build.Settings);
        return Decide(tooLow is null ? plan : plan.Warning(tooLow), tags.OnLaterCommit(plan.Version));
    }

    public Decision Judge(PlannedRelease plan, RequiredBump need, UnreleasedChanges evidence)
    {
        // Whoever names a bump or a prerelease has chosen, and is only warned.
        var invented = Invented(plan, need, evidence.Last);
        if (invented is not null && (request.Bump is not null || facts.LabelFor(request) is not null))
        {
            (plan, invented) = (plan.Warning($"{invented.Message} Going on with {plan.Version}."), null);
        }

        var offLine = NamedLine.Of(request, facts.Build)?.Outside(plan, evidence.Last);
        if (offLine is not null && !request.IsUnattended)
        {
            (plan, offLine) = (plan.Warning(offLine.Message), null);
        }

        invented = offLine ?? invented ?? (request.IsUnattended ? tags.Unread(plan.Version) : null);
        var obstacle = tags.OnLaterCommit(plan.Version) ?? tags.Upstream(evidence.Last, facts.Upstream) ?? invented;
        if (request.Bump is null && UndeclaredBreak.In(evidence, need, facts) is { } undeclared)
        {
            obstacle ??= new Blocker(undeclared.Refusal);
        }

        var footer = request.Bump is null ? need.ReleaseAs : null;
        var decision = Decide(plan with { Api = evidence.Api }, obstacle, footer);
        if (decision.Release is not null)
        {
            DemandAboveBuild(plan.Version, footer);
        }

        return decision;
    }

    private Decision Decide(PlannedRelease plan, Blocker? obstacle, ReleaseAs? footer = null)
    {
        if (request.IfNeeded && obstacle?.ReleasedBy is not null)
        {
            return Decision.Nothing($"{obstacle.ReleasedBy} is on a later commit, and holds this one.");
        }

        if (facts.Rules.ViolationOf(plan.Version) is { } misfit)
        {
            throw Refusal(misfit, footer);
        }

        return new Decision(plan with { Obstacle = obstacle });
    }

    /// <summary>Why a bump leads to a release that no commit asks for.</summary>
    private Blocker? Invented(PlannedRelease plan, RequiredBump need, LastRelease last)
    {
        if (plan.Wanted is not { } wanted)
        {
            return null;
        }

        return tags.NoneHeld(last) ?? tags.Taking(wanted) ?? (request.Bump is null ? tags.Repeating(last, need) : null);
    }

    private void DemandAboveBuild(SemanticVersion version, ReleaseAs? footer)
    {
        var build = facts.Calculation.Version;
        if (version >= build)
        {
            return;
        }

        var fix = $"Choose a --pre label that sorts later, or an earlier `label` in {SettingsFiles.Name}.";
        throw Refusal(new PolicyViolation($"{version} sorts below this commit's build, {build}.", fix), footer);
    }

    /// <summary>While a footer is at fault, only another footer or a named bump gives another version.</summary>
    private GitSemverException Refusal(PolicyViolation misfit, ReleaseAs? footer)
    {
        if (footer?.Release?.Version is not { } asked || misfit.IsPremature)
        {
            return GitSemverException.Refused($"{misfit.Problem} {misfit.Fix}");
        }

        var isSound =
            asked >= facts.Calculation.Version && facts.Rules.ViolationOf(asked) is null or { IsPremature: true };
        return GitSemverException.Refused(
            isSound ? $"{misfit.Problem} {misfit.Fix}" : $"{misfit.Problem} {footer.Says}. {ReleaseAs.Fix}"
        );
    }
}

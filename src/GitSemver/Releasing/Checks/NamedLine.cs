using GitSemver.Names;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;

namespace GitSemver.Releasing.Checks;

/// <summary>The line that a branch such as 1.x is named for, and to which its releases should keep.</summary>
internal sealed record NamedLine(string Branch, ReleaseLine Line)
{
    /// <summary>Null too where a bump was named, or a policy has rules of its own for lines.</summary>
    public static NamedLine? Of(ReleaseOptions request, BuildFacts build)
    {
        if (build.Settings.HasBranchRules || request.Bump is not null)
        {
            return null;
        }

        var branch = request.IsUnattended ? BranchRoles.NameOf(build) : build.Branch.EffectiveName;
        return BranchDescription.Of(branch, build.Settings).NamedLine is { } line ? new NamedLine(branch, line) : null;
    }

    public Blocker? Outside(PlannedRelease plan, LastRelease last)
    {
        // Numbers far ahead are more likely a date or a ticket's, as in hotfix/2026-12-24.
        if (Line.Contains(plan.Version) || Line.Major > plan.Version.Major + 1)
        {
            return null;
        }

        var version = plan.Wanted is { } wanted && Line.EndsBefore(wanted) ? wanted : plan.Version;
        var problem = $"The commits ask for {version}, but {Branch} is named for {Line}.*.";
        var start = $"add a commit with the footer `Release-As: {Line.First}`";
        if (Line.StartsAfter(plan.Version))
        {
            return new Blocker($"{problem} To start that line, {start}.");
        }

        // A patch would stay below a line that has no release yet.
        var fix = last.Version is { } released && !Line.StartsAfter(released)
            ? "name the version or the bump, as in `git semver tag patch`"
            : start;
        return new Blocker($"{problem} Revert what does not belong here, or {fix}.");
    }
}

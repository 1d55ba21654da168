using GitSemver.Names;
using GitSemver.Releasing.Planning;
using GitSemver.Settings;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Checks;

/// <summary>Why a commit cannot have a version, and what to do if that version was named on the command line.</summary>
internal sealed record PolicyViolation(string Problem, Message Fix)
{
    /// <summary>Whether the version will fit once the fix is followed.</summary>
    public bool IsPremature { get; init; }

    /// <summary>Null where the commit can have the version.</summary>
    public static PolicyViolation? Of(SemanticVersion version, ReleaseFacts facts)
    {
        if (facts.Calculation.Base is { } baseTag && Prereleases.OutgrowsItsSpelling(version, baseTag.Version))
        {
            throw ReleaseRules.OutOfCounters(baseTag.Version);
        }

        return Taken(version, facts.Build)
            ?? OutsideLine(version, facts)
            ?? NotAboveBase(version, facts.Calculation.Base, facts.Build.Settings)
            ?? WrongParity(version, facts.Build)
            ?? WithoutCandidate(version, facts);
    }

    public static string BranchName(BuildFacts build) =>
        build.Branch.Name.Length > 0 ? build.Branch.Name : "this detached HEAD";

    private static PolicyViolation? Taken(SemanticVersion version, BuildFacts build) =>
        build.Tags.WithoutAliases.FirstOrDefault(tag => tag.Version.CompareTo(version) == 0) is { } taken
            ? new(
                $"{version} is taken: {taken.Name} is on another commit, {taken.Commit}.",
                "Tags are never moved; " + Message.Command("next-version") + " names a free version."
            )
            : null;

    private static PolicyViolation? OutsideLine(SemanticVersion version, ReleaseFacts facts)
    {
        var pattern = facts.Build.Settings.ReleaseBranch;
        var asked = pattern.LineOf(version);
        if (facts.Build.Rules.Line is { } line)
        {
            return asked == line
                ? null
                : new(
                    $"{BranchName(facts.Build)} releases only {line}.*, so it cannot have {version}.",
                    "Tag that on its own line's branch, or on the main branch."
                );
        }

        if (facts.Rules.Target.Cut is not { } cut || asked > cut.Line)
        {
            return null;
        }

        return new(
            $"Line {cut.Line} is cut already, so under release-branches {version} does not belong on "
                + $"{BranchName(facts.Build)}.",
            $"Tag it on {pattern.NameOf(asked)}."
        );
    }

    private static PolicyViolation? NotAboveBase(SemanticVersion version, VersionTag? baseTag, VersionSettings settings)
    {
        if (baseTag is null || version > baseTag.Version || Channel.MayFollow(version, baseTag.Version, settings))
        {
            return null;
        }

        var label = Prereleases.LabelOf(baseTag.Version.Prerelease);
        var isEarlierLabel = label.Length > 0 && baseTag.Version.NextPatch() == version.NextPatch();
        return new(
            $"{version} is not above the base, {baseTag.Name}, which is the tag that this commit counts from.",
            isEarlierLabel
                ? "Go on with "
                    + Message.Command($"tag --pre {label}")
                    + ", or with a label that is later in the alphabet."
                : "Name a higher version; " + Message.Command("next-version") + " suggests one."
        );
    }

    private static PolicyViolation? WrongParity(SemanticVersion version, BuildFacts build)
    {
        var rules = build.Rules;
        if (rules.HasParity(version))
        {
            return null;
        }

        var where = rules.ReleasesOnlyPatches ? "from a branch of its own" : "here";
        return new(
            $"Under even-on-master, {BranchName(build)} carries {rules.ParityName} minors, so it cannot have "
                + $"{version}.",
            $"Release {rules.MinorAfter(version)} {where} instead."
        );
    }

    private static PolicyViolation? WithoutCandidate(SemanticVersion version, ReleaseFacts facts)
    {
        var settings = facts.Build.Settings;
        var needsOne = settings.Has(Policies.RcTags) && !version.IsPrerelease && version.Patch.IsZero;
        if (!needsOne || ReleaseRules.HasCandidate(facts.Build, facts.Build.Commit, version))
        {
            return null;
        }

        // Another branch may have the first ones.
        var first = version.Truncate(VersionLevel.Patch).WithPrerelease(settings.FirstCandidate);
        var last = facts.Rules.Taken.Where(taken => taken.IsPrerelease && taken >= first && taken < version).Max();
        var problem = $"Under rc-tags, a candidate must come before {version}, and none is reachable.";
        var command = Message.Command($"tag {last?.NextPrerelease().WithBuild("") ?? first}");
        return new(problem, "Run " + command + " first.") { IsPremature = true };
    }
}

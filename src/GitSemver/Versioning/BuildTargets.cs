using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Versioning;

/// <summary>Chooses what a commit's builds lead up to, as docs/policies.md has it.</summary>
internal static class BuildTargets
{
    public static BuildTarget Of(Commit commit, VersionTag? baseTag, BuildFacts facts)
    {
        var target = Choose(commit, baseTag, facts);
        var lifted = facts.Rules.RaiseToMinimum(target.Version, facts.Settings.Minimum);
        return lifted == target.Version
            ? target
            : target with
            {
                Version = lifted,
                Reason = $"minimum lifts {target.Version}",
            };
    }

    private static BuildTarget Choose(Commit commit, VersionTag? baseTag, BuildFacts facts)
    {
        var rules = facts.Rules;
        if (!rules.UsesReleaseBranches || rules.IsOwnLine(baseTag))
        {
            return AfterBase(commit, baseTag, facts, rules);
        }

        if (rules.Line is not { } line)
        {
            return AfterHighestCut(commit, baseTag, facts, below: null);
        }

        // A commit from before its line's time keeps the version that main gave it.
        return facts.Lines.Predates(commit, line)
            ? AfterHighestCut(commit, baseTag, facts, below: line)
            : FirstReleaseOf(line, commit, facts);
    }

    private static BuildTarget AfterBase(Commit commit, VersionTag? baseTag, BuildFacts facts, BranchRules rules)
    {
        var version = rules.TargetAfter(baseTag?.Version);
        return new BuildTarget(version, WhyAfterBase(version, baseTag, rules), null, () =>
            HeightOrigins.LowestTag(commit, baseTag, facts, rules)
        );
    }

    private static string WhyAfterBase(SemanticVersion target, VersionTag? baseTag, BranchRules rules)
    {
        if (baseTag is null)
        {
            return "the first release";
        }

        if (target.IsPrerelease)
        {
            return "the base is a prerelease, which is continued";
        }

        if (!rules.ReleasesOnlyPatches && !rules.HasParity(baseTag.Version))
        {
            return $"this branch carries {rules.ParityName} minors";
        }

        return target.Patch.IsZero ? "the next minor" : "the next patch";
    }

    private static BuildTarget AfterHighestCut(Commit commit, VersionTag? baseTag, BuildFacts facts, ReleaseLine? below)
    {
        var rules = facts.Rules with { Line = null };
        var afterBase = AfterBase(commit, baseTag, facts, rules);
        if (facts.Lines.CutBefore(commit, below).FirstOrDefault() is not { } cut)
        {
            return afterBase;
        }

        var version = rules.FirstAfter(cut.Line);
        if (afterBase.Version != version && afterBase.Version.Truncate(VersionLevel.Patch) >= version)
        {
            return afterBase with { Cut = cut };
        }

        return new BuildTarget(version, $"line {cut.Line} is the highest cut", cut, () =>
            HeightOrigins.Fork(commit, below, facts)
        );
    }

    private static BuildTarget FirstReleaseOf(ReleaseLine line, Commit commit, BuildFacts facts)
    {
        var cut = facts.Lines.CutBefore(commit, line).FirstOrDefault();
        return new BuildTarget(line.First, $"the first release of line {line}", cut, () =>
            HeightOrigins.Fork(commit, line, facts)
        );
    }
}

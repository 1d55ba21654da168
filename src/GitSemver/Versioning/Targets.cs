using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Versioning;

/// <summary>Chooses what a commit's builds lead up to, as docs/policies.md has it.</summary>
internal static class Targets
{
    public static Target Of(Commit commit, VersionTag? baseTag, BuildFacts facts)
    {
        var target = Choose(commit, baseTag, facts);
        var lifted = facts.Rules.Lift(target.Version, facts.Settings.Minimum);
        return lifted == target.Version
            ? target
            : target with
            {
                Version = lifted,
                Reason = $"minimum lifts {target.Version}",
            };
    }

    private static Target Choose(Commit commit, VersionTag? baseTag, BuildFacts facts)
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

    private static Target AfterBase(Commit commit, VersionTag? baseTag, BuildFacts facts, Rules rules)
    {
        var version = rules.TargetAfter(baseTag?.Version);
        return new Target(version, WhyAfterBase(version, baseTag, rules), null, () =>
            Origins.LowestTag(commit, baseTag, facts, rules)
        );
    }

    private static string WhyAfterBase(SemanticVersion target, VersionTag? baseTag, Rules rules)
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

    private static Target AfterHighestCut(Commit commit, VersionTag? baseTag, BuildFacts facts, Line? below)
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

        return new Target(version, $"line {cut.Line} is the highest cut", cut, () =>
            Origins.Fork(commit, below, facts)
        );
    }

    private static Target FirstReleaseOf(Line line, Commit commit, BuildFacts facts)
    {
        var cut = facts.Lines.CutBefore(commit, line).FirstOrDefault();
        return new Target(line.First, $"the first release of line {line}", cut, () =>
            Origins.Fork(commit, line, facts)
        );
    }
}

using System.Text.RegularExpressions;
using GitSemver.Auditing.Findings;
using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Setup.Inference;

/// <summary>Guesses the main branch, and whether the repository releases from release branches.</summary>
internal sealed partial class BranchInference(CloneFacts clone, Trial trial)
{
    private const int RecentReleases = 10;

    private static readonly string[] MainWords = ["default", .. BranchDescription.DevelopNames, "unstable", "mainline"];
    private static readonly string[] ReleaseWords = ["rel", "stable", "support", "maint", "branch", "version"];

    public Proposal AddTo(Proposal proposal)
    {
        var names = new BranchTips(clone.Refs, VersionSettings.Default, clone.Graph)
            .All.Select(tip => tip.Name)
            .Distinct()
            .ToList();
        var pattern = names
            .Select(PatternOf)
            .OfType<ReleaseBranchPattern>()
            .GroupBy(other => other)
            .MaxBy(group => group.Count())
            ?.Key;
        var others = names.FindAll(name => pattern?.LineOf(name) is null);
        var hasMain = others.Exists(name => BranchDescription.Of(name, proposal.Settings).IsMain);
        if (!hasMain && MainAmong(others) is { } main)
        {
            proposal = proposal.With(
                "main-branches",
                proposal.Settings with
                {
                    MainBranches = [main],
                },
                "no branch is called main, master or trunk"
            );
        }

        if (pattern is null)
        {
            return proposal;
        }

        var settings = proposal.Settings with
        {
            Policy = proposal.Settings.Policy | Policies.ReleaseBranches,
            ReleaseBranch = pattern,
        };
        var example = names.Where(name => pattern.LineOf(name) is not null).MaxBy(name => pattern.LineOf(name));
        if (others.Contains("develop") && !BranchDescription.Of("develop", settings).IsMain)
        {
            return proposal.WithRemark(
                $"There is a branch {example}, but release-branches is left out, since git-flow's develop would be "
                    + "held to that branch's line."
            );
        }

        if (Refusal(settings) is { } refusal)
        {
            return proposal.WithRemark(
                $"There is a branch {example}, but release-branches is left out, since it would have refused {refusal}."
            );
        }

        if (trial.NewErrorsUnder(settings) is > 0 and var errors)
        {
            return proposal.WithRemark(
                $"There is a branch {example}, but release-branches is left out, since `check` would have "
                    + $"{Wording.Count(errors, "more error")} about tags."
            );
        }

        return proposal
            .With(
                "policy",
                settings,
                $"there are release branches such as {example}, and no recent release goes against the policy"
            )
            .With("release-branch", settings, $"that is how {example} is named");
    }

    /// <summary>Null where the name is not like a release branch's.</summary>
    private static ReleaseBranchPattern? PatternOf(string branch)
    {
        if (LineInName().Match(branch) is not { Success: true, Groups: var groups })
        {
            return null;
        }

        var (before, between, after) = (groups["before"].Value, groups["between"].Value, groups["after"].Value);
        static bool IsReleaseWord(string text) =>
            ReleaseWords.Any(word =>
                text.TrimStart('-', '_', '/', '.').StartsWith(word, StringComparison.OrdinalIgnoreCase)
            );
        var isPlain = before.Length + after.Length == 0 && between == ".";
        if (!isPlain && !IsReleaseWord(before) && !IsReleaseWord(after))
        {
            return null;
        }

        var pattern =
            between == "."
                ? new ReleaseBranchPattern(before, after)
                : new ReleaseBranchPattern(before + groups["v"].Value, after, between);
        return pattern.LineOf(branch) is null ? null : pattern;
    }

    private string? MainAmong(List<string> names) =>
        MainWords.FirstOrDefault(names.Contains)
        ?? (names is [var only] ? only : names.Find(name => name == clone.Refs.HeadBranch));

    /// <summary>A recent release that the policy would not have made, and why; null where there is none.</summary>
    private string? Refusal(VersionSettings settings)
    {
        var branches = new BranchTips(clone.Refs, settings, clone.Graph);
        var homes = BranchAudit.Homes([.. branches.Mains, .. branches.Releases, .. branches.All]);
        var recent = new VersionTags(clone.Refs, settings, clone.Graph)
            .All.Where(tag => !tag.Version.IsPrerelease && tag.IsOnCommit)
            .OrderByDescending(tag => tag.Commit.Time)
            .Take(RecentReleases);
        foreach (var tag in recent)
        {
            var line = ReleaseLine.Of(tag.Version);
            var own = branches.Releases.Where(tip => tip.Line == line).ToList();
            if (HomeOf(tag, homes) is not { } home || own.Exists(tip => BranchAudit.Contains(tip, tag)))
            {
                continue;
            }

            // Main may make a line's first release, as long as the line has no branch.
            if (!home.Description.IsMain || !tag.Version.Patch.IsZero || own.Count > 0)
            {
                return $"{tag.Name}, which was tagged on {home.Name}";
            }
        }

        return null;
    }

    /// <summary>The branch that a tag is on, or just beside if the policy would not release from that one.</summary>
    private static BranchTip? HomeOf(VersionTag tag, Dictionary<Commit, BranchTip> homes)
    {
        if (homes.TryGetValue(tag.Commit, out var home))
        {
            return home;
        }

        var beside = tag.Commit.FirstParent is { } parent ? homes.GetValueOrDefault(parent) : null;
        return beside is { Description.IsMainOrRelease: false } ? beside : null;
    }

    [GeneratedRegex(@"^(?<before>[^0-9]*?)(?<v>[vV]?)[0-9]+(?<between>[._-])[0-9]+(\.[xX0])?(?<after>[^0-9]*)$")]
    private static partial Regex LineInName();
}

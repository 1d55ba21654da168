using System.Text.RegularExpressions;
using GitSemver.Auditing.Findings;
using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Setup.Trials;
using GitSemver.Text;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Setup.Inference;

/// <summary>Guesses the main branch, and whether the repository releases from release branches.</summary>
internal sealed partial class BranchInference(CloneFacts clone, TagTrial tagTrial, BranchTrial branchTrial)
{
    private const int RecentReleases = 10;
    private const int NewestReleases = 3;

    /// <summary>The other names that a main branch often has.</summary>
    public static readonly string[] MainWords = ["default", .. BranchDescription.DevelopNames, "unstable", "mainline"];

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
        if (!hasMain && !proposal.Reasons.ContainsKey("main-branches") && MainAmong(others) is { } main)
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

        var recent = RecentUnder(settings);
        var refused = recent.FindAll(release => release.RefusedOn is not null);
        var areFewAndOld = refused.Count * 3 <= recent.Count && !recent.Take(NewestReleases).Any(refused.Contains);
        if (!areFewAndOld)
        {
            return proposal.WithRemark(
                $"There is a branch {example}, but release-branches is left out, since it would have refused "
                    + $"{refused[0].Tag.Name}, which was tagged on {refused[0].RefusedOn}."
            );
        }

        if (tagTrial.CountErrors(settings) - tagTrial.CountErrors(proposal.Settings) is > 0 and var errors)
        {
            var more = $"{Wording.Count(errors, "more error")} about tags";
            var isInUse = recent.Take(NewestReleases).Any(release => release.IsOnItsBranch);
            if (!isInUse && branchTrial.Passes(proposal.Settings))
            {
                return proposal.WithRemark(
                    $"There is a branch {example}, but release-branches is left out, since `check` would have {more}."
                );
            }

            proposal = proposal.WithRemark(
                $"Some old releases go against release-branches, so `check` has {more}. To judge only the later ones, "
                    + $"run `git semver check --since {Wording.QuoteForShell(recent[0].Tag.Name)}`."
            );
        }

        return proposal
            .With(
                "policy",
                settings,
                $"there are release branches such as {example}, and the recent releases fit the policy"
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

    /// <summary>Newest first.</summary>
    private List<RecentRelease> RecentUnder(VersionSettings settings)
    {
        var branches = new BranchTips(clone.Refs, settings, clone.Graph);
        var homes = BranchAudit.Homes([.. branches.Mains, .. branches.Releases, .. branches.All]);
        RecentRelease Judge(VersionTag tag)
        {
            var own = branches.Releases.Where(tip => tip.Line == ReleaseLine.Of(tag.Version)).ToList();
            if (own.Exists(tip => BranchAudit.Contains(tip, tag)))
            {
                return new(tag, IsOnItsBranch: true, RefusedOn: null);
            }

            // Main may make a line's first release, as long as the line has no branch.
            var home = HomeOf(tag, homes);
            var isFirstOnMain = home is { Description.IsMain: true } && tag.Version.Patch.IsZero && own.Count == 0;
            return new(tag, IsOnItsBranch: false, isFirstOnMain ? null : home?.Name);
        }

        return
        [
            .. new VersionTags(clone.Refs, settings, clone.Graph)
                .All.Where(tag => !tag.Version.IsPrerelease && tag.IsOnCommit)
                .OrderByDescending(tag => tag.Commit.Time)
                .ThenByDescending(tag => tag.Version)
                .Take(RecentReleases)
                .Select(Judge),
        ];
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

    /// <param name="Tag">The release.</param>
    /// <param name="IsOnItsBranch">Whether its line's branch contains it.</param>
    /// <param name="RefusedOn">The branch that it was tagged on, if the policy would have refused it there.</param>
    private sealed record RecentRelease(VersionTag Tag, bool IsOnItsBranch, string? RefusedOn);
}

using System.Text.RegularExpressions;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;

namespace GitSemver.Setup.Migration;

/// <summary>Keeps our builds at or above the floor, which is the old tool's last version on a branch.</summary>
/// <param name="import">Knows the floors.</param>
/// <param name="files">The work tree.</param>
/// <param name="factsUnder">The facts of HEAD under some settings; null before the first commit.</param>
internal sealed partial class MinimumVersion(
    Import import,
    SetupFiles files,
    Func<VersionSettings, BuildFacts?> factsUnder
)
{
    /// <summary>The settings that lift this branch, and the tags to make where no setting can.</summary>
    public (Proposal Proposal, List<string> Tags) Raise(Proposal proposal)
    {
        if (import.PreviousVersion is null || Facts(proposal.Settings) is not { } head)
        {
            return (proposal, []);
        }

        List<string> tags = [];
        var floor = FloorOf(head);
        var mustLeaveTag = floor is not null && IsTooLowAtTag(VersionCalculator.VersionOf(head.Commit, head), floor);
        proposal = proposal with { MustLeaveTag = mustLeaveTag };
        if (floor is not null && !Reaches(head, floor))
        {
            // A minimum for develop would also lift a branch that is on its way to an earlier release.
            var isAhead = OtherBranches(head).Any(other =>
                !BranchDescription.Of(other.Facts.Branch.Name, proposal.Settings).IsMain
                && other.Floor.Truncate(VersionLevel.Patch) < floor.Truncate(VersionLevel.Patch)
            );
            var choices = isAhead && import.Tool == PreviousTool.GitVersion ? [proposal] : Choices(proposal, floor);
            var enough = choices.Find(choice => Reaches(Facts(choice.Settings)!, floor));
            proposal = enough ?? choices[0];
            if (enough is null)
            {
                tags.Add($"Commit the switch, and run {TagCommand(floor)}. {Why(floor)}");
            }
            else if (!floor.IsPrerelease && import.Tool == PreviousTool.FixedVersion)
            {
                proposal = proposal.WithRemark(
                    $"If this commit is the release {floor}, delete `minimum` and tag it with {TagCommand(floor)}."
                );
            }
        }

        return (proposal, [.. tags, .. TagsOnOtherBranches(Facts(proposal.Settings)!)]);
    }

    /// <summary>Null before the first commit, and in a shallow clone.</summary>
    public SemanticVersion? FirstUnder(VersionSettings settings) =>
        Facts(settings) is { } facts ? VersionCalculator.VersionOf(facts.Commit, facts).Version : null;

    private BuildFacts? Facts(VersionSettings settings) =>
        factsUnder(settings) is { Clone.Graph.IsShallow: false } facts ? facts : null;

    private SemanticVersion? FloorOf(BuildFacts facts)
    {
        var theirs = import.AlsoUnder is { } settings ? Facts(settings)!.SeenFrom(facts.Branch, facts.Commit) : null;
        return new[] { facts, theirs }.OfType<BuildFacts>().Max(import.PreviousVersion!);
    }

    private bool IsTooLowAtTag(Calculation calculation, SemanticVersion floor) =>
        calculation.IsTagged && (calculation.Version < floor || import.UsesUpPatch);

    private bool Reaches(BuildFacts facts, SemanticVersion floor)
    {
        var calculation = VersionCalculator.VersionOf(facts.Commit, facts);
        var version = calculation.Version;
        if (IsTooLowAtTag(calculation, floor))
        {
            // The switch is a commit, so builds go on from the tag.
            var target = BuildTargets.Of(facts.Commit, calculation.Base, facts).Version;
            version = VersionCalculator.Build(target, facts.Settings.LabelIn(facts.Channel), slug: null, height: 0);
        }

        return import.UsesUpPatch ? version > floor.Truncate(VersionLevel.Patch) : version >= floor;
    }

    /// <summary>Ever stronger settings. The first that is enough is taken.</summary>
    private List<Proposal> Choices(Proposal proposal, SemanticVersion floor)
    {
        var release = floor.Truncate(VersionLevel.Patch);
        var reason = $"no build may be below {floor}, from {import.Source}";
        Proposal AtLeast(SemanticVersion minimum) =>
            proposal.Settings.Minimum >= minimum
                ? proposal
                : proposal.With("minimum", proposal.Settings with { Minimum = minimum }, reason);

        if (!floor.IsPrerelease || import.UsesUpPatch)
        {
            return [AtLeast(release), AtLeast(release.NextPatch())];
        }

        var facts = Facts(proposal.Settings)!;
        var target = BuildTargets.Of(facts.Commit, BaseTags.Of(facts.Commit, facts).Highest, facts).Version;
        var lifted = target.Truncate(VersionLevel.Patch) < release ? AtLeast(release) : proposal;
        Proposal Labelled(string label, string why) =>
            lifted.With("label", lifted.Settings with { Label = label }, why);

        // Our height may be the lower one, as in a monorepo. Then it follows the old tool's.
        var stem = Prereleases.LabelOf(floor.Prerelease);
        var isOurs = stem == Prereleases.LabelOf(proposal.Settings.Label) && proposal.Reasons.ContainsKey("label");
        List<Proposal> choices = [lifted];
        if (import.Tool != PreviousTool.FixedVersion && Prereleases.IsValid(stem))
        {
            choices.AddRange(isOurs || import.Tool == PreviousTool.MinVer ? [] : [Labelled(stem, reason)]);
            var later = $"After the next release it can be {proposal.Settings.Label}";
            choices.Add(Labelled(floor.Prerelease, $"{reason}. {later}"));
        }

        return choices;
    }

    /// <summary>One file serves all branches, but git-flow's are on their way to different releases.</summary>
    private IEnumerable<string> TagsOnOtherBranches(BuildFacts head) =>
        from other in OtherBranches(head)
        where !Reaches(other.Facts, other.Floor)
        let version = import.UsesUpPatch ? other.Floor.Truncate(VersionLevel.Patch) : other.Floor
        select $"On {other.Facts.Branch.Name}, once it holds the switch, run {TagCommand(version)}. {Why(other.Floor)}";

    /// <summary>The lasting branches that lead to a new release.</summary>
    private IEnumerable<(BuildFacts Facts, SemanticVersion Floor)> OtherBranches(BuildFacts head)
    {
        var released = head.Tags.ReadByName.Select(tag => tag.Version).Where(version => !version.IsPrerelease).Max();
        return from tip in head.Branches.All.DistinctBy(tip => tip.Name)
               where tip.Name != head.Branch.Name
               where tip.Description.IsMainOrRelease || FlowName().IsMatch(tip.Name)
               let facts = head.SeenFrom(new Branch(tip.Name, ""), tip.Commit)
               let floor = FloorOf(facts)
               where floor is not null && floor > released
               select (facts, floor);
    }

    private string Why(SemanticVersion floor) =>
        $"Only a tag keeps its builds from falling below {floor}, from {import.Source}.";

    private string TagCommand(SemanticVersion version) =>
        Message.Command($"tag {version.WithBuild("")}", files.Shown(files.Folder)).ToString();

    [GeneratedRegex("^(?:dev(?:elop(?:ment)?)?$|(?:releases?|hotfix(?:es)?)[/-]v?[0-9])")]
    private static partial Regex FlowName();
}

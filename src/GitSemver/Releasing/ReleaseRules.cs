using GitSemver.History;
using GitSemver.Settings;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>What a new tag on one commit must keep to.</summary>
internal sealed class ReleaseRules(Viewpoint view, VersionTag? baseTag)
{
    private readonly VersionSettings settings = view.Settings;

    /// <summary>What builds of the commit lead up to or, if it is tagged, what the next commit's would.</summary>
    public Aim Aim => field ??= view.Calculator.AimOf(view.Commit, baseTag, view.Rules);

    /// <summary>The versions tagged anywhere in the repository.</summary>
    public IEnumerable<SemanticVersion> Taken => view.Tags.All.Select(tag => tag.Version).Concat(view.Tags.Ignored);

    /// <summary>Why no tag at all can be made on this branch, or null.</summary>
    public string? BranchFault => settings.Has(Policies.ReleaseBranches) && view.Branch.IsTopic(settings)
        ? $"Under release-branches only main and release branches are tagged, and {BranchName} is neither. "
          + "Merge it first, or name the branch with --branch."
        : null;

    private string BranchName => view.Branch.Name.Length > 0 ? view.Branch.Name : "this detached HEAD";

    public static GitSemverException OutOfCounters(SemanticVersion last) => GitSemverException.Refused(
        $"No candidate can follow {last} in that spelling: SemVer compares such names as text, so rc10 sorts below rc9. "
        + $"Release with --final, or run `git semver tag {last.WithBuild("")}.1`; `first-candidate: rc.1` avoids this for later releases.");

    public static bool HasCandidate(Viewpoint view, Commit commit, SemanticVersion release) =>
        view.Tags.All.Where(
            tag => tag.Version.IsPrerelease && tag.Version.NextPatch().CompareTo(release) == 0 && Prereleases.IsCandidate(tag.Version, view.Settings))
            .OrderByDescending(tag => tag.Version)
            .Any(tag => tag.IsOnCommit && RangeWalk.Reaches(commit, tag.Commit));

    public void DemandFit(SemanticVersion version)
    {
        if (baseTag is not null && Prereleases.OutgrowsItsSpelling(version, baseTag.Version))
        {
            throw OutOfCounters(baseTag.Version);
        }

        if ((TakenFault(version) ?? LineFault(version) ?? BaseFault(version) ?? ParityFault(version) ?? CandidateFault(version)) is { } fault)
        {
            throw GitSemverException.Refused(fault);
        }
    }

    private string? TakenFault(SemanticVersion version) =>
        view.Tags.Firm.FirstOrDefault(tag => tag.Version.CompareTo(version) == 0) is { } taken
            ? $"{version} is taken: {taken.Name} is on another commit, {taken.Commit}. "
              + "Tags are never moved; `git semver next-version` names a free version."
            : null;

    private string? BaseFault(SemanticVersion version) => version <= baseTag?.Version
        ? $"{version} is not above the base, {baseTag!.Name}. Name a higher version; `git semver next-version` suggests one."
        : null;

    private string? LineFault(SemanticVersion version) => (view.Rules.Line, Line.Of(version)) switch
    {
        ({ } line, var asked) when asked != line =>
            $"{BranchName} releases only {line}.*, so it cannot have {version}. Tag that on its own line's branch, or on the main branch.",
        (null, var asked) when Aim.Cut is { } cut && !(asked > cut.Line) =>
            $"Line {cut.Line} is cut already, so under release-branches {version} does not belong on {BranchName}. "
            + $"Tag it on {settings.ReleaseBranch.NameOf(asked)}.",
        _ => null,
    };

    private string? ParityFault(SemanticVersion version) => view.Rules.HasParity(version) ? null
        : $"Under even-on-master, {BranchName} carries {(view.Rules.Parity == Parity.Even ? "even" : "odd")} minors, so it cannot have {version}. "
        + $"Release {view.Rules.MinorAfter(version)} {(view.Rules.Line is null ? "here" : "from a branch of its own")} instead.";

    private string? CandidateFault(SemanticVersion version) =>
        settings.Has(Policies.RcTags) && !version.IsPrerelease && version.Patch.IsZero && !HasCandidate(view, view.Commit, version)
            ? $"Under rc-tags, a candidate must come before {version}, and none is reachable. "
              + $"Run `git semver tag {version.Truncate(VersionLevel.Patch)}-{settings.FirstCandidate}` first."
            : null;
}

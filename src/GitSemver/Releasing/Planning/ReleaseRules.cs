using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Planning;

/// <summary>What a new tag on one commit must keep to.</summary>
internal sealed class ReleaseRules(BuildFacts facts, VersionTag? baseTag)
{
    private readonly VersionSettings settings = facts.Settings;

    /// <summary>What builds of the commit lead up to or, if it is tagged, what the next commit's would.</summary>
    public BuildTarget Target => field ??= BuildTargets.Of(facts.Commit, baseTag, facts);

    /// <summary>The versions tagged anywhere in the repository.</summary>
    public IEnumerable<SemanticVersion> Taken => facts.Tags.All.Select(tag => tag.Version).Concat(facts.Tags.Ignored);

    /// <summary>Why no tag at all can be made on this branch, or null.</summary>
    public string? BranchFault =>
        settings.Has(Policies.ReleaseBranches) && facts.BranchDescription.IsTopic
            ? $"Under release-branches only main and release branches are tagged, and {BranchName} is neither. "
                + "Merge it first, or name the branch with --branch."
            : null;

    private string BranchName => facts.Branch.Name.Length > 0 ? facts.Branch.Name : "this detached HEAD";

    public static GitSemverException OutOfCounters(SemanticVersion last) =>
        GitSemverException.Refused(
            $"No candidate can follow {last} in that spelling: "
                + "SemVer compares such names as text, so rc10 sorts below rc9. "
                + $"Release with `git semver tag --final`, or run `git semver tag {last.WithBuild("")}.1`; "
                + "`first-candidate: rc.1` avoids this for later releases."
        );

    public static bool HasCandidate(BuildFacts facts, Commit commit, SemanticVersion release) =>
        facts
            .Tags.All.Where(tag =>
                tag.Version.IsPrerelease
                && tag.Version.NextPatch().CompareTo(release) == 0
                && Prereleases.IsCandidate(tag.Version, facts.Settings.FirstCandidate)
            )
            .OrderByDescending(tag => tag.Version)
            .Any(tag => tag.IsOnCommit && RangeWalk.Reaches(commit, tag.Commit));

    public void DemandTaggable(Func<bool> isDirty)
    {
        if (BranchFault is { } fault)
        {
            throw GitSemverException.Refused(fault);
        }

        if (isDirty())
        {
            throw GitSemverException.Refused(
                "There are uncommitted changes, which the tag would not hold. "
                    + "Commit or stash them, or pass --allow-dirty."
            );
        }
    }

    /// <summary>Why the commit cannot have this version; null where it can.</summary>
    public PolicyViolation? ViolationOf(SemanticVersion version)
    {
        if (baseTag is not null && Prereleases.OutgrowsItsSpelling(version, baseTag.Version))
        {
            throw OutOfCounters(baseTag.Version);
        }

        return TakenFault(version)
            ?? LineFault(version)
            ?? BaseFault(version)
            ?? ParityFault(version)
            ?? CandidateFault(version);
    }

    private PolicyViolation? TakenFault(SemanticVersion version) =>
        facts.Tags.WithoutAliases.FirstOrDefault(tag => tag.Version.CompareTo(version) == 0) is { } taken
            ? new(
                $"{version} is taken: {taken.Name} is on another commit, {taken.Commit}.",
                "Tags are never moved; `git semver next-version` names a free version."
            )
            : null;

    private PolicyViolation? BaseFault(SemanticVersion version)
    {
        if (baseTag is null || version > baseTag.Version)
        {
            return null;
        }

        var isEarlierLabel =
            Prereleases.LabelOf(baseTag.Version.Prerelease).Length > 0
            && baseTag.Version.NextPatch() == version.NextPatch();
        return new(
            $"{version} is not above the base, {baseTag.Name}, which is the tag that this commit counts from.",
            isEarlierLabel
                ? $"Go on with `git semver tag --pre {Prereleases.LabelOf(baseTag.Version.Prerelease)}`, or with a label "
                    + "that is later in the alphabet."
                : "Name a higher version; `git semver next-version` suggests one."
        );
    }

    private PolicyViolation? LineFault(SemanticVersion version) =>
        (facts.Rules.Line, settings.ReleaseBranch.LineOf(version)) switch
        {
            ({ } line, var asked) when asked != line => new(
                $"{BranchName} releases only {line}.*, so it cannot have {version}.",
                "Tag that on its own line's branch, or on the main branch."
            ),
            (null, var asked) when Target.Cut is { } cut && !(asked > cut.Line) => new(
                $"Line {cut.Line} is cut already, so under release-branches {version} does not belong on {BranchName}.",
                $"Tag it on {settings.ReleaseBranch.NameOf(asked)}."
            ),
            _ => null,
        };

    private PolicyViolation? ParityFault(SemanticVersion version) =>
        facts.Rules.HasParity(version)
            ? null
            : new(
                $"Under even-on-master, {BranchName} carries {facts.Rules.ParityName} minors, so it cannot have "
                    + $"{version}.",
                $"Release {facts.Rules.MinorAfter(version)} "
                    + $"{(facts.Rules.ReleasesOnlyPatches ? "from a branch of its own" : "here")} instead."
            );

    private PolicyViolation? CandidateFault(SemanticVersion version)
    {
        var needsOne = settings.Has(Policies.RcTags) && !version.IsPrerelease && version.Patch.IsZero;
        if (!needsOne || HasCandidate(facts, facts.Commit, version))
        {
            return null;
        }

        // Another branch may have the first ones.
        var first = version.Truncate(VersionLevel.Patch).WithPrerelease(settings.FirstCandidate);
        var last = Taken.Where(taken => taken.IsPrerelease && taken >= first && taken < version).Max();
        return new(
            $"Under rc-tags, a candidate must come before {version}, and none is reachable.",
            $"Run `git semver tag {last?.NextPrerelease().WithBuild("") ?? first}` first."
        )
        {
            IsPremature = true,
        };
    }
}

/// <summary>Why a commit cannot have a version, and what to do if that version was named on the command line.</summary>
internal sealed record PolicyViolation(string Problem, string Fix)
{
    /// <summary>Whether the version will fit once the fix is followed.</summary>
    public bool IsPremature { get; init; }
}

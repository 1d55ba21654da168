using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning.Tags;

namespace GitSemver.Versioning.Branches;

internal enum Parity
{
    Any,
    Even,
    Odd,
}

/// <summary>What the policies ask of one branch, and the targets that follow from that.</summary>
/// <param name="UsesReleaseBranches">Whether the policy <c>release-branches</c> applies.</param>
/// <param name="AimsAtMinors">Whether builds after a release aim at the next minor, not the next patch.</param>
/// <param name="Parity">Which minors the branch carries.</param>
/// <param name="Line">The one line that it builds, under <c>release-branches</c>.</param>
internal sealed record BranchRules(bool UsesReleaseBranches, bool AimsAtMinors, Parity Parity, ReleaseLine? Line)
{
    public string ParityName => Parity == Parity.Even ? "even" : "odd";

    public bool ReleasesOnlyPatches => Line is { IsWholeMajor: false };

    /// <param name="settings">The settings in force.</param>
    /// <param name="isOther">Whether the branch is neither a main nor a release branch.</param>
    /// <param name="line">The line that it is for, or follows.</param>
    public static BranchRules For(VersionSettings settings, bool isOther, ReleaseLine? line)
    {
        var hasLines = settings.Has(Policies.ReleaseBranches);
        var parity = Parity.Any;
        if (settings.Has(Policies.EvenOnMaster))
        {
            parity = isOther && !hasLines ? Parity.Odd : Parity.Even;
        }

        var aimsAtMinors = settings.Bump == VersionLevel.Minor || (hasLines && !settings.ReleaseBranch.IsOfMajors);
        return new BranchRules(hasLines, aimsAtMinors, parity, hasLines ? line : null);
    }

    /// <summary>A release branch ignores the tags of later lines.</summary>
    public bool Accepts(VersionTag tag) => Line?.EndsBefore(tag.Version) != true;

    public bool IsRelease(VersionTag tag) => !tag.Version.IsPrerelease && Accepts(tag);

    public bool IsOwnLine(VersionTag? tag) => tag is not null && Line?.Contains(tag.Version) == true;

    public bool HasParity(SemanticVersion version) =>
        Parity == Parity.Any || version.Minor.IsEven == (Parity == Parity.Even);

    /// <summary>The release itself, or the next minor where its parity is wrong.</summary>
    public SemanticVersion WithParity(SemanticVersion release) => HasParity(release) ? release : release.NextMinor();

    public SemanticVersion MinorAfter(SemanticVersion version) =>
        WithParity(new SemanticVersion(version.Major, version.Minor + 1, 0));

    public SemanticVersion FirstAfter(ReleaseLine line) =>
        line.IsWholeMajor ? line.First.NextMajor() : MinorAfter(line.First);

    /// <summary>
    /// What builds after a base lead up to: a release, or the base itself where that is a prerelease to continue.
    /// </summary>
    public SemanticVersion TargetAfter(SemanticVersion? baseVersion)
    {
        if (baseVersion is null || Line?.StartsAfter(baseVersion) == true)
        {
            return Line?.First ?? MinorAfter(new SemanticVersion(0, 0, 0));
        }

        if (!StaysInLineOf(baseVersion))
        {
            return MinorAfter(baseVersion);
        }

        return baseVersion.IsPrerelease ? baseVersion.WithBuild("") : baseVersion.NextPatch();
    }

    /// <summary>Raises a target to the <c>minimum</c> setting, but never out of a release branch's line.</summary>
    public SemanticVersion RaiseToMinimum(SemanticVersion target, SemanticVersion? minimum)
    {
        if (minimum is null || target.Truncate(VersionLevel.Patch) >= minimum)
        {
            return target;
        }

        if (Line is null)
        {
            return WithParity(minimum);
        }

        return Line.Contains(minimum) ? minimum : target;
    }

    /// <summary>
    /// Whether some tag below this one would lead to the same target, and so be the origin in its place.
    /// </summary>
    public bool MayHaveLowerOrigin(SemanticVersion origin)
    {
        var target = TargetAfter(origin);
        var previousMinor = new SemanticVersion(origin.Major, origin.Minor.IsZero ? 0 : origin.Minor - 1, 0);
        SemanticVersion?[] lowerTags = [ReleaseLine.Of(origin).First, previousMinor, null];
        return !target.IsPrerelease && lowerTags.Any(lower => lower < origin && TargetAfter(lower) == target);
    }

    private bool StaysInLineOf(SemanticVersion baseVersion)
    {
        if (ReleasesOnlyPatches)
        {
            return true;
        }

        var isUnfinishedMinor = baseVersion.IsPrerelease && baseVersion.Patch.IsZero;
        return HasParity(baseVersion) && (!AimsAtMinors || isUnfinishedMinor);
    }
}

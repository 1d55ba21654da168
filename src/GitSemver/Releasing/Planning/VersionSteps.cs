using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Planning;

/// <summary>From a bump to a version that keeps to the policy and is still free.</summary>
internal sealed class VersionSteps(ReleaseFacts given)
{
    private readonly BuildFacts facts = given.Build;
    private readonly ReleaseRules rules = given.Rules;
    private readonly VersionSettings settings = given.Build.Settings;

    /// <summary>The last release with the bump applied, but never below the build's target or the calendar.</summary>
    public SemanticVersion After(SemanticVersion? released, VersionLevel bump)
    {
        var bumped = Step(released ?? new SemanticVersion(0, 0, 0), bump);
        var release = bumped <= Target ? Target : bumped;
        return rules.Calendar?.Raise(release) ?? release;
    }

    /// <summary>The same, but a release branch stays in its line, whatever the commits ask.</summary>
    public SemanticVersion InLineAfter(SemanticVersion? released, VersionLevel bump)
    {
        var wanted = After(released, bump);
        if (IsInLine(wanted))
        {
            return wanted;
        }

        return bump == VersionLevel.Major ? InLineAfter(released, VersionLevel.Minor) : Target;
    }

    public bool IsInLine(SemanticVersion version) =>
        facts.Rules.Line is not { } line || line.Contains(version) || version == Target;

    private SemanticVersion Target => rules.Target.Version.Truncate(VersionLevel.Patch);

    public SemanticVersion FirstFree(SemanticVersion release, VersionLevel bump)
    {
        var taken = rules.Taken.Select(version => version.WithBuild("")).ToHashSet();
        var level = bump == VersionLevel.Major && facts.Rules.Line is null ? bump : VersionLevel.Minor;
        if (facts.Rules.ReleasesOnlyPatches || !release.Patch.IsZero || rules.Calendar is not null)
        {
            level = VersionLevel.Patch;
        }

        while (taken.Contains(release))
        {
            release = Step(release, level);
        }

        return release;
    }

    /// <summary>The kind of prerelease to make on the way to a release; null for the release itself.</summary>
    public string? LabelFor(SemanticVersion release, ReleaseRequest request)
    {
        var needsCandidate = settings.Has(Policies.RcTags) && release.Patch.IsZero && !request.Final;
        return given.LabelFor(request) ?? (needsCandidate ? settings.FirstCandidate : null);
    }

    /// <summary>The one after the highest of its kind anywhere in the repository, or else the first.</summary>
    public SemanticVersion Prerelease(SemanticVersion release, string kind)
    {
        // Python takes beta.1 for b1, so the two must share a count.
        var phase = given.Naming.UsesPep440 ? Pep440.PhaseOf(kind == "rc.1" ? "rc" : kind) : null;
        var isCandidate = phase is not null && phase == Prereleases.LabelOf(settings.FirstCandidate);
        var start = isCandidate ? settings.FirstCandidate.Replace(".", "", StringComparison.Ordinal) : $"{phase}1";
        kind = phase ?? kind;
        var first = release.WithPrerelease(phase is null ? FirstOf(kind) : start);
        var highest = rules
            .Taken.Where(version =>
                Prereleases.HaveSameLabel(version.Prerelease, kind) && version.NextPatch() == release
            )
            .Max();
        var isNumberGiven = kind != settings.FirstCandidate && char.IsAsciiDigit(kind[^1]);
        if (highest is null || (isNumberGiven && first > highest))
        {
            return first;
        }

        var next = highest.NextPrerelease();
        if (next.Prerelease == highest.Prerelease + ".1" && char.IsAsciiDigit(highest.Prerelease[^1]))
        {
            throw ReleaseRules.OutOfCounters(highest);
        }

        return next;
    }

    public SemanticVersion Step(SemanticVersion release, VersionLevel bump)
    {
        var next = bump switch
        {
            VersionLevel.Major => release.NextMajor(),
            VersionLevel.Minor => release.NextMinor(),
            _ => release.NextPatch(),
        };
        return facts.Rules.ReleasesOnlyPatches ? next : facts.Rules.WithParity(next);
    }

    private string FirstOf(string kind)
    {
        if (char.IsAsciiDigit(kind[^1]))
        {
            return kind;
        }

        return kind == Prereleases.LabelOf(settings.FirstCandidate) ? settings.FirstCandidate : kind + ".1";
    }
}

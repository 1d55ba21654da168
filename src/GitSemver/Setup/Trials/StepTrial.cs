using System.Text.RegularExpressions;
using GitSemver.Git.History;
using GitSemver.Text;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Setup.Trials;

/// <summary>Tries whether the next release is one step from the last, and judges a manifest's version so.</summary>
/// <param name="facts">HEAD under the proposal; null where the history is not all there.</param>
internal sealed partial class StepTrial(BuildFacts? facts)
{
    private const int FarSteps = 10;

    private readonly List<VersionTag> tags = facts?.Tags.All ?? [];

    /// <summary>Whether a manifest's version has no tag, and is a patch, a minor or a major after one.</summary>
    public bool IsToCome(SemanticVersion version) =>
        LastBelow(version) is { } last
        && !tags.Exists(tag => tag.Version == version)
        && IsStep(last.Version, version);

    /// <summary>Whether these are the three numbers of the highest tag.</summary>
    public bool IsLast(SemanticVersion numbers) =>
        tags.Max(tag => tag.Version)?.Truncate(VersionLevel.Patch) == numbers;

    /// <summary>Whether a manifest's version is above every tag, and yet no release's.</summary>
    public bool IsPlaceholder(WrittenVersion written)
    {
        var release = written.Version.Truncate(VersionLevel.Patch);
        return tags.Max(tag => tag.Version) is { } last
            && release > last.Truncate(VersionLevel.Patch)
            && facts!.Settings.Calendar is null
            && (IsFarAhead(release, last) || WasPassedOver(written));
    }

    /// <summary>Lets the builds lead up to a manifest's version if that is to come, and names a placeholder.</summary>
    public Proposal WithManifest(Proposal proposal, WrittenVersion written)
    {
        var (version, _, place) = written;
        var release = version.Truncate(VersionLevel.Patch);
        if (IsPlaceholder(written))
        {
            return proposal.WithRemark(
                $"The version {version} in {place} does not go with the tags, which are at {LastBelow(release)!.Name}. "
                    + "It is left out as a placeholder. If it was published, set "
                    + $"`minimum: {release.NextPatch()}`."
            );
        }

        // Builds lead up to the next patch anyway.
        var isNeeded = IsToCome(release) && release > LastBelow(release)!.Version.NextPatch();
        return !isNeeded || release <= proposal.Settings.Minimum
            ? proposal
            : proposal.With(
                "minimum",
                proposal.Settings with { Minimum = release },
                $"{place} has it, one step after {LastBelow(release)!.Name}, so it is the release to come"
            );
    }

    /// <summary>Says so where <c>minimum</c> makes the next release skip versions.</summary>
    public Proposal Judge(Proposal proposal)
    {
        if (proposal.Settings is not { Minimum: { } minimum, Calendar: null } || LastBelow(minimum) is not { } last)
        {
            return proposal;
        }

        return IsStep(last.Version, minimum) || tags.Exists(tag => tag.Version >= minimum)
            ? proposal
            : proposal.WithFailure(
                $"The next release would be {minimum} or later, which is more than one step from {last.Name}. If no "
                    + "version between them was published, delete `minimum`."
            );
    }

    private static bool IsStep(SemanticVersion last, SemanticVersion next) =>
        next == last.NextPatch() || next == last.NextMinor() || next == last.NextMajor();

    private static bool IsFarAhead(SemanticVersion version, SemanticVersion last)
    {
        var from = version.Major > last.Major ? last.NextMajor() : last;
        var patch = version.Minor > from.Minor ? 0 : from.Patch;
        return version.Major > last.Major + 1
            || version.Minor >= from.Minor + FarSteps
            || version.Patch >= patch + FarSteps;
    }

    /// <summary>Whether the last two releases were made while it stood there, as a template's 1.0.0 may.</summary>
    private bool WasPassedOver(WrittenVersion written)
    {
        var numbers = $"{written.Version.Major}.{written.Version.Minor}";
        IEnumerable<string> LinesAt(Commit commit) =>
            TextFile.Decode(facts!.Paths.Files.Read(commit, written.Path) ?? []).Text
                .Split('\n')
                .Where(line => VersionLine().Match(line).Groups["numbers"].Value == numbers);
        var today = LinesAt(facts!.Commit).ToList();
        var releases = tags.Where(tag => !tag.Version.IsPrerelease && tag.IsOnCommit)
            .OrderByDescending(tag => tag.Version)
            .Take(2)
            .ToList();
        return today.Count > 0
            && releases.Count == 2
            && releases.TrueForAll(tag => LinesAt(tag.Commit).SequenceEqual(today));
    }

    private VersionTag? LastBelow(SemanticVersion version) =>
        tags.Where(tag => tag.Version < version).MaxBy(tag => tag.Version);

    [GeneratedRegex("""(?:^version|"version"|<(?:Package)?Version(?:Prefix)?\b[^>]*>)\W*(?<numbers>[0-9]+\.[0-9]+)""")]
    private static partial Regex VersionLine();
}

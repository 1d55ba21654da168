using System.Text.RegularExpressions;
using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Text;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;

namespace GitSemver.Setup.Migration;

/// <summary>
/// The highest version that GitVersion may give a commit. It also reads messages and the names of release branches.
/// </summary>
internal sealed partial class GitVersionCalculator(List<DataValue> values, bool isVersion5, CommitMessages messages)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Null on a tag of main, whose version we keep.</summary>
    public SemanticVersion? Of(BuildFacts facts)
    {
        var last = facts.Tags.Last(facts.Commit, _ => true).Highest;
        var kind = KindOf(facts);
        if (last?.Commit == facts.Commit && kind == "main")
        {
            return null;
        }

        var commits = Enumerable.Reverse(Topology.ChildrenFirst(RangeWalk.Since(facts.Commit, last?.Commit))).ToList();
        messages.Load(commits);
        string? Setting(string key) =>
            (
                values.At("branches", kind, key)
                ?? values.At("branches", kind == "main" ? "master" : kind, key)
                ?? values.At(key)
            )?.Text;

        var usual =
            LevelOf(Setting("increment"))
            ?? (kind == "main" || IsHotfix(facts) ? VersionLevel.Patch : VersionLevel.Minor);
        var levels = commits.ConvertAll(commit => LevelIn(messages.Of(commit)) ?? usual);
        var start = last?.Version ?? new SemanticVersion(0, 0, 0);
        var mode =
            $"{Setting("mode")} {values.At("workflow")?.Text} "
            + $"{string.Join(' ', values.Under("strategies").Select(value => value.Text))}";
        var stepsEachCommit =
            mode.Contains("Mainline", StringComparison.Ordinal)
            || mode.Contains("TrunkBased", StringComparison.Ordinal);
        var counted = stepsEachCommit
            ? levels.Aggregate(start, Step)
            : levels.Append(usual).Max(level => Step(start, level))!;

        var named = commits
            .Where(commit => commit.Parents.Length > 1)
            .Select(commit => CommitMessage.SubjectOf(messages.Of(commit)))
            .Append(facts.Branch.Name)
            .Select(VersionNamedBy);
        if (kind == "develop")
        {
            var level = levels.Append(usual).MaxBy(asked => Step(new SemanticVersion(0, 0, 0), asked));
            var passed = named.Concat(PassedByDevelop(facts)).OfType<SemanticVersion>();
            named = passed.Select(version => Step(version, level));
        }

        var release = named.Append(VersionIn(values.At("next-version")?.Text)).Append(counted).Max()!;
        var label = values.At("branches", kind, isVersion5 ? "tag" : "label")?.Text
            ?? kind switch
            {
                "develop" => "alpha",
                "release" => "beta",
                _ => "",
            };
        var isDeployed = mode.Contains("ContinuousDeployment", StringComparison.Ordinal);
        if (label.Length == 0 && (stepsEachCommit || isDeployed != isVersion5))
        {
            return release;
        }

        // It counts on from the last prerelease of the same release.
        var taken = facts.Tags.ReadByName.Select(tag => NumberOf(tag.Version, release, label)).Append(0).Max();
        var number = taken + Math.Max(commits.Count, 1);
        return release.WithPrerelease(Names.Prereleases.IsValid(label) ? $"{label}.{number}" : $"{number}");
    }

    private static VersionLevel? LevelOf(string? word) =>
        word?.ToLowerInvariant() switch
        {
            "major" or "breaking" => VersionLevel.Major,
            "minor" or "feature" => VersionLevel.Minor,
            "patch" or "fix" => VersionLevel.Patch,
            _ => null,
        };

    private static SemanticVersion Step(SemanticVersion version, VersionLevel level) =>
        level switch
        {
            VersionLevel.Major => version.NextMajor(),
            VersionLevel.Minor => version.NextMinor(),
            _ => version.NextPatch(),
        };

    private static int NumberOf(SemanticVersion tag, SemanticVersion release, string label) =>
        tag.Truncate(VersionLevel.Patch) == release
        && Names.Prereleases.HaveSameLabel(tag.Prerelease, label)
        && ushort.TryParse(tag.Prerelease[label.Length..].TrimStart('.'), out var number)
            ? number
            : 0;

    private static SemanticVersion? VersionIn(string? text) =>
        SemanticVersion.TryCoerce(text, out var version) ? version.Truncate(VersionLevel.Patch) : null;

    private static SemanticVersion? VersionNamedBy(string text) =>
        VersionIn(ReleaseName().Match(text).Groups["version"].Value);

    /// <summary>Develop aims past every release, and past every release branch, merged or not.</summary>
    private static IEnumerable<SemanticVersion?> PassedByDevelop(BuildFacts facts) =>
        facts
            .Tags.ReadByName.Select(tag => tag.Version)
            .Where(version => !version.IsPrerelease)
            .Concat(facts.Branches.All.Select(tip => VersionNamedBy(tip.Name)));

    private static bool IsHotfix(BuildFacts facts) =>
        facts.Branch.Name.StartsWith("hotfix", StringComparison.OrdinalIgnoreCase);

    private static string KindOf(BuildFacts facts)
    {
        if (BranchDescription.DevelopNames.Contains(facts.Branch.Name))
        {
            return "develop";
        }

        return ReleaseName().IsMatch(facts.Branch.Name) ? "release" : "main";
    }

    private VersionLevel? LevelIn(string message)
    {
        foreach (var level in (string[])["major", "minor"])
        {
            try
            {
                if (
                    values.At($"{level}-version-bump-message") is { } own
                    && Regex.IsMatch(message, own.Text, AnyCase, TimeSpan.FromSeconds(1))
                )
                {
                    return LevelOf(level);
                }
            }
            catch (Exception exception) when (exception is ArgumentException or RegexMatchTimeoutException)
            {
                // GitVersion could not have used that pattern either.
            }
        }

        return LevelOf(BumpMessage().Match(message).Groups["level"].Value);
    }

    [GeneratedRegex(@"\+semver:\s?(?<level>breaking|major|feature|minor)", AnyCase)]
    private static partial Regex BumpMessage();

    [GeneratedRegex(@"\b(?:releases?|hotfix(?:es)?)[/-]v?(?<version>[0-9]+\.[0-9]+(?:\.[0-9]+)?)", AnyCase)]
    private static partial Regex ReleaseName();
}

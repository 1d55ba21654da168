using System.Text.RegularExpressions;
using GitSemver.History;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Setup;

/// <summary>GitVersion.yml, and the defaults of GitVersion 5 and later.</summary>
internal sealed partial class FromGitVersion(List<DataValue> values, bool isVersion5, Messages messages)
{
    private const string Name = "GitVersion";
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static Takeover? Read(BuildFiles build, SetupFiles files, Guess guess, Messages messages)
    {
        var references = build.ReferencesTo("GitVersion.MsBuild", "GitVersionTask");
        var path = files
            .Above("GitVersion.yml", "GitVersion.yaml", ".GitVersion.yml", ".GitVersion.yaml")
            .FirstOrDefault();
        if (path is null && references.Count == 0)
        {
            return null;
        }

        var values = path is null ? [] : files.Values(path, YamlValues.Read);
        var isVersion5 =
            references.Exists(reference => reference.Version is [<= '5', '.', ..])
            || values.Exists(value => value.Key is ["branches", _, "tag"]);
        var takeover = new Takeover(Name, guess, files.Folder);
        var whole = path is null ? references[0].Origin : new Takeover.Origin($"{files.Shown(path)}:1", "this file");
        takeover.Set(
            AssemblyVersions.AssemblyKey,
            whole with
            {
                Name = "GitVersion's default",
            },
            "{Major}.{Minor}.{Patch}.0"
        );

        // A format overrides a scheme, and a branch's value the general one.
        foreach (
            var value in values
                .OrderBy(value => value.Key.Length)
                .ThenBy(value => value.Key is [.., var key] && key.EndsWith("-format", StringComparison.Ordinal))
        )
        {
            Take(value, files.OriginOf(path!, value), takeover);
        }

        if (path is not null)
        {
            takeover.Delete(whole);
        }

        references.ForEach(reference =>
            takeover.Do(reference.Origin, $"replace {reference.Origin.Name} by one to GitSemver.MSBuild")
        );
        foreach (
            var use in build.Uses(
                name => name.StartsWith("GitVersion_", StringComparison.Ordinal),
                "GetVersion",
                "RunGitVersion"
            )
        )
        {
            takeover.Do(use, $"replace {use.Name} by the target GitSemver or one of its properties");
        }

        takeover.FindFloor = new FromGitVersion(values, isVersion5, messages).Floor;
        return takeover;
    }

    private static void Take(DataValue value, Takeover.Origin origin, Takeover takeover)
    {
        static string KeyFor(string theirs) =>
            theirs.Contains("-file-", StringComparison.Ordinal)
                ? AssemblyVersions.FileKey
                : AssemblyVersions.AssemblyKey;
        switch (value.Key)
        {
            case ["tag-prefix"] when AnyV().IsMatch(value.Text):
                break;
            case ["tag-prefix"] when PlainPrefix().Match(value.Text) is { Success: true } plain:
                takeover.Set(
                    "tag-prefix",
                    origin,
                    plain.Groups["text"].Value.Replace("\\", "", StringComparison.Ordinal)
                        + (plain.Groups["v"].Success ? "v" : "")
                );
                break;
            case ["next-version"]:
                takeover.Set("minimum", origin, value.Text.Split('-')[0]);
                break;
            case ["increment"] or ["branches", "main" or "master", "increment"] when value.Text is "Minor" or "Patch":
                takeover.Set("bump", origin, value.Text);
                break;
            case ["assembly-versioning-scheme" or "assembly-file-versioning-scheme"] when value.Text != "None":
                takeover.Set(KeyFor(value.Key[0]), origin, SchemeOf(value.Text));
                break;
            case ["assembly-versioning-format" or "assembly-file-versioning-format"]:
                takeover.Set(KeyFor(value.Key[0]), origin, TemplateOf(value.Text));
                break;
            case ["assembly-informational-format"]:
                takeover.Set(AssemblyVersions.InformationalKey, origin, TemplateOf(value.Text));
                break;
            default:
                takeover.Lacks(origin);
                break;
        }
    }

    private static string SchemeOf(string scheme) =>
        scheme switch
        {
            "Major" => "{Major}.0.0.0",
            "MajorMinor" => "{Major}.{Minor}.0.0",
            "MajorMinorPatchTag" => "{Major}.{Minor}.{Patch}.{Height}",
            _ => "{Major}.{Minor}.{Patch}.0",
        };

    private static string TemplateOf(string format) =>
        Height()
            .Replace(
                format
                    .Replace("{MajorMinorPatch}", "{Major}.{Minor}.{Patch}", StringComparison.Ordinal)
                    .Replace("{FullSemVer}", "{SemVer}", StringComparison.Ordinal),
                "{Height}"
            );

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

    /// <summary>GitVersion also takes versions from commit messages and from the names of release branches.</summary>
    private SemanticVersion? Floor(BuildFacts facts)
    {
        var last = facts.Tags.Last(facts.Commit, _ => true).Highest;
        if (last?.Commit == facts.Commit)
        {
            return null;
        }

        var commits = Enumerable.Reverse(Topology.ChildrenFirst(RangeWalk.Since(facts.Commit, last?.Commit))).ToList();
        messages.Load(commits);
        var kind = KindOf(facts);
        string? Setting(string key) =>
            (
                values.At("branches", kind, key)
                ?? values.At("branches", kind == "main" ? "master" : kind, key)
                ?? values.At(key)
            )?.Text;

        var usual = LevelOf(Setting("increment")) ?? (kind == "develop" ? VersionLevel.Minor : VersionLevel.Patch);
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

        var names = commits
            .Where(commit => commit.Parents.Length > 1)
            .Select(commit => Commits.CommitMessage.SubjectOf(messages.Of(commit)))
            .Append(facts.Branch.Name);
        var named = names
            .Select(name => ReleaseName().Match(name).Groups["version"].Value)
            .Append(values.At("next-version")?.Text ?? "");
        var release = named
            .Select(text =>
                SemanticVersion.TryCoerce(text, out var version) ? version.Truncate(VersionLevel.Patch) : counted
            )
            .Append(counted)
            .Max()!;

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

        return release.WithPrerelease(
            Names.Prereleases.IsValid(label) ? $"{label}.{commits.Count}" : $"{commits.Count}"
        );
    }

    private static string KindOf(BuildFacts facts)
    {
        if (facts.Branch.Name is "develop" or "development" or "dev")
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

    [GeneratedRegex(@"^\^?(?:\[vV\]\??|v\?|)$", AnyCase)]
    private static partial Regex AnyV();

    [GeneratedRegex(@"^\^?(?<text>(?:[\w/@-]|\\?\.|\\[/-])*)(?<v>\[vV\])?$")]
    private static partial Regex PlainPrefix();

    [GeneratedRegex(@"\{(?:CommitsSinceVersionSource|VersionSourceDistance)(?: ?\?\? ?0)?\}")]
    private static partial Regex Height();

    [GeneratedRegex(@"\+semver:\s?(?<level>breaking|major|feature|minor)", AnyCase)]
    private static partial Regex BumpMessage();

    [GeneratedRegex(@"\b(?:releases?|hotfix(?:es)?)[/-]v?(?<version>[0-9]+\.[0-9]+(?:\.[0-9]+)?)", AnyCase)]
    private static partial Regex ReleaseName();
}

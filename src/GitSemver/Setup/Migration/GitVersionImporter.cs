using System.Text.RegularExpressions;
using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;

namespace GitSemver.Setup.Migration;

/// <summary>GitVersion.yml, and the defaults of GitVersion 5 and later.</summary>
internal sealed partial class GitVersionImporter(List<DataValue> values, bool isVersion5, CommitMessages messages)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static string[] FileNames { get; } =
    ["GitVersion.yml", "GitVersion.yaml", ".GitVersion.yml", ".GitVersion.yaml"];

    public static Import? Read(BuildFiles build, SetupFiles files, Proposal proposal, CommitMessages messages)
    {
        var references = build.ReferencesTo(PreviousTool.GitVersion.Packages);
        var path = files.Above(FileNames).FirstOrDefault();
        var install = files.Mentions.InScripts(PreviousTool.GitVersion.Install).FirstOrDefault();
        var place = path is null ? references.FirstOrDefault().Origin?.Place : $"{files.Shown(path)}:1";
        place ??= install is null ? null : $"{files.Shown(install.Path)}:{install.Lines[0].Number}";
        if (place is null)
        {
            return null;
        }

        var values = path is null ? [] : files.Values(path, YamlValues.Read);
        var isVersion5 =
            references.Exists(reference => reference.Version is [<= '5', '.', ..])
            || values.Exists(value => value.Key is ["branches", _, "tag"]);
        var import = new Import(PreviousTool.GitVersion, proposal, files.Folder);
        if (build.HasProjects || path is not null || references.Count > 0)
        {
            var origin = new Origin(place, "GitVersion's default");
            import.Set(AssemblyVersions.AssemblyKey, origin, "{Major}.{Minor}.{Patch}.0");
        }

        // A format overrides a scheme, and a branch's value the general one.
        foreach (
            var value in values
                .OrderBy(value => value.Key.Length)
                .ThenBy(value => value.Key is [.., var key] && key.EndsWith("-format", StringComparison.Ordinal))
        )
        {
            Take(value, files.OriginOf(path!, value), import);
        }

        if (path is not null)
        {
            import.DeleteFile(files.Shown(path));
        }

        foreach (
            var use in build.Uses(
                name => name.StartsWith("GitVersion_", StringComparison.Ordinal),
                "GetVersion",
                "RunGitVersion"
            )
        )
        {
            import.Do(use, $"replace {use.Name} by the target GitSemver or one of its properties");
        }

        if (references.Count > 0 && files.Folder.Length > 0)
        {
            var hasPrefix = import.Settings.TagPrefix != proposal.Settings.TagPrefix;
            import.AlsoUnder = hasPrefix ? import.Settings : import.Settings with { TagPrefix = null };
        }

        import.FindFloor = new GitVersionImporter(values, isVersion5, messages).Floor;
        return import;
    }

    private static void Take(DataValue value, Origin origin, Import import)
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
                import.Set(
                    "tag-prefix",
                    origin,
                    plain.Groups["text"].Value.Replace("\\", "", StringComparison.Ordinal)
                        + (plain.Groups["v"].Success ? "v" : "")
                );
                break;
            case ["next-version"]:
                import.Set("minimum", origin, value.Text.Split('-')[0]);
                break;
            case ["increment"] or ["branches", "main" or "master", "increment"] when value.Text is "Minor" or "Patch":
                import.Set("bump", origin, value.Text);
                break;
            case ["assembly-versioning-scheme" or "assembly-file-versioning-scheme"] when value.Text != "None":
                import.Set(KeyFor(value.Key[0]), origin, SchemeOf(value.Text));
                break;
            case ["assembly-versioning-format" or "assembly-file-versioning-format"]:
                import.Set(KeyFor(value.Key[0]), origin, TemplateOf(value.Text));
                break;
            case ["assembly-informational-format"]:
                import.Set(AssemblyVersions.InformationalKey, origin, TemplateOf(value.Text));
                break;
            default:
                import.Lacks(origin);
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
            var level = levels.Append(usual).MaxBy(each => Step(new SemanticVersion(0, 0, 0), each));
            named = named.Concat(PassedByDevelop(facts)).OfType<SemanticVersion>().Select(version => Step(version, level));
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

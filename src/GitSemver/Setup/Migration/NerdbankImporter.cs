using System.Text.RegularExpressions;
using GitSemver.Git.History;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Setup.Migration;

/// <summary>Nerdbank.GitVersioning's version.json.</summary>
internal static partial class NerdbankImporter
{
    public const string FileName = "version.json";

    private const string Name = "Nerdbank.GitVersioning";

    private static readonly string[] OwnKeys =
    [
        "assemblyVersion",
        "buildNumberOffset",
        "cloudBuild",
        "gitCommitIdShortFixedLength",
        "inherit",
        "nugetPackageVersion",
        "pathFilters",
        "publicReleaseRefSpec",
        "semVer1NumericIdentifierPadding",
        "versionHeightOffset",
    ];

    private static readonly string[] PropertyStarts =
    [
        "NBGV_",
        "BuildVersion",
        "GitCommitId",
        "GitVersionHeight",
        "NuGetPackageVersion",
        "PublicRelease",
        "MajorMinorVersion",
    ];

    /// <param name="build">The MSBuild files.</param>
    /// <param name="files">The work tree.</param>
    /// <param name="proposal">The settings so far.</param>
    /// <param name="readCommitted">Gives a file's bytes at a commit; null where it has none.</param>
    public static Import? Read(
        BuildFiles build,
        SetupFiles files,
        Proposal proposal,
        Func<Commit, string, byte[]?> readCommitted
    )
    {
        var references = build.ReferencesTo(Name);
        var chain = Chain(files);
        var isNamed =
            references.Count > 0
            || chain.Exists(file =>
                file.Values.At("$schema")?.Text.Contains(Name, StringComparison.OrdinalIgnoreCase) == true
            );
        var isOverridden = !isNamed && build.HasProjects && build["Version"] is not null;
        if (isOverridden || chain.Find(file => file.Values.At("version") is not null) is not var (path, values))
        {
            return null;
        }

        var version = values.At("version")!;
        var usesUpPatch = !version.Text.Contains(NerdbankCalculator.Placeholder, StringComparison.Ordinal);

        // A build that is no public release has its commit's id after the height, so only the next height is above it.
        var hasPublicReleases = chain.Exists(file => file.Values.Under("publicReleaseRefSpec").Any());
        long offset = Number(chain, "versionHeightOffset") ?? Number(chain, "buildNumberOffset") ?? 0;
        offset += usesUpPatch || hasPublicReleases ? 0 : 1;
        var isSemVer2 = Number(chain, "nugetPackageVersion", "semVer") is not (null or 1);
        int? padding = isSemVer2 ? null : Number(chain, "semVer1NumericIdentifierPadding") ?? 4;
        var calculator = new NerdbankCalculator(version.Text, offset, padding, commit => readCommitted(commit, path));

        var import = new Import(PreviousTool.Nerdbank, proposal, files.Folder)
        {
            PreviousVersion = calculator.Of,
            UsesUpPatch = usesUpPatch,
        };
        var assemblyVersion = Counterpart.Key(AssemblyVersions.AssemblyKey, "{Major}.{Minor}.0.0");
        import = import.With(files.OriginOf(path, version), assemblyVersion);
        foreach (var file in Enumerable.Reverse(chain))
        {
            import = WithFile(import, file, files);
        }

        foreach (var property in build.Properties.Where(property => property.Is("GitVersionBaseDirectory")))
        {
            import = import.WithStep(property.Origin.Deletion);
        }

        var uses = build.Uses(IsItsOwn, "GetBuildVersion");
        return import.With(uses, _ => new Counterpart.Replaced("the target GitSemver or one of its properties"));
    }

    /// <summary>Whether a version.json is this tool's. Many other programs have a file of that name.</summary>
    public static bool IsUsed(string path, SetupFiles files) =>
        HasMarks(files.Read(path)) || files.Mentions.InScripts(PreviousTool.Nerdbank.InScript).Count > 0;

    private static bool HasMarks(string json) =>
        json.Contains(Name, StringComparison.OrdinalIgnoreCase)
        || OwnVersion().IsMatch(json)
        || OwnKeys.Any(key => json.Contains($"\"{key}\"", StringComparison.OrdinalIgnoreCase));

    private static IEnumerable<Counterpart> CounterpartsOf(DataValue value, VersionFile file, string folder) =>
        value.Key switch
        {
            [] or ["version" or "inherit" or "$schema" or "versionHeightOffset" or "buildNumberOffset", ..] => [],
            ["assemblyVersion", ..] => [Counterpart.Key(AssemblyVersions.AssemblyKey, AssemblyVersionOf(file.Values))],
            ["pathFilters", ..] => PathSettingsOf(file, folder),
            ["release", "tagName"] when value.Text.EndsWith("{version}", StringComparison.Ordinal) =>
                [Counterpart.Key("tag-prefix", value.Text[..^"{version}".Length])],
            ["release", "branchName"] => [Counterpart.Key("release-branch", BranchPatternOf(value.Text))],
            ["publicReleaseRefSpec", ..] => [new Counterpart.Missing("a release is a tagged commit")],
            _ => [new Counterpart.Missing()],
        };

    private static bool IsItsOwn(string property) =>
        PropertyStarts.Any(start => property.StartsWith(start, StringComparison.Ordinal));

    private static int? Number(List<VersionFile> chain, params string[] key) =>
        NerdbankJson.Number(chain.Select(file => file.Values.At(key)?.Text).FirstOrDefault(text => text is not null));

    /// <summary>The nearest file, and those that it inherits from.</summary>
    private static List<VersionFile> Chain(SetupFiles files)
    {
        List<VersionFile> chain = [];
        foreach (var path in files.Above(FileName).Where(path => chain.Count > 0 || IsUsed(path, files)))
        {
            var values = files.Values(path, NerdbankJson.Read);
            chain.Add(new VersionFile(path, values));
            if (values.At("inherit")?.Text != "true")
            {
                break;
            }
        }

        return chain;
    }

    private static Import WithFile(Import import, VersionFile file, SetupFiles files)
    {
        // These two objects have a setting in each member. Any other object or list is one setting.
        static bool IsMember(DataValue value) => value.Key is ["release" or "assemblyVersion", _, ..];
        foreach (var value in file.Values.DistinctBy(value => value.Key.ElementAtOrDefault(IsMember(value) ? 1 : 0)))
        {
            var origin = files.OriginOf(file.Path, value);
            origin = IsMember(value) ? origin : origin with { Name = value.Key.FirstOrDefault("") };
            foreach (var counterpart in CounterpartsOf(value, file, files.Folder))
            {
                import = import.With(origin, counterpart);
            }
        }

        return import.WithStep(Origin.OfFile(files.Shown(file.Path)).Deletion);
    }

    private static string BranchPatternOf(string name) =>
        name.Replace("v{version}", "{line}", StringComparison.Ordinal)
            .Replace("{version}", "{line}", StringComparison.Ordinal);

    private static string AssemblyVersionOf(List<DataValue> values)
    {
        if (
            (values.At("assemblyVersion") ?? values.At("assemblyVersion", "version"))?.Text is { } literal
            && values.At("assemblyVersion", "precision")?.Text is null or "major" or "minor"
        )
        {
            return string.Join('.', literal.Split('.').Concat(["0", "0", "0"]).Take(4));
        }

        return values.At("assemblyVersion", "precision")?.Text switch
        {
            "major" => "{Major}.0.0.0",
            "build" or "revision" => "{Major}.{Minor}.{Patch}.0",
            _ => "{Major}.{Minor}.0.0",
        };
    }

    /// <summary>
    /// A filter is relative to its file, unless it starts at the root with / or :/. One with :! or :^ excludes.
    /// </summary>
    private static IEnumerable<Counterpart> PathSettingsOf(VersionFile file, string folder)
    {
        static bool Excludes(string filter) => filter is [':', '!' or '^', ..];
        string Relative(string filter)
        {
            var path = Excludes(filter) ? filter[2..] : filter.TrimStart(':');
            var from = path is ['/' or '\\', ..] ? "" : RepoPath.Parent(file.Path);
            return RepoPath.Relative(RepoPath.Resolve(from, path) ?? "", folder);
        }

        var filters = file.Values.Under("pathFilters").Select(filter => filter.Text).ToList();
        if (filters.FindAll(filter => !Excludes(filter)) is [_, ..] included)
        {
            yield return Counterpart.Key("paths", [.. included.Select(Relative)]);
        }

        if (filters.FindAll(Excludes) is [_, ..] excluded)
        {
            yield return Counterpart.Key("ignore-paths", [.. excluded.Select(filter => "/" + Relative(filter))]);
        }
    }

    // The height, or a prerelease that leaves the third number to it.
    [GeneratedRegex("""\{height\}|"version"\s*:\s*"[0-9]+\.[0-9]+-""")]
    private static partial Regex OwnVersion();

    private sealed record VersionFile(string Path, List<DataValue> Values);
}

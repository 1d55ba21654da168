using System.Globalization;
using GitSemver.Git.History;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Setup.Migration;

/// <summary>Nerdbank.GitVersioning's version.json.</summary>
internal static class NerdbankImporter
{
    public const string FileName = "version.json";

    private const string Name = "Nerdbank.GitVersioning",
        Placeholder = "{height}";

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
        var (path, values) = chain.Find(file => file.Values.At("version") is not null);
        if (path is null || !(isNamed || !build.HasProjects || build["Version"] is null))
        {
            return null;
        }

        var import = new Import(PreviousTool.Nerdbank, proposal, files.Folder);
        var version = values.At("version")!;
        import.Set(AssemblyVersions.AssemblyKey, files.OriginOf(path, version), "{Major}.{Minor}.0.0");
        foreach (var file in Enumerable.Reverse(chain))
        {
            Take(file.Path, file.Values, files, import);
            import.DeleteFile(files.Shown(file.Path));
        }

        build.Properties.FindAll(property => property.Is("GitVersionBaseDirectory"))
            .ForEach(property => import.Delete(property.Origin));
        foreach (
            var use in build.Uses(
                name => PropertyStarts.Any(start => name.StartsWith(start, StringComparison.Ordinal)),
                "GetBuildVersion"
            )
        )
        {
            import.Do(use, $"replace {use.Name} by the target GitSemver or one of its properties");
        }

        int? Number(params string[] key) =>
            int.TryParse(
                chain.Select(file => file.Values.At(key)?.Text).FirstOrDefault(text => text is not null),
                NumberStyles.AllowLeadingSign,
                CultureInfo.InvariantCulture,
                out var number
            )
                ? number
                : null;
        long added = Number("versionHeightOffset") ?? Number("buildNumberOffset") ?? 0;
        int? padding =
            Number("nugetPackageVersion", "semVer") == 2 ? null : Number("semVer1NumericIdentifierPadding") ?? 4;
        string? TextAt(Commit commit) => VersionIn(readCommitted(commit, path));
        import.UsesUpPatch = !version.Text.Contains(Placeholder, StringComparison.Ordinal);

        // A build that is no public release has its commit's id after the height, so only the next height is above it.
        added += import.UsesUpPatch || chain.Exists(file => file.Values.Under("publicReleaseRefSpec").Any()) ? 0 : 1;
        import.FindFloor = facts =>
            (facts.Commit == facts.Clone.Head ? version.Text : TextAt(facts.Commit)) is { } text
                ? Spelled(VersionAt(text, Math.Max(0, added + Height(facts.Commit, text, TextAt))), padding)
                : null;
        return import;
    }

    /// <summary>Its packages follow SemVer 1 by default: beta.7 is beta-0007, which sorts above every beta.N.</summary>
    private static SemanticVersion? Spelled(SemanticVersion? version, int? padding)
    {
        if (version is not { IsPrerelease: true } || padding is not { } width)
        {
            return version;
        }

        var parts = version
            .Prerelease.Split('.')
            .Select(part => part.All(char.IsAsciiDigit) ? part.PadLeft(Math.Clamp(width, 1, 6), '0') : part);
        var prerelease = string.Join('-', parts);
        return Names.Prereleases.IsValid(prerelease) ? version.WithPrerelease(prerelease) : version;
    }

    private static string? VersionIn(byte[]? file)
    {
        try
        {
            return file is null ? null : JsonValues.Read(TextFile.Decode(file).Text).At("version")?.Text;
        }
        catch (SyntaxException)
        {
            return null;
        }
    }

    /// <summary>The nearest file, and those that it inherits from.</summary>
    private static List<(string Path, List<DataValue> Values)> Chain(SetupFiles files)
    {
        List<(string, List<DataValue>)> chain = [];
        foreach (var path in files.Above(FileName))
        {
            var values = files.Values(path, JsonValues.Read);
            chain.Add((path, values));
            if (values.At("inherit")?.Text != "true")
            {
                break;
            }
        }

        return chain;
    }

    private static void Take(string path, List<DataValue> values, SetupFiles files, Import import)
    {
        foreach (
            var value in values.DistinctBy(value =>
                value.Key is ["release" or "assemblyVersion", var inner, ..] ? inner : value.Key.FirstOrDefault()
            )
        )
        {
            var origin = files.OriginOf(path, value);
            switch (value.Key)
            {
                case ["assemblyVersion", ..]:
                    import.Set(AssemblyVersions.AssemblyKey, origin, AssemblyVersionOf(values));
                    break;
                case ["pathFilters", ..]:
                    TakeFilters(
                        [.. values.Under("pathFilters").Select(filter => filter.Text)],
                        RepoPath.Parent(path),
                        files.Folder,
                        origin with
                        {
                            Name = "pathFilters",
                        },
                        import
                    );
                    break;
                case ["release", "tagName"] when value.Text.EndsWith("{version}", StringComparison.Ordinal):
                    import.Set("tag-prefix", origin, value.Text[..^"{version}".Length]);
                    break;
                case ["release", "branchName"]:
                    import.Set(
                        "release-branch",
                        origin,
                        value
                            .Text.Replace("v{version}", "{line}", StringComparison.Ordinal)
                            .Replace("{version}", "{line}", StringComparison.Ordinal)
                    );
                    break;
                case ["publicReleaseRefSpec", ..]:
                    import.Lacks(origin with { Name = value.Key[0] }, "a release is a tagged commit");
                    break;
                case [not ("version" or "inherit" or "$schema" or "versionHeightOffset" or "buildNumberOffset"), ..]:
                    import.Lacks(value.Key[0] == "release" ? origin : origin with { Name = value.Key[0] });
                    break;
            }
        }
    }

    private static string AssemblyVersionOf(List<DataValue> values)
    {
        if (
            (values.At("assemblyVersion") ?? values.At("assemblyVersion", "version"))?.Text is { } literal
            && values.At("assemblyVersion", "precision")?.Text is null or "major" or "minor"
        )
        {
            return string.Join('.', literal.Split('.').Concat(["0", "0", "0"]).Take(4));
        }

        return values.At("assemblyVersion", "precision")?.Text.ToLowerInvariant() switch
        {
            "major" => "{Major}.0.0.0",
            "build" or "revision" => "{Major}.{Minor}.{Patch}.0",
            _ => "{Major}.{Minor}.0.0",
        };
    }

    /// <summary>
    /// A filter is relative to its file, unless it starts at the root with / or :/. One with :! or :^ excludes.
    /// </summary>
    private static void TakeFilters(
        List<string> filters,
        string from,
        string folder,
        Origin origin,
        Import import
    )
    {
        static bool Excludes(string filter) => filter is [':', '!' or '^', ..];
        string Relative(string filter)
        {
            var path = Excludes(filter) ? filter[2..] : filter.TrimStart(':');
            return RepoPath.Relative(RepoPath.Resolve(path is ['/' or '\\', ..] ? "" : from, path) ?? "", folder);
        }

        if (filters.Exists(filter => !Excludes(filter)))
        {
            import.Set("paths", origin, [.. filters.Where(filter => !Excludes(filter)).Select(Relative)]);
        }

        if (filters.Exists(Excludes))
        {
            import.Set("ignore-paths", origin, [.. filters.Where(Excludes).Select(filter => "/" + Relative(filter))]);
        }
    }

    /// <summary>
    /// The longest path through commits with the same numbers in the file. Path filters could only shorten it.
    /// </summary>
    private static int Height(Commit head, string version, Func<Commit, string?> versionAt)
    {
        static string? Numbers(string? text) => text?.Split('-', '+')[0];
        HashSet<Commit> met = [head];
        List<Commit> same = [];
        for (var pending = new Stack<Commit>(met); pending.TryPop(out var commit);)
        {
            if (Numbers(versionAt(commit)) == Numbers(version))
            {
                same.Add(commit);
                commit.Parents.Where(met.Add).ToList().ForEach(pending.Push);
            }
        }

        Dictionary<Commit, int> heights = [];
        foreach (var commit in Enumerable.Reverse(Topology.ChildrenFirst(same)))
        {
            heights[commit] =
                1 + commit.Parents.Select(parent => heights.GetValueOrDefault(parent)).DefaultIfEmpty().Max();
        }

        return heights.GetValueOrDefault(head);
    }

    /// <summary>The height stands where the file says, or else as the third number if that is left open.</summary>
    private static SemanticVersion? VersionAt(string version, long height)
    {
        var numbers = version.Split('-', '+')[0];
        var text =
            version.Contains(Placeholder, StringComparison.Ordinal) || numbers.Count(c => c == '.') > 1
                ? version.Replace(Placeholder, $"{height}", StringComparison.Ordinal)
                : $"{numbers}.{height}{version[numbers.Length..]}";
        return SemanticVersion.TryCoerce(text, out var parsed) ? parsed.WithBuild("") : null;
    }
}

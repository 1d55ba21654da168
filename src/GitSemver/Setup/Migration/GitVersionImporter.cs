using System.Text.RegularExpressions;
using GitSemver.Git.Messages;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Setup.Migration;

/// <summary>GitVersion.yml, and the defaults of GitVersion 5 and later.</summary>
internal static partial class GitVersionImporter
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
        var import = new Import(PreviousTool.GitVersion, proposal, files.Folder)
        {
            PreviousVersion = new GitVersionCalculator(values, isVersion5, messages).Of,
        };
        if (build.HasProjects || path is not null || references.Count > 0)
        {
            var assemblyVersion = Counterpart.Key(AssemblyVersions.AssemblyKey, "{Major}.{Minor}.{Patch}.0");
            import = import.With(new Origin(place, "GitVersion's default"), assemblyVersion);
        }

        if (path is not null)
        {
            // A format overrides a scheme, and a branch's value the general one.
            foreach (var value in values.OrderBy(value => value.Key.Length).ThenBy(IsFormat))
            {
                import = import.With(files.OriginOf(path, value), CounterpartOf(value));
            }

            import = import.WithStep(Origin.OfFile(files.Shown(path)).Deletion);
        }

        var uses = build.Uses(IsItsOwn, "GetVersion", "RunGitVersion");
        import = import.With(uses, _ => new Counterpart.Replaced("the target GitSemver or one of its properties"));
        if (references.Count == 0 || files.Folder.Length == 0)
        {
            return import;
        }

        var settings = import.Proposal.Settings;
        var hasPrefix = settings.TagPrefix != proposal.Settings.TagPrefix;
        return import with { AlsoUnder = hasPrefix ? settings : settings with { TagPrefix = null } };
    }

    private static Counterpart CounterpartOf(DataValue value) =>
        value.Key switch
        {
            ["tag-prefix"] when AnyV().IsMatch(value.Text) => Counterpart.Nothing,
            ["tag-prefix"] when PrefixOf(value.Text) is { } prefix => Counterpart.Key("tag-prefix", prefix),
            ["next-version"] => Counterpart.Key("minimum", value.Text.Split('-')[0]),
            ["increment"] or ["branches", "main" or "master", "increment"] when value.Text is "Minor" or "Patch" =>
                Counterpart.Key("bump", value.Text),
            ["assembly-versioning-scheme"] when value.Text != "None" =>
                Counterpart.Key(AssemblyVersions.AssemblyKey, SchemeOf(value.Text)),
            ["assembly-file-versioning-scheme"] when value.Text != "None" =>
                Counterpart.Key(AssemblyVersions.FileKey, SchemeOf(value.Text)),
            ["assembly-versioning-format"] => Counterpart.Key(AssemblyVersions.AssemblyKey, TemplateOf(value.Text)),
            ["assembly-file-versioning-format"] => Counterpart.Key(AssemblyVersions.FileKey, TemplateOf(value.Text)),
            ["assembly-informational-format"] =>
                Counterpart.Key(AssemblyVersions.InformationalKey, TemplateOf(value.Text)),
            _ => new Counterpart.Missing(),
        };

    private static bool IsItsOwn(string property) => property.StartsWith("GitVersion_", StringComparison.Ordinal);

    private static bool IsFormat(DataValue value) =>
        value.Key is [.., var key] && key.EndsWith("-format", StringComparison.Ordinal);

    /// <summary>Null for a pattern that matches more than one prefix.</summary>
    private static string? PrefixOf(string pattern)
    {
        if (PlainPrefix().Match(pattern) is not { Success: true } plain)
        {
            return null;
        }

        var text = plain.Groups["text"].Value.Replace("\\", "", StringComparison.Ordinal);
        return plain.Groups["v"].Success ? text + "v" : text;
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

    [GeneratedRegex(@"^\^?(?:\[vV\]\??|v\?|)$", AnyCase)]
    private static partial Regex AnyV();

    [GeneratedRegex(@"^\^?(?<text>(?:[\w/@-]|\\?\.|\\[/-])*)(?<v>\[vV\])?$")]
    private static partial Regex PlainPrefix();

    [GeneratedRegex(@"\{(?:CommitsSinceVersionSource|VersionSourceDistance)(?: ?\?\? ?0)?\}")]
    private static partial Regex Height();
}

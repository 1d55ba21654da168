using System.Text.RegularExpressions;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Setup.Migration;

/// <summary>The settings of semantic-release, where they are JSON or YAML.</summary>
internal static partial class SemanticReleaseImporter
{
    private const string Analyzer = "@semantic-release/commit-analyzer";
    private const string Placeholder = "${version}";

    private static readonly string[] DataFiles =
    [
        ".releaserc",
        ".releaserc.json",
        ".releaserc.yaml",
        ".releaserc.yml",
    ];

    private static readonly string[] ScriptFiles =
    [
        .. from name in (string[])[".releaserc", "release.config"]
           from extension in (string[])["js", "cjs", "mjs", "ts"]
           select $"{name}.{extension}",
    ];

    public static Import? Read(SetupFiles files, Proposal proposal)
    {
        var import = new Import(PreviousTool.SemanticRelease, proposal, files.Folder);
        if (files.Above(DataFiles).FirstOrDefault() is { } path)
        {
            var isJson = files.Read(path).TrimStart().StartsWith('{');
            var values = files.Values(path, isJson ? JsonValues.Read : YamlValues.Read);
            return WithValues(import, values, value => files.OriginOf(path, value))
                .WithStep(Origin.OfFile(files.Shown(path)).Deletion);
        }

        if (files.Above(ScriptFiles).FirstOrDefault() is { } script)
        {
            const string Advice = "this is a script, so carry its branches, tagFormat and releaseRules over by hand";
            return import.WithStep(Origin.OfFile(files.Shown(script)).Step(Advice));
        }

        var manifest = files.Manifests.Find(RepoPath.Join(files.Folder, "package.json"));
        var own = manifest?.Values.Under("release").Select(value => value with { Key = value.Key[1..] }).ToList() ?? [];
        if (!own.Exists(value => value.Key is ["branches" or "plugins" or "tagFormat" or "extends", ..]))
        {
            return null;
        }

        return WithValues(import, own, value => files.OriginOf(manifest!.Path, value))
            .WithStep((files.OriginOf(manifest!.Path, own[0]) with { Name = "release" }).Deletion);
    }

    private static Import WithValues(Import import, List<DataValue> values, Func<DataValue, Origin> originOf)
    {
        foreach (var value in values.DistinctBy(SettingOf))
        {
            var origin = originOf(value) with { Name = value.Key is ["plugins", ..] ? value.Text : SettingOf(value) };
            import = value.Key is ["tagFormat"]
                ? WithTagFormat(import, origin, value.Text)
                : import.With(origin, CounterpartOf(value));
        }

        return WithRules(WithBranches(import, values, originOf), values, originOf);
    }

    /// <summary>Each plug-in is one setting, and so is each other key at the top.</summary>
    private static string SettingOf(DataValue value) =>
        value.Key is ["plugins", var index, ..] ? $"plugins.{index}" : value.Key.FirstOrDefault("");

    private static Counterpart CounterpartOf(DataValue value) =>
        (value.Key, value.Text) switch
        {
            ([] or ["$schema" or "branches" or "branch" or "releaseRules" or "repositoryUrl", ..], _) =>
                Counterpart.Nothing,
            (["plugins", ..], Analyzer or "@semantic-release/release-notes-generator") => Counterpart.Nothing,
            (["plugins", ..], "@semantic-release/changelog" or "@semantic-release/git") =>
                new Counterpart.Replaced("`git semver prepare`"),
            (["plugins", ..], "@semantic-release/npm") =>
                new Counterpart.Replaced("`git semver stamp package.json` and `npm publish`"),
            (["plugins", ..], _) => new Counterpart.Missing("make it a step of your pipeline"),
            (["extends", ..], _) => new Counterpart.Missing("carry the shared settings over by hand"),
            _ => new Counterpart.Missing(),
        };

    private static Import WithTagFormat(Import import, Origin origin, string format)
    {
        var parts = format.Split(Placeholder);
        if (parts is not [var prefix, var suffix] || parts.Any(part => TagName.BeforePlaceholder(part) is not null))
        {
            return import.With(origin, new Counterpart.Missing("set `tag-prefix` to the text before the numbers"));
        }

        return import
            .With(origin, prefix == "v" ? Counterpart.Nothing : Counterpart.Key("tag-prefix", prefix))
            .With(origin, suffix == "" ? Counterpart.Nothing : Counterpart.Key("tag-suffix", suffix));
    }

    private static Import WithBranches(Import import, List<DataValue> values, Func<DataValue, Origin> originOf)
    {
        var all = values.Under("branches").Concat(values.Under("branch")).ToList();
        List<string> mains = [];
        List<SettingItem> channels = [];
        foreach (var branch in all.GroupBy(value => value.Key is [_, [>= '0' and <= '9', ..] index, ..] ? index : ""))
        {
            DataValue? Field(string key) => branch.FirstOrDefault(value => value.Key[^1] == key);
            var name = (Field("name") ?? branch.First()).Text;
            var label = Field("prerelease")?.Text is { } text and not "false" ? text : null;
            label = label == "true" ? name : label;
            var origin = originOf(branch.First()) with { Name = $"the branch {name}" };
            if (label is null && (MaintenanceBranches.IsName(name) || name.Contains("[0-9]", StringComparison.Ordinal)))
            {
                continue;
            }

            if (ExtendedGlob().IsMatch(name) || Field("range") is not null || (label is not null && !IsLabel(label)))
            {
                import = import.With(origin, new Counterpart.Missing("set `main-branches` or `channels` by hand"));
            }
            else if (label is null)
            {
                mains.Add(name);
            }
            else
            {
                channels.Add(new SettingItem(label, origin.Place, name));
            }
        }

        Origin Branches() => originOf(all[0]) with { Name = "branches" };
        var hasOtherMains = mains.Except(import.Proposal.Settings.MainBranches).Any();
        import = hasOtherMains ? import.With(Branches(), Counterpart.Key("main-branches", [.. mains])) : import;
        return channels.Count > 0 ? import.WithSetting(Branches(), "channels", channels) : import;
    }

    private static bool IsLabel(string text) => Prereleases.IsValid(text) && !char.IsAsciiDigit(text[^1]);

    /// <summary>A rule for a type stands in place of the default for that type.</summary>
    private static Import WithRules(Import import, List<DataValue> values, Func<DataValue, Origin> originOf)
    {
        var all = values.FindAll(value => value.Key.Contains("releaseRules"));
        var minor = import.Proposal.Settings.MinorTypes.ToList();
        var patch = import.Proposal.Settings.PatchTypes.ToList();
        foreach (var rule in all.GroupBy(value => string.Join('.', value.Key[..^1])))
        {
            var release = rule.FirstOrDefault(value => value.Key[^1] == "release")?.Text;
            var condition = rule.Where(value => value.Key[^1] != "release").ToList() is [var only] ? only : null;
            switch (condition?.Key[^1], condition?.Text.ToLowerInvariant(), release)
            {
                case ("breaking", "true", "major") or ("revert", "true", "patch"):
                    break;
                case ("type", { } type, "minor" or "patch" or "false") when TypeName().IsMatch(type):
                    minor = Listing(minor, type, release == "minor");
                    patch = Listing(patch, type, release == "patch");
                    break;
                default:
                    var parts = rule.Select(value => $"{value.Key[^1]}: {value.Text}");
                    var origin = originOf(rule.First()) with { Name = $"the rule {{{string.Join(", ", parts)}}}" };
                    import = import.With(origin, new Counterpart.Missing("only types decide, up to a minor"));
                    break;
            }
        }

        if (all.Count == 0)
        {
            return import;
        }

        var rules = originOf(all[0]) with { Name = "releaseRules" };
        return import
            .With(rules, Counterpart.Key("minor-types", [.. minor]))
            .With(rules, Counterpart.Key("patch-types", [.. patch]));
    }

    private static List<string> Listing(List<string> types, string type, bool isListed) =>
        [.. isListed ? types.Union([type]) : types.Except([type])];

    [GeneratedRegex("[(){}|]")]
    private static partial Regex ExtendedGlob();

    [GeneratedRegex("^[a-z][a-z0-9-]*$")]
    private static partial Regex TypeName();
}

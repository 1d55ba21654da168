using GitSemver.Text;

namespace GitSemver.Setup.Migration;

/// <summary>The settings of release-please.</summary>
internal static class ReleasePleaseImporter
{
    /// <param name="config">Its file.</param>
    /// <param name="files">The work tree.</param>
    /// <param name="proposal">The settings so far.</param>
    /// <param name="prefix">That of the folder's tags; null where it is not known.</param>
    public static Import Read(ReleasePleaseConfig config, SetupFiles files, Proposal proposal, string? prefix)
    {
        var file = Origin.OfFile(files.Shown(ReleasePleaseConfig.FileName));
        var tool = file with { Name = PreviousTool.ReleasePlease.Name };
        var import = new Import(PreviousTool.ReleasePlease, proposal, files.Folder)
            .With(tool, Counterpart.Key("release-pull-request", "true"))
            .With(tool, prefix is null or "v" ? Counterpart.Nothing : Counterpart.Key("tag-prefix", prefix));
        foreach (var setting in config.SettingsOf(files.Folder).GroupBy(SettingOf))
        {
            var name = NameOf([.. setting]);
            var origin = files.OriginOf(ReleasePleaseConfig.FileName, setting.First()) with { Name = name };
            foreach (var counterpart in CounterpartsOf(name, [.. setting], files.Folder))
            {
                import = import.With(origin, counterpart);
            }
        }

        import = import.WithStep(file.Deletion);
        var versions = Origin.OfFile(files.Shown(ReleasePleaseConfig.VersionsFileName));
        return config.Versions.Count > 0 ? import.WithStep(versions.Deletion) : import;
    }

    /// <summary>For the action without a file of settings; null where no pipeline uses it.</summary>
    public static Import? ReadPipelines(SetupFiles files, Proposal proposal)
    {
        var tool = PreviousTool.ReleasePlease;
        if (files.Mentions.InScripts(tool.InScript) is not [var use, ..])
        {
            return null;
        }

        var origin = new Origin($"{files.Shown(use.Path)}:{use.Lines[0].Number}", tool.Name);
        return new Import(tool, proposal, files.Folder).With(origin, Counterpart.Key("release-pull-request", "true"));
    }

    private static Counterpart[] CounterpartsOf(string name, List<DataValue> values, string folder) =>
        (name, values[0].Text) switch
        {
            ("component" or "package-name" or "tag-separator" or "include-component-in-tag" or "include-v-in-tag", _) =>
                [],
            ("$schema" or "release-type" or "bootstrap-sha" or "last-release-sha", _) => [],
            ("versioning", "default") or ("bump-minor-pre-major", "true") or ("changelog-path", "CHANGELOG.md") => [],
            ("exclude-paths", _) => [new Counterpart.Replaced("`ignore-paths`")],
            ("bump-minor-pre-major", _) => [new Counterpart.Missing("before 1.0, a breaking change is a minor")],
            ("bump-patch-for-minor-pre-major", var flag) =>
                [Counterpart.Key("initial-features", flag == "true" ? "patch" : "minor")],
            ("initial-version", var version) => [Counterpart.Key("minimum", version)],
            ("node-workspace" or "cargo-workspace", _) => [],
            ("linked-versions", _) => [new Counterpart.Missing("give those projects one `tag-prefix`")],
            ("extra-files", _) => [ForExtraFiles(values, folder)],
            (_, "false") => [],
            ("prerelease", _) => [new Counterpart.Missing("set `channels`")],
            ("release-as", _) => [new Counterpart.Missing("add a commit with a Release-As footer")],
            _ => [new Counterpart.Missing()],
        };

    /// <summary>Our marks differ, so a file is of use in <c>version-files</c> only once it has them.</summary>
    private static Counterpart.Replaced ForExtraFiles(List<DataValue> values, string folder)
    {
        var paths =
            from value in values
            where value.Key is [_, _] or [_, _, "path"]
            select value.Text.StartsWith('/') ? RepoPath.Relative(value.Text[1..], folder) : value.Text;
        var list = string.Join(", ", paths.Distinct());
        return new Counterpart.Replaced($"`version-files: [{list}]`, and mark the lines with `gitsemver: {{SemVer}}`");
    }

    /// <summary>Each plug-in is one setting, and so is each other key.</summary>
    private static string SettingOf(DataValue value) =>
        value.Key is ["plugins", var index, ..] ? $"plugins.{index}" : value.Key[0];

    private static string NameOf(List<DataValue> setting) =>
        setting[0].Key is ["plugins", _, ..]
            ? (setting.Find(value => value.Key is [_, _, "type"]) ?? setting[0]).Text
            : setting[0].Key[0];
}

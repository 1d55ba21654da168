using System.Text.RegularExpressions;
using GitSemver.Settings;

namespace GitSemver.Setup.Migration;

/// <summary>MinVer's properties.</summary>
internal static partial class MinVerImporter
{
    private const string Name = "MinVer";

    public static Import? Read(BuildFiles build, SetupFiles files, Proposal proposal)
    {
        var properties = build.Properties.FindAll(property => IsItsOwn(property.Origin.Name));
        var isUsed = build.ReferencesTo(Name).Count + properties.Count > 0 || files.Installs(PreviousTool.MinVer);

        // A pipeline that installs it says nothing about a package of another ecosystem.
        if (!isUsed || (files.Folder.Length > 0 && !build.HasProjects && properties.Count == 0))
        {
            return null;
        }

        var import = new Import(PreviousTool.MinVer, proposal, files.Folder);
        Dictionary<string, string?> values = new(StringComparer.OrdinalIgnoreCase);
        foreach (var alike in properties.GroupBy(property => property.Origin.Name.ToLowerInvariant()))
        {
            // For one package the innermost file decides. A whole solution's projects must agree.
            var becomesKey = CounterpartOf(alike.First() with { Value = "" }) is Counterpart.Setting;
            if (files.Folder.Length > 0 || !becomesKey || Agree([.. alike], build))
            {
                import = alike.Aggregate(import, WithProperty);
                values[alike.Key[Name.Length..]] = alike.Last().Value;
            }
            else
            {
                import = alike.Aggregate(import, WithDisagreement);
            }
        }

        import = build.Properties.Aggregate(import, WithAssemblyVersion);
        import = import.With(build.Uses(IsItsOwn, Name), CounterpartOfUse);
        return import with { PreviousVersion = RulesOf(values).Of };
    }

    private static Counterpart CounterpartOf(BuildProperty property) =>
        (property.Origin.Name[Name.Length..].ToLowerInvariant(), property.Value) switch
        {
            ("tagprefix", { } prefix) => Counterpart.Key("tag-prefix", prefix),
            ("autoincrement", { } level) when level.Equals("major", StringComparison.OrdinalIgnoreCase) =>
                new Counterpart.Missing("raise `minimum` after each major release"),
            ("autoincrement", { } level) => Counterpart.Key("bump", level),
            ("minimummajorminor", { } minimum) => Counterpart.Key("minimum", minimum),
            ("defaultprereleaseidentifiers", { } label) => Counterpart.Key("label", label),
            ("defaultprereleasephase", { } phase) => Counterpart.Key("label", phase + ".0"),
            ("buildmetadata", _) => new Counterpart.Renamed("GitSemverMetadata"),
            ("versionoverride", _) => new Counterpart.Renamed("GitSemverOverride"),
            ("skip", _) => new Counterpart.Renamed("GitSemverSkip"),
            ("verbosity", _) => Counterpart.Nothing,
            (_, null) => new Counterpart.Missing("only MSBuild knows its value"),
            _ => new Counterpart.Missing(),
        };

    private static Counterpart CounterpartOfUse(Origin use) =>
        use.Name.ToLowerInvariant() switch
        {
            "the target minver" => new Counterpart.Replaced("the target GitSemver"),
            "$(minverversion)" => new Counterpart.Replaced("$(GitSemverSemVer)"),
            "$(minvermajor)" => new Counterpart.Replaced("$(GitSemverMajor)"),
            "$(minverminor)" => new Counterpart.Replaced("$(GitSemverMinor)"),
            "$(minverpatch)" => new Counterpart.Replaced("$(GitSemverPatch)"),
            "$(minverprerelease)" => new Counterpart.Replaced("$(GitSemverPrerelease)"),
            "$(minverbuildmetadata)" => new Counterpart.Replaced("$(GitSemverMetadata)"),
            "$(minverversionoverride)" => new Counterpart.Replaced("$(GitSemverOverride)"),
            "$(minverskip)" => new Counterpart.Replaced("$(GitSemverSkip)"),

            // A setting moves to a file that MSBuild does not read.
            _ => new Counterpart.Missing("write its value here, or use a property of your own"),
        };

    private static bool IsItsOwn(string property) => OwnProperty().IsMatch(property);

    private static bool Agree(List<BuildProperty> alike, BuildFiles build) =>
        alike.All(property => property.Value == alike[0].Value && !(property.NamesProject && build.HasSeveralProjects));

    private static Import WithProperty(Import import, BuildProperty property)
    {
        var counterpart = CounterpartOf(property);
        import = import.With(property.Origin, counterpart);
        return counterpart is Counterpart.Renamed ? import : import.WithStep(property.Origin.Deletion);
    }

    private static Import WithDisagreement(Import import, BuildProperty property) =>
        import.WithStep(
            property.Origin.Step(
                $"{property.Origin.Name} differs among the projects, so run `git semver init --all` before you "
                    + "delete it"
            )
        );

    private static MinVerCalculator RulesOf(Dictionary<string, string?> values)
    {
        var label =
            values.GetValueOrDefault("DefaultPreReleaseIdentifiers")
            ?? $"{values.GetValueOrDefault("DefaultPreReleasePhase") ?? "alpha"}.0";
        return new MinVerCalculator(
            values.GetValueOrDefault("TagPrefix") ?? "",
            values.GetValueOrDefault("AutoIncrement") ?? "patch",
            SemanticVersion.TryCoerce(values.GetValueOrDefault("MinimumMajorMinor"), out var minimum) ? minimum : null,
            Names.Prereleases.IsValid(label) ? label : "alpha.0"
        );
    }

    /// <summary>MinVer's manual has people set these in a target of their own.</summary>
    private static Import WithAssemblyVersion(Import import, BuildProperty property)
    {
        var isAssemblyVersion = property.Is("AssemblyVersion") || property.Is("FileVersion");
        if (!isAssemblyVersion || !property.IsInTarget || !Numbers().IsMatch(property.Written))
        {
            return import;
        }

        var key = property.Is("FileVersion") ? AssemblyVersions.FileKey : AssemblyVersions.AssemblyKey;
        return import.With(property.Origin, Counterpart.Key(key, Numbers().Replace(property.Written, "{$1}")));
    }

    [GeneratedRegex(
        "^MinVer(?:AutoIncrement|BuildMetadata|DefaultPreRelease(?:Identifiers|Phase)|IgnoreHeight|MinimumMajorMinor"
            + "|Skip|TagPrefix|Verbosity|Version(?:Override)?|Major|Minor|Patch|PreRelease)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OwnProperty();

    [GeneratedRegex(@"\$\(MinVer(Major|Minor|Patch)\)")]
    private static partial Regex Numbers();
}

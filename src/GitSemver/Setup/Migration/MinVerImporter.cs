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
            var isAgreed =
                files.Folder.Length > 0
                || alike.All(property =>
                    property.Value == alike.First().Value && !(property.NamesProject && build.HasSeveralProjects)
                );
            foreach (var property in alike)
            {
                if (isAgreed)
                {
                    Take(property, import);
                    values[property.Origin.Name[Name.Length..]] = property.Value;
                }
                else
                {
                    import.Do(
                        property.Origin,
                        $"{property.Origin.Name} differs among the projects, so run `git semver init --all` before you "
                            + "delete it"
                    );
                }
            }
        }

        import.FindFloor = RulesOf(values).Of;
        TakeAssemblyVersions(build, import);
        foreach (var use in build.Uses(IsItsOwn, Name))
        {
            if (CounterpartOf(use.Name) is { } ours)
            {
                import.Do(use, $"replace {use.Name} by {ours}");
            }
            else
            {
                import.Lacks(use, "write its value here, or use a property of your own");
            }
        }

        return import;
    }

    /// <summary>Null for a setting, which moves to a file that MSBuild does not read.</summary>
    private static string? CounterpartOf(string use) =>
        use.ToLowerInvariant() switch
        {
            "the target minver" => "the target GitSemver",
            "$(minverversion)" => "$(GitSemverSemVer)",
            "$(minvermajor)" => "$(GitSemverMajor)",
            "$(minverminor)" => "$(GitSemverMinor)",
            "$(minverpatch)" => "$(GitSemverPatch)",
            "$(minverprerelease)" => "$(GitSemverPrerelease)",
            "$(minverbuildmetadata)" => "$(GitSemverMetadata)",
            "$(minverversionoverride)" => "$(GitSemverOverride)",
            "$(minverskip)" => "$(GitSemverSkip)",
            _ => null,
        };

    private static bool IsItsOwn(string property) => property.StartsWith(Name, StringComparison.OrdinalIgnoreCase);

    private static void Take(BuildProperty property, Import import)
    {
        var origin = property.Origin;
        switch (origin.Name[Name.Length..].ToLowerInvariant(), property.Value)
        {
            case ("tagprefix", { } prefix):
                import.Set("tag-prefix", origin, prefix);
                break;
            case ("autoincrement", { } level) when level.Equals("major", StringComparison.OrdinalIgnoreCase):
                import.Lacks(origin, "raise `minimum` after each major release");
                break;
            case ("autoincrement", { } level):
                import.Set("bump", origin, level);
                break;
            case ("minimummajorminor", { } minimum):
                import.Set("minimum", origin, minimum);
                break;
            case ("defaultprereleaseidentifiers", { } label):
                import.Set("label", origin, label);
                break;
            case ("defaultprereleasephase", { } phase):
                import.Set("label", origin, phase + ".0");
                break;
            case ("buildmetadata", _):
                import.Do(origin, $"rename {origin.Name} to GitSemverMetadata");
                return;
            case ("versionoverride", _):
                import.Do(origin, $"rename {origin.Name} to GitSemverOverride");
                return;
            case ("skip", _):
                import.Do(origin, $"rename {origin.Name} to GitSemverSkip");
                return;
            case (not "verbosity", _):
                import.Lacks(origin, property.Value is null ? "only MSBuild knows its value" : "");
                break;
        }

        import.Delete(origin);
    }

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
    private static void TakeAssemblyVersions(BuildFiles build, Import import)
    {
        foreach (
            var property in build.Properties.Where(property =>
                property.IsInTarget && Numbers().IsMatch(property.Written)
            )
        )
        {
            if (property.Is("AssemblyVersion") || property.Is("FileVersion"))
            {
                var key = property.Is("FileVersion") ? AssemblyVersions.FileKey : AssemblyVersions.AssemblyKey;
                import.Set(key, property.Origin, Numbers().Replace(property.Written, "{$1}"));
            }
        }
    }

    [GeneratedRegex(@"\$\(MinVer(Major|Minor|Patch)\)")]
    private static partial Regex Numbers();
}

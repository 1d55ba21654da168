using System.Text.RegularExpressions;
using GitSemver.Settings;

namespace GitSemver.Setup.Migration;

/// <summary>MinVer's properties.</summary>
internal static partial class FromMinVer
{
    private const string Name = "MinVer";

    public static Takeover? Read(BuildFiles build, SetupFiles files, Guess guess)
    {
        var properties = build.Properties.FindAll(property => IsItsOwn(property.Origin.Name));
        var isUsed = build.ReferencesTo(Name).Count + properties.Count > 0 || files.Installs(OldTool.MinVer);

        // A pipeline that installs it says nothing about a package of another ecosystem.
        if (!isUsed || (files.Folder.Length > 0 && !build.HasProjects && properties.Count == 0))
        {
            return null;
        }

        var takeover = new Takeover(OldTool.MinVer, guess, files.Folder);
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
                    Take(property, takeover);
                    values[property.Origin.Name[Name.Length..]] = property.Value;
                }
                else
                {
                    takeover.Do(
                        property.Origin,
                        $"{property.Origin.Name} differs among the projects, so run `git semver init --all` before you "
                            + "delete it"
                    );
                }
            }
        }

        takeover.FindFloor = RulesOf(values).Of;
        TakeAssemblyVersions(build, takeover);
        foreach (var use in build.Uses(IsItsOwn, Name))
        {
            if (CounterpartOf(use.Name) is { } ours)
            {
                takeover.Do(use, $"replace {use.Name} by {ours}");
            }
            else
            {
                takeover.Lacks(use, "write its value here, or use a property of your own");
            }
        }

        return takeover;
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

    private static void Take(SetProperty property, Takeover takeover)
    {
        var origin = property.Origin;
        switch (origin.Name[Name.Length..].ToLowerInvariant(), property.Value)
        {
            case ("tagprefix", { } prefix):
                takeover.Set("tag-prefix", origin, prefix);
                break;
            case ("autoincrement", { } level) when level.Equals("major", StringComparison.OrdinalIgnoreCase):
                takeover.Lacks(origin, "raise `minimum` after each major release");
                break;
            case ("autoincrement", { } level):
                takeover.Set("bump", origin, level);
                break;
            case ("minimummajorminor", { } minimum):
                takeover.Set("minimum", origin, minimum);
                break;
            case ("defaultprereleaseidentifiers", { } label):
                takeover.Set("label", origin, label);
                break;
            case ("defaultprereleasephase", { } phase):
                takeover.Set("label", origin, phase + ".0");
                break;
            case ("buildmetadata", _):
                takeover.Do(origin, $"rename {origin.Name} to GitSemverMetadata");
                return;
            case ("versionoverride", _):
                takeover.Do(origin, $"rename {origin.Name} to GitSemverOverride");
                return;
            case ("skip", _):
                takeover.Do(origin, $"rename {origin.Name} to GitSemverSkip");
                return;
            case (not "verbosity", _):
                takeover.Lacks(origin, property.Value is null ? "only MSBuild knows its value" : "");
                break;
        }

        takeover.Delete(origin);
    }

    private static MinVerVersion RulesOf(Dictionary<string, string?> values)
    {
        var label =
            values.GetValueOrDefault("DefaultPreReleaseIdentifiers")
            ?? $"{values.GetValueOrDefault("DefaultPreReleasePhase") ?? "alpha"}.0";
        return new MinVerVersion(
            values.GetValueOrDefault("TagPrefix") ?? "",
            values.GetValueOrDefault("AutoIncrement") ?? "patch",
            SemanticVersion.TryCoerce(values.GetValueOrDefault("MinimumMajorMinor"), out var minimum) ? minimum : null,
            Names.Prereleases.IsValid(label) ? label : "alpha.0"
        );
    }

    /// <summary>MinVer's manual has people set these in a target of their own.</summary>
    private static void TakeAssemblyVersions(BuildFiles build, Takeover takeover)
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
                takeover.Set(key, property.Origin, Numbers().Replace(property.Written, "{$1}"));
            }
        }
    }

    [GeneratedRegex(@"\$\(MinVer(Major|Minor|Patch)\)")]
    private static partial Regex Numbers();
}

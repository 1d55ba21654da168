using System.Text.RegularExpressions;
using GitSemver.Settings;
using GitSemver.Versioning;

namespace GitSemver.Setup;

/// <summary>MinVer's properties.</summary>
internal static partial class FromMinVer
{
    private const string Name = "MinVer";

    public static Takeover? Read(BuildFiles build, Guess guess, string folder)
    {
        var references = build.ReferencesTo(Name);
        var properties = build.Properties.FindAll(property => IsItsOwn(property.Origin.Name));
        if (references.Count + properties.Count == 0)
        {
            return null;
        }

        var takeover = new Takeover(Name, guess, folder);
        references.ForEach(reference =>
            takeover.Do(reference.Origin, $"replace {reference.Origin.Name} by one to GitSemver.MSBuild")
        );
        foreach (var alike in properties.GroupBy(property => property.Origin.Name.ToLowerInvariant()))
        {
            // For one package the innermost file decides. A whole solution's projects must agree.
            var isAgreed = folder.Length > 0 || alike.All(property => property.Value == alike.First().Value);
            foreach (var property in alike)
            {
                if (isAgreed)
                {
                    Take(property, takeover);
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

        TakeAssemblyVersions(build, takeover);
        foreach (var use in build.Uses(IsItsOwn, Name))
        {
            var ours = use.Name.Replace(Name, "GitSemver", StringComparison.OrdinalIgnoreCase);
            takeover.Do(
                use,
                $"replace {use.Name} by {ours.Replace("PreRelease", "Prerelease", StringComparison.Ordinal)}"
            );
        }

        return takeover;
    }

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
                takeover.FindFloor = facts => NextMajor(facts);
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

    private static SemanticVersion? NextMajor(BuildFacts facts) =>
        facts.Tags.Last(facts.Commit, _ => true).Highest is { Version.IsPrerelease: false } last
        && last.Commit != facts.Commit
            ? last.Version.NextMajor().WithPrerelease("0")
            : null;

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

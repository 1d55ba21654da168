using GitSemver.Monorepo.Ecosystems;
using GitSemver.Text;

namespace GitSemver.Setup.Migration;

/// <summary>The packages in release-please's file, and the tags that it gives them.</summary>
/// <param name="Values">The content of that file.</param>
/// <param name="Versions">The content of the file that has each package's last version.</param>
/// <param name="Folders">Those of its packages that are still there, from the repository's root.</param>
internal sealed record ReleasePleaseConfig(List<DataValue> Values, List<DataValue> Versions, List<string> Folders)
{
    public const string FileName = "release-please-config.json";
    public const string VersionsFileName = ".release-please-manifest.json";

    /// <summary>Null where the repository has no such file.</summary>
    public static ReleasePleaseConfig? In(SetupFiles files)
    {
        if (!files.Paths.Contains(FileName))
        {
            return null;
        }

        List<DataValue> Read(string path) => files.Paths.Contains(path) ? files.Values(path, JsonValues.Read) : [];
        var (values, versions) = (Read(FileName), Read(VersionsFileName));

        // A package without settings has no value but its version.
        var folders = values
            .Where(value => value.Key is ["packages", _, ..])
            .Select(value => value.Key[1])
            .Concat(versions.Select(value => value.Key.FirstOrDefault(".")))
            .Select(FolderOf)
            .Distinct()
            .Where(folder => files.Paths.Any(path => RepoPath.IsWithin(path, folder)));
        return new ReleasePleaseConfig(values, versions, [.. folders]);
    }

    /// <summary>A package's own settings without their first two keys, and the general ones that they leave.</summary>
    public List<DataValue> SettingsOf(string folder)
    {
        var own = Values
            .Where(value => value.Key is ["packages", var path, _, ..] && FolderOf(path) == folder)
            .Select(value => value with { Key = value.Key[2..] })
            .ToList();
        var general = Values.Where(value => value.Key is [not "packages" and var key, ..] && !own.Under(key).Any());
        return [.. general, .. own];
    }

    /// <summary>The packages that it lists, each with the prefix of its tags where that can be told.</summary>
    /// <param name="found">Those whose manifests are known. A folder of another language is added.</param>
    /// <param name="tags">The names of the repository's tags.</param>
    public List<Package> Declare(List<Package> found, HashSet<string> tags)
    {
        Package Listed(Package package) =>
            package with { DeclaredPrefix = PrefixOf(package, tags), IsPrivate = false, InheritsVersion = false };
        var others = Folders
            .Except(found.Select(package => package.Folder))
            .Select(folder => Package.OfFolder(folder, VersionOf(folder)));
        return
        [
            .. found.Concat(others).Select(package =>
                Folders.Contains(package.Folder) ? Listed(package) : package with { IsPrivate = true }
            ),
        ];
    }

    /// <summary>Null where the component comes from a manifest, and no tag bears out our reading of that.</summary>
    private string? PrefixOf(Package package, HashSet<string> tags)
    {
        var settings = SettingsOf(package.Folder);
        var letter = settings.At("include-v-in-tag")?.Text == "false" ? "" : "v";
        var separator = settings.At("tag-separator")?.Text ?? "-";
        string Spell(string component) => component.Length == 0 ? letter : component + separator + letter;
        if (settings.At("include-component-in-tag")?.Text == "false")
        {
            return letter;
        }

        if (settings.At("component") is { } given)
        {
            return Spell(given.Text);
        }

        var name = settings.At("package-name")?.Text ?? package.Name;
        string[] likely = [Spell(name.StartsWith('@') ? RepoPath.Name(name) : name), letter];
        var borneOut = likely.FirstOrDefault(prefix => tags.Contains(prefix + VersionOf(package.Folder)));
        return borneOut ?? (tags.Count == 0 && package.Folder.Length > 0 ? likely[0] : null);
    }

    private static string FolderOf(string path) => RepoPath.Resolve("", path) ?? "";

    private string? VersionOf(string folder) =>
        Versions.Find(value => value.Key is [var path] && FolderOf(path) == folder)?.Text;
}

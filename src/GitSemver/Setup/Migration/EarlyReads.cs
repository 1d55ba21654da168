using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GitSemver.Setup.Migration;

/// <summary>A property, an item or a condition that reads the version outside a target, before ours is known.</summary>
/// <param name="Path">Its file.</param>
/// <param name="Origin">Its place and name.</param>
/// <param name="Step">The line of the checklist.</param>
internal sealed record EarlyRead(string Path, Origin Origin, string Step);

internal static partial class EarlyReads
{
    private const string Target = "a target with AfterTargets=\"GitSemver\"";

    /// <summary>A property that reads the version hands the fault on to what reads that property.</summary>
    /// <param name="build">The MSBuild files.</param>
    /// <param name="files">The work tree.</param>
    /// <param name="deleted">The properties that the switch deletes, which leave their readers with nothing.</param>
    public static List<EarlyRead> In(BuildFiles build, SetupFiles files, List<BuildProperty> deleted)
    {
        var elements = build.OutsideTargets().Concat(PublishProfiles.In(build, files)).ToList();
        HashSet<string> early = new(["Version", "VersionPrefix", "PackageVersion"], StringComparer.OrdinalIgnoreCase);
        early.UnionWith(deleted.Select(property => property.Origin.Name));
        string? FirstRead(XElement element) =>
            TextsOf(element)
                .SelectMany(text => PropertyUse().Matches(text))
                .Select(use => use.Groups[1].Value)
                .FirstOrDefault(early.Contains);

        var properties = elements.ConvertAll(found => found.Element).FindAll(IsProperty);
        while (properties.Exists(property => FirstRead(property) is not null && early.Add(property.Name.LocalName))) { }

        var gone = elements
            .Where(found => deleted.Exists(property => property.Origin == found.Origin))
            .Select(found => found.Element)
            .ToHashSet();
        return
        [
            .. from found in elements
            let read = FirstRead(found.Element)
            let isEmptied = found.Element.HasElements && found.Element.Elements().All(gone.Contains)
            where read is not null && !isEmptied
            let fault = $"{found.Origin.Name} reads $({read}) before the version is known"
            select new EarlyRead(found.Path, found.Origin, found.Origin.Step($"{fault}. {Advice(found.Element)}")),
        ];
    }

    private static bool IsProperty(XElement element) => element.Parent?.Name.LocalName == "PropertyGroup";

    /// <summary>An item's metadata may be written as its children.</summary>
    private static IEnumerable<string> TextsOf(XElement element)
    {
        var isValue = IsProperty(element) || element.Parent?.Name.LocalName == "ItemGroup";
        var own = element.Attributes().Select(attribute => attribute.Value);
        return isValue ? own.Append(element.Value) : own;
    }

    private static string Advice(XElement element)
    {
        var name = element.Name.LocalName;
        if (name is "PackageReference" or "GlobalPackageReference" or "PackageVersion" && !IsProperty(element))
        {
            return "Restore runs before any target, so write the number out, or use a ProjectReference";
        }

        if (name == "ProjectReference")
        {
            return "Take that out, and set a range in a target with AfterTargets=\"_GetProjectReferenceVersions\", as "
                + "the ProjectVersion of each _ProjectReferencesWithVersions, which starts as the project's version";
        }

        if (!IsProperty(element))
        {
            return $"Move it into {Target}, and use $(PackageVersion) there";
        }

        var condition = element.Attribute("Condition") is { } test ? $" Condition=\"{test.Value}\"" : "";
        var moved = VersionUse()
            .Replace($"<{name}{condition}>{element.Value.Trim()}</{name}>", _ => $"$({StandIn(name)}")
            .Replace("$(VersionSuffix)", "$(GitSemverPrerelease)", StringComparison.OrdinalIgnoreCase);
        return $"Move it into {Target}, as {Spaces().Replace(moved, " ")}";
    }

    /// <summary>Our Version has a plus, which neither a tag of an image nor an address can take.</summary>
    private static string StandIn(string property) =>
        property.ToLowerInvariant() switch
        {
            "assemblyversion" or "fileversion" => "VersionPrefix",
            "containerimagetag" or "containerimagetags" => "GitSemverDockerTag",
            _ => "PackageVersion",
        };

    [GeneratedRegex(@"\$\(\s*([\w-]+)")]
    private static partial Regex PropertyUse();

    [GeneratedRegex(@"\$\((?:Package)?Version(?=[.)])", RegexOptions.IgnoreCase)]
    private static partial Regex VersionUse();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}

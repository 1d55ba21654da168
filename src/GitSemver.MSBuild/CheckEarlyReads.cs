using System.Xml;
using System.Xml.Linq;
using Microsoft.Build.Framework;

namespace GitSemver.MSBuild;

/// <summary>Warns of each value that ships, and was worked out from the version before that was known.</summary>
public sealed class CheckEarlyReads : Microsoft.Build.Utilities.Task
{
    private const string Code = "GSV009";

    private readonly EarlyValues early = new();

    /// <summary>The project and the files that the SDK imports for it, in order.</summary>
    public string[] Files { get; set; } = [];

    /// <summary>The package's version.</summary>
    [Required]
    public string Version { get; set; } = "";

    /// <summary>One item, with each property that ships as metadata.</summary>
    [Required]
    public ITaskItem Properties { get; set; } = null!;

    /// <summary>The types of the items that ship.</summary>
    public string[] ItemTypes { get; set; } = [];

    /// <summary>Those items.</summary>
    public ITaskItem[] Items { get; set; } = [];

    /// <summary>MSBuild does not apply it in the outer build of several target frameworks.</summary>
    public string NoWarn { get; set; } = "";

    /// <inheritdoc/>
    public override bool Execute()
    {
        foreach (var (file, element) in ProjectFiles.Elements(NoWarn.Contains(Code) ? [] : Files))
        {
            var faults = element.Parent!.Name.LocalName == "PropertyGroup" ? InProperty(element) : InItem(element);
            if (faults.FirstOrDefault() is { } fault)
            {
                Log.LogWarning(null, Code, null, file, ((IXmlLineInfo)element).LineNumber, 0, 0, 0, "{0}", fault);
            }
        }

        return !Log.HasLoggedErrors;
    }

    private static string Advice(string name) =>
        name switch
        {
            "PackageReference" or "PackageVersion" =>
                "Restore runs before any target, so write the number out, or use a ProjectReference.",
            "ProjectReference" =>
                "Set a range in a target with AfterTargets=\"_GetProjectReferenceVersions\", as the ProjectVersion of "
                    + "each _ProjectReferencesWithVersions.",
            "ContainerImageTag" or "ContainerImageTags" => InTarget("$(GitSemverDockerTag)"),
            "AssemblyVersion" or "FileVersion" => InTarget("$(VersionPrefix)"),
            _ => InTarget("$(PackageVersion)"),
        };

    private static string InTarget(string version) =>
        $"Move it into a target with AfterTargets=\"GitSemver\", and use {version} there.";

    private string Fault(string what, string value, string name) =>
        $"{what} is '{value.Trim()}', since it reads the version before that is known to be {Version}. {Advice(name)}";

    private List<string> InProperty(XElement property)
    {
        var (name, written) = (property.Name.LocalName, property.Value);
        var isWrong =
            early.IsReadBy(written)
            && Properties.MetadataNames.Cast<string>().Contains(name, StringComparer.OrdinalIgnoreCase)
            && early.Gave(written, Properties.GetMetadata(name), Version);
        var isConditional = property
            .AncestorsAndSelf()
            .Any(element => element.Attribute("Condition") is not null || element.Name.LocalName == "Choose");
        early.Define(name, written, isConditional);
        return isWrong ? [Fault(name, Properties.GetMetadata(name), name)] : [];
    }

    private IEnumerable<string> InItem(XElement element)
    {
        var type = element.Name.LocalName;
        if (!ItemTypes.Contains(type, StringComparer.OrdinalIgnoreCase))
        {
            return [];
        }

        var names = (element.Attribute("Include") ?? element.Attribute("Update"))?.Value.Replace('\\', '/') ?? "";
        bool IsNamed(ITaskItem item) =>
            names.IndexOfAny(['$', '@', '*']) >= 0
            || names
                .Split(';')
                .Any(name => name.Trim().Equals(item.ItemSpec.Replace('\\', '/'), StringComparison.OrdinalIgnoreCase));
        var metadata = element
            .Attributes()
            .Select(attribute => (Name: attribute.Name.LocalName, Written: attribute.Value))
            .Concat(element.Elements().Select(child => (Name: child.Name.LocalName, Written: child.Value)));
        return from pair in metadata
               where early.IsReadBy(pair.Written)
               from item in Items
               where IsNamed(item) && item.MetadataNames.Cast<string>().Contains(pair.Name)
               let value = item.GetMetadata(pair.Name)
               where early.Gave(pair.Written, value, Version)
               select Fault($"The {pair.Name} of the {type} {item.ItemSpec}", value, type);
    }
}

using System.Xml.Linq;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace GitSemver.MSBuild;

/// <summary>The variables as the metadata of one item, which is how tasks and targets hand them on.</summary>
internal static class VariableItem
{
    public const string UnknownVersion = "0.0.0-unknown";

    private const string Prefix = "GitSemver";

    /// <summary>The name of each variable's property.</summary>
    public static IEnumerable<string> PropertyNames =>
        Unknown().CloneCustomMetadata().Keys.Cast<string>().Select(name => Prefix + name);

    /// <summary>The values in props output are escaped for MSBuild already, as metadata must be.</summary>
    public static ITaskItem FromProps(string props) =>
        new TaskItem(
            Prefix,
            XElement
                .Parse(props)
                .Elements()
                .Elements()
                .ToDictionary(property => property.Name.LocalName.Substring(Prefix.Length), property => property.Value)
        );

    public static string ToProps(ITaskItem variables)
    {
        var values = ((ITaskItem2)variables).CloneCustomMetadataEscaped();
        var properties = values
            .Keys.Cast<string>()
            .OrderBy(name => name, StringComparer.Ordinal)
            .Select(name => new XElement(Prefix + name, values[name]));
        return new XElement("Project", new XElement("PropertyGroup", properties)).ToString();
    }

    /// <summary>It has every variable, and nothing else.</summary>
    public static ITaskItem Unknown() =>
        new TaskItem(
            Prefix,
            new Dictionary<string, string>
            {
                ["Version"] = UnknownVersion,
                ["SemVer"] = UnknownVersion,
                ["Major"] = "0",
                ["Minor"] = "0",
                ["Patch"] = "0",
                ["Prerelease"] = "unknown",
                ["AssemblyVersion"] = "0.0.0.0",
                ["FileVersion"] = "0.0.0.0",
                ["InformationalVersion"] = UnknownVersion,
                ["DockerTag"] = UnknownVersion,
                ["Describe"] = "",
                ["Tag"] = "",
                ["Height"] = "0",
                ["Sha"] = "",
                ["ShortSha"] = "",
                ["Branch"] = "",
                ["CommitDate"] = "",
                ["IsTagged"] = "false",
                ["IsDirty"] = "false",
                ["Pep440"] = "0.0.0.dev0+unknown",
            }
        );
}

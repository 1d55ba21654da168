using System.Xml;
using System.Xml.Linq;
using GitSemver.Monorepo.Ecosystems.DotNet;
using GitSemver.Text;

namespace GitSemver.Setup.Migration;

/// <summary>Reads the profiles that the SDK imports into a project when it is published.</summary>
internal static class PublishProfiles
{
    /// <summary>Their properties and items, each with the path of its project.</summary>
    public static IEnumerable<(string Path, Origin Origin, XElement Element)> In(BuildFiles build, SetupFiles files) =>
        from path in files.Paths
        where path.EndsWith(".pubxml", StringComparison.OrdinalIgnoreCase)
        let project = build.NearestTo(path)
        where project is not null
        from element in ValuesIn(files.Read(path))
        let place = $"{files.Shown(path)}:{((IXmlLineInfo)element).LineNumber}"
        select (project.File.Path, new Origin(place, element.Name.LocalName), element);

    /// <summary>A damaged profile publishes nothing, so it does not stop the switch.</summary>
    private static IEnumerable<XElement> ValuesIn(string text)
    {
        try
        {
            var groups = BuildXml.Parse(text).Root!.Elements();
            return groups.Where(group => group.Name.LocalName is "PropertyGroup" or "ItemGroup").Elements();
        }
        catch (SyntaxException)
        {
            return [];
        }
    }
}

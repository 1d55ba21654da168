using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace GitSemver.MSBuild;

/// <summary>A .nuspec file of the user's own.</summary>
internal static class Nuspec
{
    public static string Field(XElement package, string name) =>
        package.Elements().Elements().FirstOrDefault(element => element.Name.LocalName == name)?.Value.Trim() ?? "";

    /// <summary>Empty where the file cannot be read, which NuGet reports.</summary>
    public static string Field(string path, string name)
    {
        try
        {
            using var file = File.OpenRead(path);
            return Field(XElement.Load(file), name);
        }
        catch (Exception exception) when (exception is XmlException or IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }

    public static bool Sets(string property, string name) =>
        property.Split('=')[0].Trim().Equals(name, StringComparison.OrdinalIgnoreCase);

    public static string ValueOf(string property) => property.Substring(property.IndexOf('=') + 1).Trim();

    /// <summary>The package that NuGet has just made of the file, whose name MSBuild does not know.</summary>
    public static string? PackageOf(string path, string[] properties, string folder)
    {
        var id = Regex.Replace(Field(path, "id"), @"\$(\w+)\$", token =>
            ValueOf(properties.LastOrDefault(property => Sets(property, token.Groups[1].Value)) ?? "")
        );
        var name = new Regex($@"^{Regex.Escape(id)}(\.\d.*)?(?<!\.symbols)\.nupkg$", RegexOptions.IgnoreCase);
        return Directory
            .EnumerateFiles(folder)
            .Where(file => name.IsMatch(Path.GetFileName(file)))
            .OrderBy(File.GetLastWriteTimeUtc)
            .LastOrDefault();
    }
}

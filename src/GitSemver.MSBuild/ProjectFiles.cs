using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace GitSemver.MSBuild;

/// <summary>Reads a project's own files, since MSBuild does not tell a task how a value was written.</summary>
internal static class ProjectFiles
{
    /// <summary>The properties and items outside targets, in MSBuild's order.</summary>
    public static IEnumerable<(string File, XElement Element)> Elements(IEnumerable<string> files)
    {
        HashSet<string> seen = [];
        return files.SelectMany(file => In(file, seen));
    }

    private static IEnumerable<(string File, XElement Element)> In(string file, HashSet<string> seen)
    {
        foreach (var element in seen.Add(file) ? Load(file) : [])
        {
            if (element.Name.LocalName == "Import" && Imported(file, element) is { } imported)
            {
                foreach (var inner in In(imported, seen))
                {
                    yield return inner;
                }
            }
            else if (element.Parent!.Name.LocalName is "PropertyGroup" or "ItemGroup")
            {
                yield return (file, element);
            }
        }
    }

    private static IEnumerable<XElement> Load(string file)
    {
        try
        {
            var root = File.Exists(file) ? XElement.Load(file, LoadOptions.SetLineInfo) : null;
            return root?.Elements().Where(top => top.Name.LocalName != "Target").DescendantsAndSelf() ?? [];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or XmlException)
        {
            return [];
        }
    }

    /// <summary>A plain path, or a file that is looked for above. Null where only MSBuild can tell.</summary>
    private static string? Imported(string file, XElement import)
    {
        var folder = Path.GetDirectoryName(file);
        var written = (import.Attribute("Project")?.Value ?? "").Replace('\\', '/');
        if (written.Contains("OfFileAbove"))
        {
            var name = Regex.Match(written, @"[\w.-]+\.(?:props|targets)").Value;
            var start = name == Path.GetFileName(file) ? Path.GetDirectoryName(folder) : folder;
            return Above(start, name);
        }

        var path = written.Replace("$(MSBuildThisFileDirectory)", "./");
        var isPlain = path.IndexOfAny(['$', '*', '?', ';', '|', '"', '<', '>']) < 0;
        return isPlain ? Path.GetFullPath(Path.Combine(folder, path)) : null;
    }

    private static string? Above(string? folder, string name)
    {
        while (folder is not null && !File.Exists(Path.Combine(folder, name)))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder is null ? null : Path.Combine(folder, name);
    }
}

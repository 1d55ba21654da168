using System.Diagnostics;
using System.IO.Compression;
using System.Reflection;
using System.Xml.Linq;

namespace GitSemver.MSBuild;

/// <summary>The versions that a built assembly contains.</summary>
internal sealed class ShippedAssembly(string name, string assembly, string file, string informational)
{
    public string Name => name;

    public string AssemblyVersion => assembly;

    public string FileVersion => file;

    public string InformationalVersion => informational;

    /// <summary>Null where the file is no .NET assembly, as a native launcher is.</summary>
    public static ShippedAssembly? Read(string path, string name)
    {
        try
        {
            var version = AssemblyName.GetAssemblyName(path).Version.ToString();
            var info = FileVersionInfo.GetVersionInfo(path);
            return new(name, version, info.FileVersion ?? "", info.ProductVersion ?? "");
        }
        catch (BadImageFormatException)
        {
            return null;
        }
    }
}

/// <summary>The version in a package, and the project's own assemblies there.</summary>
internal sealed class ShippedPackage(string version, List<ShippedAssembly> assemblies)
{
    public string Version => version;

    public List<ShippedAssembly> Assemblies => assemblies;

    public static ShippedPackage Read(string path, string assemblyName)
    {
        using var zip = new ZipArchive(File.OpenRead(path), ZipArchiveMode.Read);
        using var nuspec = zip
            .Entries.First(entry => entry.FullName == entry.Name && Path.GetExtension(entry.Name) == ".nuspec")
            .Open();
        var own = zip.Entries.Where(entry =>
            Path.GetFileNameWithoutExtension(entry.Name) == assemblyName
            && Path.GetExtension(entry.Name) is ".dll" or ".exe"
        );
        return new(Nuspec.Field(XElement.Load(nuspec), "version"), [.. own.Select(Extract).OfType<ShippedAssembly>()]);
    }

    // The framework reads versions from files only.
    private static ShippedAssembly? Extract(ZipArchiveEntry entry)
    {
        var copy = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());
        try
        {
            entry.ExtractToFile(copy);
            return ShippedAssembly.Read(copy, entry.Name);
        }
        finally
        {
            File.Delete(copy);
        }
    }
}

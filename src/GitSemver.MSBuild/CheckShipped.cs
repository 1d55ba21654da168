using Microsoft.Build.Framework;

namespace GitSemver.MSBuild;

/// <summary>Reads what pack or publish has made, and says where its version is not the commit's.</summary>
public sealed class CheckShipped : Microsoft.Build.Utilities.Task
{
    /// <summary>The project's name, with its properties as metadata.</summary>
    [Required]
    public ITaskItem Project { get; set; } = null!;

    /// <summary>The commit's variables.</summary>
    [Required]
    public ITaskItem Variables { get; set; } = null!;

    /// <summary>The files that pack means to write; none for a publish.</summary>
    public string[] Packed { get; set; } = [];

    /// <summary>The user's own .nuspec file, if there is one.</summary>
    public string NuspecFile { get; set; } = "";

    /// <summary>Its properties, each as name=value.</summary>
    public string[] NuspecProperties { get; set; } = [];

    /// <summary>The published assembly; empty for a pack.</summary>
    public string Published { get; set; } = "";

    /// <inheritdoc/>
    public override bool Execute()
    {
        var path = PackagePath();
        var package = File.Exists(path) ? ShippedPackage.Read(path!, Project.GetMetadata("AssemblyName")) : null;
        var published = File.Exists(Published) ? ShippedAssembly.Read(Published, Path.GetFileName(Published)) : null;
        var given = new HashSet<string>(BuildEngine6.GetGlobalProperties().Keys, StringComparer.OrdinalIgnoreCase);
        var differences = new Comparison(Project, Variables, given).Of(
            package?.Version,
            package?.Assemblies ?? (published is null ? [] : [published])
        );
        foreach (var alike in differences.GroupBy(difference => difference.Text))
        {
            Tell(alike.First());
        }

        // A later step might push it whatever the exit code.
        if (Log.HasLoggedErrors && package is not null && differences.Any(found => found.Code == Difference.Unknown))
        {
            File.Delete(path!);
        }

        return !Log.HasLoggedErrors;
    }

    private string? PackagePath()
    {
        var planned = Array.Find(Packed, file => Path.GetExtension(file) == ".nupkg");
        var folder = Path.GetDirectoryName(planned);
        return NuspecFile.Length > 0 && Directory.Exists(folder)
            ? Nuspec.PackageOf(NuspecFile, NuspecProperties, folder)
            : planned;
    }

    private void Tell(Difference difference)
    {
        var (code, file) = (difference.Code, Project.GetMetadata("File"));
        if (code == Difference.Unknown)
        {
            Log.LogError(null, code, null, file, 0, 0, 0, 0, "{0}", difference.Text);
            return;
        }

        // MSBuild applies NoWarn neither to messages, nor in the outer build of several target frameworks.
        if (Project.GetMetadata("NoWarn").Contains(code))
        {
            return;
        }

        if (!difference.IsChosen || Project.GetMetadata("HidesMessages") == "1")
        {
            Log.LogWarning(null, code, null, file, 0, 0, 0, 0, "{0}", difference.Text);
        }
        else
        {
            Log.LogMessage(null, code, null, file, 0, 0, 0, 0, MessageImportance.High, "{0}", difference.Text);
        }
    }
}

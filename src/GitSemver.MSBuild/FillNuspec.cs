using System.Text.RegularExpressions;
using Microsoft.Build.Framework;

namespace GitSemver.MSBuild;

/// <summary>Gives the version to a .nuspec file, whose properties were evaluated before it was known.</summary>
public sealed class FillNuspec : Microsoft.Build.Utilities.Task
{
    /// <summary>The user's .nuspec file.</summary>
    [Required]
    public string File { get; set; } = "";

    /// <summary>The package's version.</summary>
    [Required]
    public string Version { get; set; } = "";

    /// <summary>Each as name=value.</summary>
    [Output]
    public string[] Properties { get; set; } = [];

    /// <inheritdoc/>
    public override bool Execute()
    {
        var token = Regex.Match(Nuspec.Field(File, "version"), @"^\$(\w+)\$$").Groups[1].Value;
        string Filled(string property) =>
            (Nuspec.Sets(property, "version") || Nuspec.Sets(property, token))
            && Nuspec.ValueOf(property) is "" or "1.0.0"
                ? $"{property.Split('=')[0]}={Version}"
                : property;

        var isMissing = token.Length > 0 && !Properties.Any(property => Nuspec.Sets(property, token));
        Properties = [.. Properties.Select(Filled), .. isMissing ? [$"{token}={Version}"] : Array.Empty<string>()];
        return true;
    }
}

namespace GitSemver.Setup.Migration;

/// <summary>A property that an MSBuild file sets.</summary>
/// <param name="Path">The file.</param>
/// <param name="Origin">Its place and name.</param>
/// <param name="Written">Its value as it is written.</param>
/// <param name="Value">The same with other properties filled in; null where only MSBuild can do that.</param>
/// <param name="IsInTarget">Whether a target sets it, while the build runs.</param>
internal sealed record BuildProperty(string Path, Origin Origin, string Written, string? Value, bool IsInTarget)
{
    public bool NamesProject =>
        Array.Exists(["$(MSBuildProjectName", "$(AssemblyName", "$(PackageId"], Written.Contains);

    public bool IsVersion => !IsInTarget && (Is("Version") || Is("VersionPrefix") || Is("PackageVersion"));

    public bool Is(string name) => Origin.Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}

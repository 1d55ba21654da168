namespace GitSemver.Hosting;

internal static class SearchPath
{
    /// <summary>
    /// Looks on PATH alone. .NET would look in the working folder first, where a cloned repository could put its own.
    /// </summary>
    public static string? Find(string name, EnvironmentVariables environment)
    {
        foreach (var folder in environment["PATH"]?.Split(Path.PathSeparator) ?? [])
        {
            var file = Path.Combine(folder.Trim('"'), OperatingSystem.IsWindows() ? name + ".exe" : name);
            if (
                Path.IsPathFullyQualified(file)
                && File.Exists(file)
                && (OperatingSystem.IsWindows() || File.GetUnixFileMode(file).HasFlag(UnixFileMode.UserExecute))
            )
            {
                return file;
            }
        }

        return null;
    }
}

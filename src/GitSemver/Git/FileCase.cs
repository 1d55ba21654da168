namespace GitSemver.Git;

/// <summary>
/// File systems that ignore letter case, as those of Windows and macOS do. Git's names never ignore it.
/// </summary>
internal static class FileCase
{
    public static EnumerationOptions AnyCase { get; } =
        new() { MatchCasing = MatchCasing.CaseInsensitive, AttributesToSkip = 0 };

    /// <summary>Whether a file or folder can be reached under another case of its name too.</summary>
    public static bool IsIgnored(string folder, string name)
    {
        var other = name.Any(char.IsLower) ? name.ToUpperInvariant() : name.ToLowerInvariant();
        return other != name && Path.Exists(Path.Combine(folder, other));
    }

    /// <summary>The name that a file or folder was given, where another case of it leads there.</summary>
    public static string RealName(string folder, string name)
    {
        if (!IsIgnored(folder, name) || !Path.Exists(Path.Combine(folder, name)))
        {
            return name;
        }

        var names = Directory
            .EnumerateFileSystemEntries(folder, name, AnyCase)
            .Select(Path.GetFileName)
            .Where(entry => name.Equals(entry, StringComparison.OrdinalIgnoreCase))
            .ToList();
        return names is [{ } only] ? only : name;
    }
}

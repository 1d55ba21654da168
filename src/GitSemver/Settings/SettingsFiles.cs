using GitSemver.Git;

namespace GitSemver.Settings;

/// <summary>Finds the settings files that apply, and reads them in order.</summary>
internal static class SettingsFiles
{
    public const string Name = "version.yml";

    public static IReadOnlyList<string> Names { get; } = [Name, "version.yaml"];

    /// <summary>Every file from the root down to the working folder.</summary>
    public static VersionSettings FromFolders(string start, string root)
    {
        var settings = VersionSettings.Default;
        var folder = root;
        foreach (var step in (string[])["", .. FromRoot(start, root).Split('/', StringSplitOptions.RemoveEmptyEntries)])
        {
            folder = Path.Combine(folder, step);
            var (yml, yaml) = (Path.Combine(folder, Names[0]), Path.Combine(folder, Names[1]));
            if (File.Exists(yml) && File.Exists(yaml))
            {
                throw Twins(Path.GetRelativePath(start, yaml));
            }

            if (Array.Find([yml, yaml], File.Exists) is { } file)
            {
                settings = Apply(settings, file, start, root);
            }
        }

        return settings;
    }

    /// <summary>One named file, and no other.</summary>
    public static VersionSettings FromFile(string file, string start, string root)
    {
        var path = Path.GetFullPath(Path.Combine(start, file));
        return File.Exists(path)
            ? Apply(VersionSettings.Default, path, start, root)
            : throw GitSemverException.Usage(
                $"There is no settings file at {path}. Correct --config, or leave it out to use {Name}."
            );
    }

    /// <summary>The file at the top of a commit, for a repository that has no files checked out.</summary>
    public static VersionSettings FromCommit(IRepository repository, ObjectId commit) =>
        (repository.ReadFile(commit, Names[0]), repository.ReadFile(commit, Names[1])) switch
        {
            (null, null) => VersionSettings.Default,
            ({ } yml, null) => SettingsParser.Apply(VersionSettings.Default, yml, Names[0], ""),
            (null, { } yaml) => SettingsParser.Apply(VersionSettings.Default, yaml, Names[1], ""),
            _ => throw Twins(Names[1]),
        };

    private static GitSemverException Twins(string file) =>
        GitSemverException.Usage($"{file}:1: there is a {Name} in the same folder. Keep one of the two.");

    private static VersionSettings Apply(VersionSettings settings, string file, string start, string root)
    {
        var name = Path.GetRelativePath(start, file);
        var content = new byte[SettingsParser.LargestFile + 1];
        try
        {
            using var stream = File.OpenRead(file);
            content = content[..stream.ReadAtLeast(content, content.Length, throwOnEndOfStream: false)];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw GitSemverException.Usage(
                $"{name}:1: the file cannot be read. {exception.Message} Check its permissions."
            );
        }

        return SettingsParser.Apply(
            settings,
            content,
            name,
            FromRoot(RepositoryLayout.RealPath(Path.GetDirectoryName(file)!), root)
        );
    }

    /// <summary>A folder's path from the root. One outside the repository counts as the root.</summary>
    private static string FromRoot(string folder, string root)
    {
        var path = Path.GetRelativePath(root, folder).Replace(Path.DirectorySeparatorChar, '/');
        return path is "." or ".." or ['.', '.', '/', ..] || Path.IsPathRooted(path) ? "" : path;
    }
}

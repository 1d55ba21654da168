using GitSemver.Git;
using GitSemver.Text;

namespace GitSemver.Settings;

/// <param name="NamesIn">Lists one of a commit's folders.</param>
/// <param name="Read">Reads one of its files; null where it has none.</param>
internal sealed record CommittedFiles(Func<string, IReadOnlyList<string>> NamesIn, Func<string, byte[]?> Read);

/// <summary>Finds the settings files that apply to a folder, and reads them in order.</summary>
/// <param name="root">The top of the work tree.</param>
/// <param name="start">The working folder, from which messages name a file.</param>
/// <param name="readsDisk">False where no files are checked out.</param>
/// <param name="committed">The commit's files, where the work tree may leave some out. Null where it is whole.</param>
internal sealed class SettingsFiles(string root, string start, bool readsDisk = true, CommittedFiles? committed = null)
{
    public const string Name = "version.yml",
        OtherName = "version.yaml";

    private readonly Dictionary<string, Reading> byFolder = [];

    /// <summary>In any letter case, since Windows and macOS would find it so, and every system must agree.</summary>
    public static bool IsSettingsName(string name) =>
        name.Equals(Name, StringComparison.OrdinalIgnoreCase)
        || name.Equals(OtherName, StringComparison.OrdinalIgnoreCase);

    /// <summary>The names of the settings files in a folder on disk.</summary>
    public static List<string> NamesIn(string folder)
    {
        List<string> names = [];
        foreach (
            var file in Directory.Exists(folder) ? Directory.EnumerateFiles(folder, "version.y*", FileCase.AnyCase) : []
        )
        {
            if (IsSettingsName(Path.GetFileName(file)) && File.Exists(file))
            {
                names.Add(Path.GetFileName(file));
            }
        }

        return names;
    }

    /// <summary>With no repository to mark the root, the highest folder on the way up that has settings.</summary>
    public static string OutermostFolder(string folder)
    {
        var outermost = folder;
        for (var above = Path.GetDirectoryName(folder); above is not null; above = Path.GetDirectoryName(above))
        {
            outermost = NamesIn(above).Count > 0 ? above : outermost;
        }

        return outermost;
    }

    /// <summary>Every file from the root down to a folder, which is given from the root.</summary>
    /// <remarks>
    /// A file with none of our keys may be meant for us, and so is an error, unless a project lies below it.
    /// </remarks>
    public VersionSettings For(string folder)
    {
        var (settings, foreign) = ReadingOf(folder);
        return foreign is null ? settings : Parse(settings, foreign);
    }

    /// <summary>The same for a folder that nobody asked about, where such a file is another tool's.</summary>
    public VersionSettings Found(string folder) => ReadingOf(folder).Settings;

    /// <summary>One named file, and no other.</summary>
    public VersionSettings FromFile(string file)
    {
        var path = Path.GetFullPath(Path.Combine(start, file));
        if (!File.Exists(path))
        {
            throw GitSemverException.Usage(
                $"There is no settings file at {path}. Correct --config, or leave it out to use {Name}."
            );
        }

        // One outside the repository counts as the root's.
        var folder = RepoPath.Of(RepositoryLayout.RealPath(Path.GetDirectoryName(path)!), root) ?? "";
        return SettingsParser.Apply(VersionSettings.Default, Read(path), Path.GetRelativePath(start, path), folder);
    }

    private Reading ReadingOf(string folder)
    {
        if (byFolder.TryGetValue(folder, out var known))
        {
            return known;
        }

        var outer = folder.Length == 0 ? new(VersionSettings.Default, null) : ReadingOf(RepoPath.Parent(folder));
        if (FileIn(folder) is not { } file)
        {
            return byFolder[folder] = outer;
        }

        if (SettingsOwner.HasOnlyOtherKeys(file.Content))
        {
            return byFolder[folder] = outer with { Foreign = outer.Foreign ?? file };
        }

        var settings = Parse(outer.Settings, file);
        if (settings.ProjectFolder == folder && outer.Settings.ProjectFolder is not null)
        {
            settings = Parse(outer.Settings.ForInnerProject(folder, settings.TagPrefix), file);
        }

        return byFolder[folder] = new(settings, settings.ProjectFolder == folder ? null : outer.Foreign);
    }

    private VersionSettings Parse(VersionSettings outer, SettingsFile file) =>
        SettingsParser.Apply(outer, file.Content, Shown(file.Path), RepoPath.Parent(file.Path));

    private SettingsFile? FileIn(string folder)
    {
        List<SettingsFile> found = [];
        var names = readsDisk ? NamesIn(Path.Combine(root, folder)) : [];
        if (names.Count == 0 && committed is not null)
        {
            names.AddRange(committed.NamesIn(folder).Where(IsSettingsName));
        }

        // The usual name first, so that it is the other one that an error points at.
        names.Sort((left, right) => string.CompareOrdinal(right, left));
        foreach (var name in names)
        {
            var path = RepoPath.Join(folder, name);
            // A Ruby gem's VERSION.yml is never meant for us.
            if (Content(path) is { } content && !(name.Any(char.IsUpper) && !SettingsOwner.HasOurKey(content)))
            {
                found.Add(new SettingsFile(path, content));
            }
        }

        if (found.Count <= 1)
        {
            return found.FirstOrDefault();
        }

        var ours = found.FindAll(file => !SettingsOwner.HasOnlyOtherKeys(file.Content));
        return ours.Count <= 1
            ? ours.FirstOrDefault(found[0])
            : throw GitSemverException.Usage(
                $"{Shown(ours[1].Path)}:1: there is a {Name} in the same folder. Keep one of the two."
            );
    }

    private byte[]? Content(string path)
    {
        var file = Path.Combine(root, path);
        return readsDisk && File.Exists(file) ? Read(file) : committed?.Read(path);
    }

    private string Shown(string path) => readsDisk ? Path.GetRelativePath(start, Path.Combine(root, path)) : path;

    private byte[] Read(string file)
    {
        try
        {
            // One byte more than is allowed shows that it is too large. A pipe has no length.
            using var stream = File.OpenRead(file);
            var content = new byte[
                (stream.CanSeek ? Math.Min(stream.Length, SettingsParser.LargestFile) : SettingsParser.LargestFile) + 1
            ];
            return content[..stream.ReadAtLeast(content, content.Length, throwOnEndOfStream: false)];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw GitSemverException.Usage(
                $"{Path.GetRelativePath(start, file)}:1: the file cannot be read. {exception.Message} Check its "
                    + "permissions."
            );
        }
    }

    private sealed record SettingsFile(string Path, byte[] Content);

    /// <param name="Settings">From the files that are ours.</param>
    /// <param name="Foreign">The first file on the way that has none of our keys; null for none.</param>
    private sealed record Reading(VersionSettings Settings, SettingsFile? Foreign);
}

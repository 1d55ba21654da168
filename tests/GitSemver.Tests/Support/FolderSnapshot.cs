namespace GitSemver.Tests.Support;

/// <summary>What a folder contained at one moment, to see what a command has changed and to undo it.</summary>
internal sealed class FolderSnapshot
{
    private readonly Dictionary<string, SavedFile> files = [];
    private readonly HashSet<string> folders = [];
    private readonly string root;

    public FolderSnapshot(string root)
    {
        this.root = root;
        Read(new DirectoryInfo(root));
    }

    /// <summary>The files that were made, changed or deleted since.</summary>
    public List<string> ChangedFiles() => ChangedFiles(new FolderSnapshot(root));

    /// <summary>Touches only what has changed, so that all other files keep their times, owners and links.</summary>
    public void Restore()
    {
        var now = new FolderSnapshot(root);
        foreach (var path in ChangedFiles(now))
        {
            if (files.TryGetValue(path, out var saved))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                saved.WriteTo(path);
            }
            else
            {
                File.Delete(path);
            }
        }

        foreach (var folder in now.folders.Except(folders).OrderByDescending(folder => folder.Length))
        {
            Directory.Delete(folder);
        }

        foreach (var folder in folders.Except(now.folders))
        {
            Directory.CreateDirectory(folder);
        }
    }

    private List<string> ChangedFiles(FolderSnapshot now)
    {
        bool IsUnchanged(string path) =>
            files.TryGetValue(path, out var before)
            && now.files.TryGetValue(path, out var after)
            && before.Content.AsSpan().SequenceEqual(after.Content);

        return [.. files.Keys.Union(now.files.Keys).Where(path => !IsUnchanged(path)).Order(StringComparer.Ordinal)];
    }

    private void Read(DirectoryInfo folder)
    {
        folders.Add(folder.FullName);

        // .NET cannot open a name that is not UTF-8, and reports that it does not exist.
        foreach (var entry in folder.EnumerateFileSystemInfos().Where(entry => entry.Exists))
        {
            if (entry.Attributes.HasFlag(FileAttributes.ReparsePoint))
            {
                continue;
            }

            if (entry is FileInfo file)
            {
                // A named pipe has no length, and reading it would block.
                var content = file.Length == 0 ? [] : File.ReadAllBytes(file.FullName);
                files[file.FullName] = new SavedFile(content, file.LastWriteTimeUtc);
            }
            else
            {
                Read((DirectoryInfo)entry);
            }
        }
    }

    private sealed record SavedFile(byte[] Content, DateTime Written)
    {
        public void WriteTo(string path)
        {
            File.WriteAllBytes(path, Content);
            File.SetLastWriteTimeUtc(path, Written);
        }
    }
}

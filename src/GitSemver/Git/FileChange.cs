namespace GitSemver.Git;

internal enum FileKind
{
    None,
    File,
    Link,
    Submodule,
}

/// <summary>What a commit has at one path.</summary>
internal readonly record struct FileState(FileKind Kind, ObjectId Id)
{
    public static FileState Of(int mode, ObjectId id) =>
        (mode >> 12) switch
        {
            0b1000 => new(FileKind.File, id),
            0b1010 => new(FileKind.Link, id),
            0b1110 => new(FileKind.Submodule, id),
            _ => default,
        };
}

/// <summary>A file that differs between a commit and its parent.</summary>
internal sealed class FileChange(string path, FileState before, FileState after)
{
    public string Path => path;

    public FileState Before => before;

    public FileState After => after;
}

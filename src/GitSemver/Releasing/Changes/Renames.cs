using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Text;

namespace GitSemver.Releasing.Changes;

/// <summary>Follows files through the differences between two commits, under their new names too.</summary>
internal sealed class Renames(FileChange[] changes, FileHistory files)
{
    // Each costs the reading of a file.
    private const int MostCompared = 500;

    private readonly Dictionary<string, FileChange> byPath = changes.ToDictionary(change => change.Path);

    private List<FileChange> Added =>
        field ??= [.. changes.Where(change => change.Before == default && change.After.Kind == FileKind.File)];

    /// <summary>What has become of a file, with its later path; null where nothing has.</summary>
    public FileChange? Follow(string path)
    {
        var change = byPath.GetValueOrDefault(path);
        if (change is not { Before.Kind: FileKind.File, After.Kind: FileKind.None })
        {
            return change;
        }

        return Added.Find(added => added.After == change.Before) ?? MostAlike(change) ?? change;
    }

    /// <summary>As for git, a new file is an old one renamed if they have half of their lines in common.</summary>
    private FileChange? MostAlike(FileChange deleted)
    {
        var lines = LinesOf(deleted.Before);
        double Likeness(FileChange added)
        {
            var others = LinesOf(added.After);
            return (double)others.Count(lines.Contains) / Math.Max(lines.Count, others.Count);
        }

        var namesakesFirst = Added.OrderByDescending(added => RepoPath.Name(added.Path) == RepoPath.Name(deleted.Path));
        var best = namesakesFirst.Take(MostCompared).MaxBy(Likeness);
        return best is not null && Likeness(best) >= 0.5 ? best : null;
    }

    private HashSet<string> LinesOf(FileState file) => [.. RawText.Decode(files.Read(file.Id)).TrimEnd().Split('\n')];
}

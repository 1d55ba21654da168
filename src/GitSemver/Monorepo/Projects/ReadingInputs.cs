using GitSemver.Monorepo.Ecosystems;

namespace GitSemver.Monorepo.Projects;

/// <summary>What some result was worked out from, so that it need not be worked out again at other commits.</summary>
/// <param name="reader">Has been used for that result, and for nothing else.</param>
/// <param name="used">What of the files' content the result depends on; null for all of it.</param>
internal sealed class ReadingInputs(ManifestReader reader, UsedContent? used)
{
    private readonly Manifest[] files = [.. reader.Read];
    private readonly KeyValuePair<string, bool>[] sought = [.. reader.Sought];
    private readonly bool hasListed = reader.HasListed;
    private TreeShape shape = reader.Tree.Shape;

    public bool AreSameIn(ManifestTree tree) =>
        HasSameFiles(tree) && Array.TrueForAll(files, file => IsSame(file, tree));

    /// <summary>The same, but quicker, where they were the same in the tree that this one was made from.</summary>
    public bool StaySameIn(ManifestTree next)
    {
        foreach (var replaced in next.Replaced)
        {
            foreach (var file in files)
            {
                if (file.Path == replaced.Path && !IsSame(file, next))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private bool HasSameFiles(ManifestTree tree)
    {
        if (shape == tree.Shape)
        {
            return true;
        }

        if (hasListed || !Array.TrueForAll(sought, path => (tree.Find(path.Key) is not null) == path.Value))
        {
            return false;
        }

        // The next commit most likely has this shape too.
        shape = tree.Shape;
        return true;
    }

    private bool IsSame(Manifest file, ManifestTree tree) =>
        tree.Find(file.Path) is { } other
        && (other == file || (other.Path == file.Path && used?.IsSame(file, other) == true));
}

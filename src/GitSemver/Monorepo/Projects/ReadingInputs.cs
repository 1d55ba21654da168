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
        HasSameFiles(tree) && Enumerable.Range(0, files.Length).All(index => IsSame(index, tree));

    /// <summary>The same, but quicker, where they were the same in the tree that this one was made from.</summary>
    public bool StaySameIn(ManifestTree next)
    {
        foreach (var replaced in next.Replaced)
        {
            for (var i = 0; i < files.Length; i++)
            {
                if (files[i].Path == replaced.Path && !IsSame(i, next))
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

    private bool IsSame(int index, ManifestTree tree)
    {
        var (file, other) = (files[index], tree.Find(files[index].Path));
        if (other != file && (other?.Path != file.Path || used?.IsSame(file, other) != true))
        {
            return false;
        }

        // All projects then compare the same neighbouring versions of a shared file, which is done once.
        files[index] = other;
        return true;
    }
}

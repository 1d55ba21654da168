using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems;

/// <summary>A file that cannot be read, and why.</summary>
internal sealed record BrokenManifest(string Path, SyntaxException Fault);

/// <summary>Looks manifests up, and remembers which, so that a result can be kept until one of them changes.</summary>
internal sealed class ManifestReader(ManifestTree tree)
{
    private BrokenManifest? refused;

    /// <summary>The files whose content was used.</summary>
    public HashSet<Manifest> Read { get; } = [];

    /// <summary>The paths that were looked for, and whether there was a file.</summary>
    public Dictionary<string, bool> Sought { get; } = [];

    /// <summary>Whether the files were listed, so that any which comes or goes may matter.</summary>
    public bool HasListed { get; private set; }

    public ManifestTree Tree => tree;

    public TreeShape Shape
    {
        get
        {
            HasListed = true;
            return tree.Shape;
        }
    }

    /// <summary>The first of the files read that is at fault; null where none is.</summary>
    public BrokenManifest? Broken =>
        Read.FirstOrDefault(file => file.Fault is not null) is { } first ? new(first.Path, first.Fault!) : refused;

    /// <summary>For a fault that shows only when files are read together.</summary>
    public void Refuse(Manifest file, SyntaxException fault) => refused ??= new(file.Path, fault);

    /// <summary>For a file whose content matters.</summary>
    public Manifest? Open(string? path)
    {
        var manifest = Find(path);
        if (manifest is not null)
        {
            Read.Add(manifest);
        }

        return manifest;
    }

    /// <summary>For one whose being there is all that matters.</summary>
    public Manifest? Find(string? path)
    {
        if (path is null)
        {
            return null;
        }

        var manifest = tree.Find(path);
        Sought[path] = manifest is not null;
        return manifest;
    }

    /// <summary>The files of one name in a folder and those above it, nearest first.</summary>
    public IEnumerable<Manifest> Above(string folder, string name) =>
        RepoPath.SelfAndParents(folder).Select(parent => Open(RepoPath.Join(parent, name))).OfType<Manifest>();

    /// <summary>The submodule that a path leads into; null for none.</summary>
    public Manifest? SubmoduleHolding(string path) =>
        RepoPath.SelfAndParents(path).Select(Find).FirstOrDefault(manifest => manifest?.IsSubmodule == true);
}

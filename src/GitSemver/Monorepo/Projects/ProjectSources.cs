using GitSemver.Monorepo.Ecosystems;
using GitSemver.Text;

namespace GitSemver.Monorepo.Projects;

/// <summary>How a project comes to be built from something outside its paths.</summary>
/// <param name="name">The package's folder, the linked files as they are written, or the entry's name.</param>
/// <param name="reference">The last step on the way.</param>
/// <param name="through">The steps before; null where the project's own manifest has the reference.</param>
internal sealed class ReferenceRoute(string name, Reference reference, ReferenceRoute? through)
{
    public string Name => name;

    public Reference Reference => reference;

    public ReferenceRoute? Through => through;

    /// <summary>How a commit that is no merge changes the project by this route.</summary>
    public Touch Touch => field ??= new Touch(Counts: true, this);

    public override string ToString() =>
        $"{Name} ({Reference.Place}){(Through is null ? "" : $", through {Through.Name}")}";
}

/// <summary>All that a project is built from at one commit, beside its own paths.</summary>
internal sealed class ProjectSources
{
    private readonly PathMap<ReferenceRoute> folders = new();
    private readonly PathMap<ReferenceRoute> inner = new();
    private readonly List<(LinkedFiles Files, ReferenceRoute Route)> linked = [];
    private readonly HashSet<short> linkMarks = [];
    private readonly List<DirectReferences> readings = [];
    private readonly HashSet<UnresolvedReference> unresolved = [];
    private readonly List<string> forTests = [];
    private readonly Dictionary<SharedList, List<ReferenceRoute>> entries = [];
    private readonly TreeShape shape;

    /// <summary>
    /// Follows the references of the packages in these paths, and theirs. Each is visited once, so circles end.
    /// The packages that are <paramref name="ignored"/> count only where they are referenced.
    /// </summary>
    public ProjectSources(
        IReadOnlyList<string> paths,
        ManifestTree tree,
        ManifestHistory history,
        IgnorePatterns ignored
    )
    {
        shape = tree.Shape;
        var own = paths
            .SelectMany(path => PackagesIn(path, tree, history))
            .Where(manifest => paths.Contains(manifest.Folder) || !ignored.Matches(manifest.Folder + "/"))
            .ToHashSet();
        var pending = new Queue<(Manifest Manifest, ReferenceRoute? Route)>(
            own.Select(manifest => (manifest, (ReferenceRoute?)null))
        );
        var met = own;
        while (pending.TryDequeue(out var next))
        {
            foreach (var reference in Read(next.Manifest, tree, history).All)
            {
                if (next.Route is null && reference is PackageReference { PeerRange: not null } peer)
                {
                    Peers.Add(peer);
                }

                switch (reference)
                {
                    case PackageReference package when tree.Find(package.Path) is { } target && met.Add(target):
                        var folder = target.IsSubmodule ? target.Path : target.Folder;
                        var route = new ReferenceRoute(RepoPath.Shown(folder), reference, next.Route);
                        folders.Add(folder, route);
                        pending.Enqueue((target, route));
                        break;
                    case PackageReference package when paths.Any(path => RepoPath.IsWithin(package.Path, path)):
                        inner.Add(package.Folder, new ReferenceRoute(package.Folder, reference, next.Route));
                        break;
                    case PublishedReference used when next.Route is null:
                        forTests.Add(used.Package.Folder);
                        break;
                    case LinkedFiles files:
                        linked.Add((files, new ReferenceRoute(files.Text, reference, next.Route)));
                        linkMarks.Add(PathSieve.MarkOf(files.Start));
                        break;
                    case SharedEntry entry:
                        entries.TryAdd(entry.List, []);
                        entries[entry.List].Add(new ReferenceRoute(entry.Text, entry, next.Route));
                        break;
                    case UnresolvedReference lost:
                        unresolved.Add(lost);
                        break;
                }
            }
        }
    }

    public IEnumerable<ReferenceRoute> Routes =>
        folders.All.Select(pair => pair.Value).Concat(linked.Select(link => link.Route));

    /// <summary>The folders of the packages that are referenced, within the paths too.</summary>
    public IEnumerable<string> Packages => folders.All.Concat(inner.All).Select(pair => pair.Key.Text);

    /// <summary>Those, and the others that must be published before it can be.</summary>
    public IEnumerable<string> Required => Packages.Concat(forTests);

    /// <summary>The packages of this repository that its own packages have as peers.</summary>
    public List<PackageReference> Peers { get; } = [];

    public bool HasEntries => entries.Count > 0;

    /// <summary>The entries of shared lists that its packages, and those that they reference, depend on.</summary>
    public IEnumerable<ReferenceRoute> Entries => entries.Values.SelectMany(routes => routes);

    public IEnumerable<UnresolvedReference> Unresolved => unresolved;

    /// <summary>One of the files read that is not what its name says; null where all are.</summary>
    public BrokenManifest? Broken { get; private set; }

    /// <summary>Whether these, as the sources in the tree that another was made from, are that one's too.</summary>
    public bool HoldIn(ManifestTree next) =>
        shape == next.Shape && readings.TrueForAll(reading => reading.Inputs.StaySameIn(next));

    public void AddTo(PathSieve sieve) => sieve.Add(folders.Marks.Concat(linkMarks));

    public ReferenceRoute? RouteTo(ChangedPath file) =>
        folders.Nearest(file) ?? (MayBeLinked(file) ? LinkTo(file.Text) : null);

    /// <summary>The same for a file of a referenced package that lies within the paths.</summary>
    public ReferenceRoute? InnerRouteTo(ChangedPath file) => inner.Nearest(file);

    /// <summary>One route that names its entries which differ between two trees; null where none does.</summary>
    public ReferenceRoute? RouteToChangedEntries(ManifestTree before, ManifestTree after, SharedListHistory lists)
    {
        foreach (var (list, routes) in entries)
        {
            var keys = lists.Changed(list, before, after);
            if (keys.Count > 0 && routes.FindAll(IsChanged) is [var first, ..] changed)
            {
                var names = changed.Select(route => route.Name).Distinct().ToList();
                return new ReferenceRoute(Wording.List(names), first.Reference, first.Through);
            }

            bool IsChanged(ReferenceRoute route) => route.Reference is SharedEntry entry && keys.Contains(entry.Key);
        }

        return null;
    }

    private bool MayBeLinked(ChangedPath? path) =>
        path is not null && (linkMarks.Contains(path.Mark) || MayBeLinked(path.Folder));

    private ReferenceRoute? LinkTo(string path) => linked.Find(link => link.Files.Matches(path)).Route;

    /// <summary>Those in the folder itself, and those below it that are no tests or samples.</summary>
    private IEnumerable<Manifest> PackagesIn(string path, ManifestTree tree, ManifestHistory history)
    {
        bool Counts(Manifest manifest) =>
            manifest.Folder.Length <= path.Length
            || (!Manifest.IsForDevelopment(RepoPath.Below(manifest.Folder, path)) && !IsTest(manifest));
        bool IsTest(Manifest manifest) => Read(manifest, tree, history).IsTest;

        return tree
            .Shape.Within(path)
            .Append(path)
            .Select(tree.Find)
            .OfType<Manifest>()
            .Where(manifest =>
                manifest.Ecosystem?.HasReferences == true && RepoPath.IsWithin(manifest.Path, path) && Counts(manifest)
            );
    }

    private DirectReferences Read(Manifest manifest, ManifestTree tree, ManifestHistory history)
    {
        var references = history.ReferencesOf(manifest, tree);
        Broken ??= references.Broken;
        readings.Add(references);
        return references;
    }
}

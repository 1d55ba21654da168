using GitSemver.Git;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Monorepo.Ecosystems.DotNet;

namespace GitSemver.Api.Source;

/// <summary>The C# projects of one commit, and their files.</summary>
/// <param name="manifests">Its project files.</param>
/// <param name="blobs">Its C# files, by path.</param>
/// <param name="reader">Reads them.</param>
internal sealed class SourceTree(ManifestTree manifests, Dictionary<string, ObjectId> blobs, SourceReader reader)
{
    private readonly Dictionary<string, SourceLibrary> libraries = [];

    public ManifestTree Manifests => manifests;

    private PathIndex Paths => field ??= new PathIndex(blobs.Keys);

    /// <summary>Projects of one name build one package for several targets, and so are one library.</summary>
    public List<SourceLibrary> LibrariesOf(IEnumerable<CSharpProject> projects) =>
        [.. projects.GroupBy(project => project.Name).Select(namesakes => LibraryOf([.. namesakes]))];

    private SourceLibrary LibraryOf(List<CSharpProject> projects)
    {
        var key = string.Join('\n', projects.Select(project => project.Path));
        if (!libraries.TryGetValue(key, out var library))
        {
            var paths = projects.SelectMany(project => project.CompiledFiles(Paths)).Distinct();
            var files = paths.Order(StringComparer.Ordinal).Select(path => new SourceFile(path, blobs[path]));
            libraries[key] = library = new SourceLibrary(projects[0].Name, [.. files], reader)
            {
                ProjectAliases = [.. projects.SelectMany(project => project.Aliases)],
                References = new(() => LibrariesOf(ReferencedBy(projects))),
            };
        }

        return library;
    }

    private IEnumerable<CSharpProject> ReferencedBy(List<CSharpProject> projects)
    {
        var met = projects.Select(project => project.Path).ToHashSet();
        var pending = new Queue<CSharpProject>(projects);
        while (pending.TryDequeue(out var project))
        {
            foreach (var path in project.ReferencedPaths.Where(met.Add))
            {
                if (CSharpProject.At(path, manifests) is { } referenced)
                {
                    pending.Enqueue(referenced);
                    yield return referenced;
                }
            }
        }
    }
}

using GitSemver.Monorepo.Ecosystems;
using GitSemver.Snapshots;
using GitSemver.Text;

namespace GitSemver.Setup.Migration;

/// <summary>A folder that <c>init</c> works in, and the files of the work tree.</summary>
/// <param name="Folder">From the repository's root.</param>
/// <param name="Paths">Every file that is not ignored.</param>
/// <param name="Manifests">Those that describe packages.</param>
/// <param name="Read">Gives a file's text.</param>
/// <param name="Shown">Gives a file's name for messages.</param>
/// <param name="Mentions">Searches them all.</param>
internal sealed record SetupFiles(
    string Folder,
    IReadOnlyList<string> Paths,
    ManifestTree Manifests,
    Func<string, string> Read,
    Func<string, string> Shown,
    Mentions Mentions
)
{
    /// <summary>Where a file goes that all the projects of this run are to share.</summary>
    public string SharedFolder { get; init; } = Folder;

    public static SetupFiles Of(RepositorySnapshot snapshot)
    {
        var files = snapshot.Files;
        var paths = files.WorkTreePaths;
        string Read(string path) => files.IsPlainFile(path) ? TextFile.Decode(files.Read(path)).Text : "{}";
        var mentions = new Mentions(paths, path => TextFile.Decode(files.ReadIfOrdinary(path) ?? []).Text);
        return new SetupFiles(snapshot.Folder, paths, files.WorkTreeManifests, Read, files.Shown, mentions);
    }

    /// <summary>The nearest file of one of these names, in the folder or above it.</summary>
    public IEnumerable<string> Above(params string[] names) =>
        RepoPath
            .SelfAndParents(Folder)
            .SelectMany(folder =>
                Paths.Where(path =>
                    RepoPath.Parent(path) == folder
                    && names.Contains(RepoPath.Name(path), StringComparer.OrdinalIgnoreCase)
                )
            );

    /// <summary>Whether a pipeline or a list of tools installs the tool's command.</summary>
    public bool Installs(PreviousTool tool) => Mentions.InScripts(tool.Install).Count > 0;

    public List<DataValue> Values(string path, Func<string, List<DataValue>> parse)
    {
        try
        {
            return parse(Read(path));
        }
        catch (SyntaxException fault)
        {
            throw fault.In(Shown(path));
        }
    }

    public Origin OriginOf(string path, DataValue value) =>
        new($"{Shown(path)}:{value.Line}", string.Join('.', value.Key));
}

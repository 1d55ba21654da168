using GitSemver.Delivery.Variables;
using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Settings;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;

namespace GitSemver.Delivery.Stamping;

/// <summary>A project, and the version that its manifests are to have; null to leave them as they are.</summary>
internal sealed record StampedProject(VersionSettings Settings, VariableSet? Variables);

/// <summary>Stamps a commit's files, whatever the work tree has, in a copy of those that stamping may read.</summary>
internal sealed class CommitStamper(RepositorySnapshot snapshot, Action<Message> warn) : IDisposable
{
    private readonly string top = RepositoryLayout.RealPath(Directory.CreateTempSubdirectory("gitsemver-").FullName);

    /// <summary>The new content of each file that changes, by its path from the repository's root.</summary>
    public Dictionary<string, byte[]> Stamp(Commit commit, List<StampedProject> projects)
    {
        var listed = VersionFilesOf(projects);
        var copied = Copy(commit, path => Manifest.IsNeeded(path) || IsLockFile(path) || listed.ContainsKey(path));
        if (listed.Keys.Except(copied).FirstOrDefault() is { } missing)
        {
            throw GitSemverException.Usage(
                $"version-files names {Wording.Quote(missing)}, which is no committed file. Commit it, or correct "
                    + "its name, which is relative to the settings file."
            );
        }

        var manifests = copied.Where(Manifest.IsNeeded).Select(path => SourceFolder.Open(top, path)!);
        var sources = new SourceFolder(top, ManifestTree.Of(manifests));
        var start = Path.Combine(top, snapshot.Folder);
        var stamper = new Stamper(start, warn);
        stamper.AddManifests(sources, ManifestsOf(projects, sources.Manifests));
        foreach (var (path, variables) in listed)
        {
            stamper.AddFiles([Path.Combine(top, path)], _ => variables, _ => sources);
        }

        return stamper
            .Finish(isDryRun: false)
            .Select(shown => Path.GetFullPath(shown, start))
            .ToDictionary(file => RepoPath.Of(file, top)!, File.ReadAllBytes);
    }

    public void Dispose() => Directory.Delete(top, recursive: true);

    private static bool IsLockFile(string path) =>
        Ecosystem.All.Any(ecosystem => ecosystem.LockNames.Contains(RepoPath.Name(path)));

    /// <summary>A file that several projects list, as by inheriting the key, is the nearest one's around it.</summary>
    private static Dictionary<string, VariableSet> VersionFilesOf(List<StampedProject> projects)
    {
        Dictionary<string, VariableSet> files = [];
        foreach (var path in projects.SelectMany(project => project.Settings.VersionFiles).Distinct())
        {
            var listing = projects.FindAll(project => project.Settings.VersionFiles.Contains(path));
            var nearest = listing
                .Where(project => RepoPath.IsWithin(path, project.Settings.ProjectFolder ?? ""))
                .MaxBy(project => project.Settings.ProjectFolder?.Length);
            var owners = nearest is null ? listing.DistinctBy(project => project.Settings.SharedPrefix) : [nearest];
            if (owners.ToList() is not [var owner])
            {
                throw GitSemverException.Usage(
                    $"version-files names {Wording.Quote(path)} for several projects, so its version is unclear. "
                        + "List it only in the settings of the project whose version it takes."
                );
            }

            if (owner.Variables is { } variables)
            {
                files[path] = variables;
            }
        }

        return files;
    }

    private static Dictionary<Manifest, VariableSet> ManifestsOf(List<StampedProject> projects, ManifestTree tree)
    {
        // A project that stays as it is must still keep its manifests from the project around it.
        var untouched = new VariableSet(new SemanticVersion(0, 0, 0)) { IsGiven = true };
        VariableSet VariablesOf(StampedProject project)
        {
            var own = project.Settings;
            var settings = own.ProjectFolder is null ? own with { ProjectFolder = "", Paths = [""] } : own;
            return (project.Variables ?? untouched) with { Settings = () => settings };
        }

        var all = ProjectManifests.Of(projects.ConvertAll(VariablesOf), tree);
        return all.Where(pair => !pair.Value.IsGiven).ToDictionary();
    }

    private List<string> Copy(Commit commit, Func<string, bool> isNeeded)
    {
        // The search for lock files stops here.
        Directory.CreateDirectory(Path.Combine(top, ".git"));
        var history = snapshot.History.Manifests.Files;
        List<string> copied = [];
        foreach (var file in history.FilesOf(commit).Where(file => file.After.Kind == FileKind.File))
        {
            // A tree can be made to have a name such as "..".
            var copy = Path.GetFullPath(file.Path, top);
            if (isNeeded(file.Path) && RepoPath.Of(copy, top) == file.Path)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
                File.WriteAllBytes(copy, history.Read(file.After.Id));
                copied.Add(file.Path);
            }
        }

        return copied;
    }
}

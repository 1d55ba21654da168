using GitSemver.Api.Comparison;
using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Monorepo.Ecosystems.DotNet;
using GitSemver.Monorepo.Projects;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Api.Source;

/// <summary>Finds a project's C# libraries in two commits, and compares their source.</summary>
internal sealed class SourceApi(ProjectFilter project, VersionSettings settings)
{
    public const string Rule = "api-source";

    private readonly SourceReader reader = new(project.Files);

    private List<string> Paths => [.. settings.Paths.DefaultIfEmpty("")];

    /// <param name="changes">The files that differ between the commits.</param>
    /// <param name="commit">The later one.</param>
    /// <param name="movedFrom">The project's folder at the earlier one, where that was another.</param>
    public ApiChanges Compare(FileChange[] changes, Commit commit, string? movedFrom)
    {
        var warnings = Audit(commit);
        if (!changes.Any(change => IsCSharp(change.Path) || Manifest.IsNeeded(change.Path)))
        {
            return new ApiChanges([], []) { Warnings = warnings };
        }

        var (before, after) = TreesOf(changes, commit);
        var formerPaths = Paths.ConvertAll(path => FormerPath(path, movedFrom));
        var own = Compare(
            before,
            OwnProjects(before.Manifests, [.. formerPaths.Union(Paths)]),
            after,
            OwnProjects(after.Manifests, Paths)
        );
        return own with
        {
            Warnings = [.. warnings, .. own.Warnings],
            HasReferenceChanged = own.IsEmpty && HasReferenceChanged(before, after, commit),
        };
    }

    public List<Finding> Audit(Commit commit)
    {
        // An outer file's setting is for all the projects below it, and some of those may have no library.
        var isInherited = (settings.ProjectFolder ?? settings.ApiSourceFolder) != settings.ApiSourceFolder;
        if (isInherited || OwnProjects(project.Manifests.At(commit), Paths).Count > 0)
        {
            return [];
        }

        var where = settings.Paths.Count > 0 ? " within the project's paths" : "";
        return
        [
            Finding.Warning(
                Rule,
                $"api-source finds no committed C# library that is packed{where}.",
                "Set IsPackable in the library's project file, or remove api-source."
            ),
        ];
    }

    private static bool IsCSharp(string path) => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    /// <summary>The one of the same name, or else the one that has most of its files' names, if one has.</summary>
    private static SourceLibrary? SuccessorOf(SourceLibrary library, List<SourceLibrary> candidates)
    {
        int CountShared(SourceLibrary other) =>
            library.Files.IntersectBy(other.Files.Select(NameOf), NameOf).Count();
        static string NameOf(SourceFile file) => RepoPath.Name(file.Path);

        return candidates.Find(other => other.Name == library.Name)
            ?? candidates.Where(other => CountShared(other) * 2 > library.Files.Count).MaxBy(CountShared);
    }

    private static Finding CannotBeRead(BrokenManifest broken) =>
        Finding.Warning(
            SourceComparison.Rule,
            $"{broken.Path} cannot be read, so the API of the libraries that use it is not compared.",
            "If it has changed, say so in a commit."
        );

    private (SourceTree Before, SourceTree After) TreesOf(FileChange[] changes, Commit commit)
    {
        var manifests = project.Manifests.At(commit);
        var later = project
            .Files.FilesOf(commit)
            .Where(file => file.After.Kind == FileKind.File && IsCSharp(file.Path))
            .ToDictionary(file => file.Path, file => file.After.Id);
        var earlier = new Dictionary<string, ObjectId>(later);
        foreach (var change in changes.Where(change => IsCSharp(change.Path)))
        {
            earlier.Remove(change.Path);
            if (change.Before.Kind == FileKind.File)
            {
                earlier[change.Path] = change.Before.Id;
            }
        }

        return (
            new SourceTree(project.Manifests.Before(changes, manifests), earlier, reader),
            new SourceTree(manifests, later, reader)
        );
    }

    private string FormerPath(string path, string? movedFrom) =>
        movedFrom is not null && RepoPath.IsWithin(path, settings.ProjectFolder!)
            ? RepoPath.Resolve(movedFrom, RepoPath.Below(path, settings.ProjectFolder!))!
            : path;

    /// <summary>A library in an ignored folder, or with tags of its own, is another project's.</summary>
    private List<CSharpProject> OwnProjects(ManifestTree tree, List<string> paths) =>
        CSharpProject
            .LibrariesIn(tree, paths)
            .FindAll(library =>
                paths.Contains(library.Folder)
                || !(settings.IgnorePaths.Matches(library.Folder + "/") || project.IsInnerProject(library.Folder))
            );

    private bool HasReferenceChanged(SourceTree before, SourceTree after, Commit commit)
    {
        var folders = project.SourcesAt(commit)?.Packages.ToList() ?? [];
        List<CSharpProject> ProjectsIn(ManifestTree tree) =>
            [.. folders.SelectMany(tree.Shape.In).Select(path => CSharpProject.At(path, tree)).OfType<CSharpProject>()];

        return !Compare(before, ProjectsIn(before.Manifests), after, ProjectsIn(after.Manifests)).IsEmpty;
    }

    private ApiChanges Compare(SourceTree before, List<CSharpProject> old, SourceTree after, List<CSharpProject> current)
    {
        var broken = old.Concat(current).Where(library => library.Broken is not null).ToList();
        bool IsReadable(CSharpProject library) => !broken.Exists(other => other.Path == library.Path);

        var earlier = before.LibrariesOf(old.Where(IsReadable));
        var later = after.LibrariesOf(current.Where(IsReadable));
        var successors = earlier.ConvertAll(library => SuccessorOf(library, later) ?? after.Empty());
        List<LibraryChanges> all =
        [
            .. earlier.Zip(successors, Compare),
            .. later.Except(successors).Select(library => Compare(before.Empty(), library)),
        ];
        var warnings = broken.Select(library => CannotBeRead(library.Broken!)).Concat(all.SelectMany(one => one.Warnings));
        return new LibraryChanges(
            [.. all.SelectMany(one => one.Libraries)],
            [.. warnings.DistinctBy(warning => warning.Problem)]
        ).Sum(settings.ApiIgnore);
    }

    private LibraryChanges Compare(SourceLibrary before, SourceLibrary after) =>
        new SourceComparison(before, after, reader).Compare();
}

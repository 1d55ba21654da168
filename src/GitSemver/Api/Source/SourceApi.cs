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

    private readonly SourceReader reader = new(project.Manifests);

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
        var formerPaths = Paths.Select(path => FormerPath(path, movedFrom)).Union(Paths).ToList();
        var own = Compare(
                new Side(before, OwnProjects(before.Manifests, formerPaths)),
                new Side(after, OwnProjects(after.Manifests, Paths))
            )
            .Sum(settings.ApiIgnore);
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

    /// <summary>Each referenced project says for itself which of its names do not count.</summary>
    private bool HasReferenceChanged(SourceTree before, SourceTree after, Commit commit)
    {
        static Side In(string folder, SourceTree tree)
        {
            var projects = tree.Manifests.Shape.In(folder).Select(path => CSharpProject.At(path, tree.Manifests));
            return new Side(tree, [.. projects.OfType<CSharpProject>()]);
        }

        var folders = project.SourcesAt(commit)?.Packages ?? [];
        return folders.Any(folder =>
            !Compare(In(folder, before), In(folder, after)).Sum(project.SettingsIn(folder).ApiIgnore).IsEmpty
        );
    }

    private LibraryChanges Compare(Side before, Side after)
    {
        var broken = before.Projects.Concat(after.Projects).Where(library => library.Broken is not null).ToList();
        List<SourceLibrary> ReadableIn(Side side) =>
            side.Tree.LibrariesOf(side.Projects.ExceptBy(broken.Select(other => other.Path), library => library.Path));

        var (earlier, later) = (ReadableIn(before), ReadableIn(after));
        var none = new SourceLibrary("", [], reader);
        var successors = earlier.ConvertAll(library => SuccessorOf(library, later) ?? none);
        List<LibraryChanges> all =
        [
            .. earlier.Zip(successors, Compare),
            .. later.Except(successors).Select(library => Compare(none, library)),
        ];
        var warnings = broken
            .Select(library => CannotBeRead(library.Broken!))
            .Concat(all.SelectMany(changes => changes.Warnings))
            .DistinctBy(warning => warning.Problem);
        return new LibraryChanges([.. all.SelectMany(changes => changes.Libraries)], [.. warnings]);
    }

    private LibraryChanges Compare(SourceLibrary before, SourceLibrary after) =>
        new SourceComparison(before, after, reader).Compare();

    /// <summary>The projects to compare at one of the commits.</summary>
    private sealed record Side(SourceTree Tree, List<CSharpProject> Projects);
}

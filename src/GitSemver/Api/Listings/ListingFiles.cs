using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Api.Listings;

/// <summary>Reads the listings that a project's <c>api-files</c> names, from commits.</summary>
internal sealed class ListingFiles(FileHistory history, VersionSettings settings)
{
    public const string Rule = "api-files";

    private readonly Dictionary<ObjectId, ListingFile> contents = [];

    /// <summary>Reads only the listings that differ, unless one is gone and others must tell why.</summary>
    /// <param name="all">The files that differ between the commits.</param>
    /// <param name="after">The later one.</param>
    /// <param name="movedFrom">The project's folder at the earlier one, where that was another.</param>
    public ApiChanges Compare(FileChange[] all, Commit after, string? movedFrom)
    {
        var changes = all.Concat(MovedHere(all, movedFrom)).Where(change => Matches(change.Path)).ToList();
        changes.AddRange(FormerNames(all, changes));
        var now = FilesOf(after);
        var old = new SortedDictionary<string, ObjectId>(now, StringComparer.Ordinal);
        foreach (var change in changes)
        {
            old.Remove(change.Path);
            if (change.Before.Kind == FileKind.File)
            {
                old[change.Path] = change.Before.Id;
            }
        }

        // A file that stopped being a listing says nothing about the members that it had.
        var changed = changes.Select(change => Listing.NameOf(change.Path)).ToHashSet();
        var strange = StrangeAmong(
            now.Where(file => changed.Contains(Listing.NameOf(file.Key)) || !ListingFile.HasUsualName(file.Key))
        );
        changed.ExceptWith(strange.Select(Listing.NameOf));
        changed.ExceptWith(
            StrangeAmong(old.Where(file => changed.Contains(Listing.NameOf(file.Key)))).Select(Listing.NameOf)
        );
        bool IsStillBuilt(string name) =>
            ProjectAbove(name, history.FilesOf(after).Concat(all)) is { After.Kind: FileKind.File };

        var api = ListingComparison
            .Between(ListingsOf(old), ListingsOf(now), changed, IsStillBuilt)
            .Sum(settings.ApiIgnore);
        return api with { Warnings = [.. WarningsOf(now.Count, strange), .. api.Warnings] };
    }

    /// <summary>Reads every file that matches, to tell what is amiss.</summary>
    public List<Finding> Audit(Commit commit)
    {
        var files = FilesOf(commit);
        return WarningsOf(files.Count, StrangeAmong(files));
    }

    /// <summary>The nearest project file in the folders that hold a path.</summary>
    private static FileChange? ProjectAbove(string path, IEnumerable<FileChange> files) =>
        files
            .Where(file => Path.GetExtension(file.Path) is ".csproj" or ".vbproj")
            .Where(file => RepoPath.IsWithin(path, RepoPath.Parent(file.Path)))
            .MaxBy(file => RepoPath.Parent(file.Path).Length);

    /// <summary>The files of the project's former folder, at the paths that they would have now.</summary>
    private IEnumerable<FileChange> MovedHere(FileChange[] changes, string? former) =>
        changes
            .Where(change => change.Before.Kind == FileKind.File)
            .Where(change => former is not null && RepoPath.IsWithin(change.Path, former))
            .Select(change => new FileChange(
                RepoPath.Join(settings.ProjectFolder!, RepoPath.Below(change.Path, former!)),
                change.Before,
                after: default
            ));

    /// <summary>The deleted listings that the patterns miss, but whose types a new listing has.</summary>
    private List<FileChange> FormerNames(FileChange[] all, List<FileChange> matched)
    {
        var deleted = all.Where(change => change is { Before.Kind: FileKind.File, After.Kind: FileKind.None })
            .Where(change => ListingFile.HasUsualName(change.Path) && IsOwn(change.Path) && !Matches(change.Path))
            .GroupBy(change => Listing.NameOf(change.Path));
        var added = matched
            .FindAll(change => change is { Before.Kind: FileKind.None, After.Kind: FileKind.File })
            .ConvertAll(change => new Lazy<Listing>(() => ListingOf(change.Path, [change.After.Id])));
        bool GoesOn(IGrouping<string, FileChange> files)
        {
            var listing = ListingOf(files.Key, files.Select(file => file.Before.Id));
            return listing.Format is not null && added.Exists(other => listing.CountSharedTypes(other.Value) > 0);
        }

        return added.Count == 0 ? [] : [.. deleted.Where(GoesOn).SelectMany(files => files)];
    }

    private List<Finding> WarningsOf(int matched, List<string> strange)
    {
        // An outer file's patterns are for all the projects below it, and some of those may have no listing.
        if (matched == 0 && (settings.ProjectFolder ?? settings.ApiFilesFolder) == settings.ApiFilesFolder)
        {
            var where = settings.Paths.Count > 0 ? " within the project's paths" : "";
            return [Finding.Warning(Rule, $"api-files matches no committed file{where}.", "Correct its patterns.")];
        }

        if (strange.Count == 0)
        {
            return [];
        }

        return
        [
            Finding.Warning(
                Rule,
                "api-files matches what is no listing of PublicApiAnalyzers, PublicApiGenerator or Kotlin, and is not "
                    + $"compared: {Wording.List(strange)}.",
                "Narrow the patterns, or leave a file out with a `!` pattern."
            ),
        ];
    }

    private bool IsOwn(string path) =>
        settings.Paths.Count == 0 || settings.Paths.Any(own => RepoPath.IsWithin(path, own));

    private bool Matches(string path) => IsOwn(path) && settings.ApiFiles.Matches(path);

    private SortedDictionary<string, ObjectId> FilesOf(Commit commit) =>
        new(
            history
                .FilesOf(commit)
                .Where(file => file.After.Kind == FileKind.File && Matches(file.Path))
                .ToDictionary(file => file.Path, file => file.After.Id),
            StringComparer.Ordinal
        );

    private List<string> StrangeAmong(IEnumerable<KeyValuePair<string, ObjectId>> files) =>
        [.. files.Where(file => Read(file.Value).IsStrange).Select(file => file.Key)];

    private Dictionary<string, Lazy<Listing>> ListingsOf(SortedDictionary<string, ObjectId> files) =>
        files
            .GroupBy(file => Listing.NameOf(file.Key), file => file.Value)
            .ToDictionary(group => group.Key, group => new Lazy<Listing>(() => ListingOf(group.Key, group)));

    private Listing ListingOf(string name, IEnumerable<ObjectId> blobs)
    {
        var files = blobs.Select(Read).Where(file => file.Format is not null).ToList();
        var format = files.FirstOrDefault()?.Format;
        var lines = files.FindAll(file => file.Format == format).ConvertAll(file => file.Lines);
        return new Listing(name, format, format?.Read(lines) ?? []);
    }

    private ListingFile Read(ObjectId blob)
    {
        if (!contents.TryGetValue(blob, out var file))
        {
            contents[blob] = file = ListingFile.Of(history.Read(blob));
        }

        return file;
    }
}

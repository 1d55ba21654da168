using GitSemver.Git.History;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Monorepo.Projects;

/// <summary>Where a project was before it was moved: in the folder whose settings file had its prefix.</summary>
/// <param name="present">The project's settings now.</param>
/// <param name="context">The history, and the other projects.</param>
internal sealed class FormerFolders(VersionSettings present, ProjectContext context)
{
    private readonly Home now = new(present, HasFile: true);
    private readonly Dictionary<Commit, Home> homes = [];
    private readonly Dictionary<string, VersionSettings> former = [];
    private readonly Dictionary<string, (byte[] Content, VersionSettings? Settings)> lastRead = new()
    {
        [present.ProjectFolder!] = (present.ProjectFile ?? [], present),
    };

    /// <summary>The project's settings file, where it is now.</summary>
    public string File => field ??= RepoPath.Join(present.ProjectFolder!, FileName);

    private string FileName => field ??= Path.GetFileName(present.FileThatSets("paths")) ?? SettingsFiles.Name;

    /// <summary>The present name first.</summary>
    private string[] FileNames =>
        field ??= [.. new[] { FileName, SettingsFiles.Name, SettingsFiles.OtherName }.Distinct()];

    /// <summary>Whether any of these commits has the project in another folder.</summary>
    /// <param name="commits">Children first.</param>
    /// <param name="edits">Those of them that change <see cref="File"/>.</param>
    public bool AreAmong(List<Commit> commits, IEnumerable<Commit> edits)
    {
        var isAtHome = ReferenceEquals(HomeOf(commits[0], now), now);
        if (isAtHome && edits.SelectMany(edit => edit.Parents).All(parent => !IsFormer(HomeOf(parent, now))))
        {
            return false;
        }

        foreach (var commit in commits)
        {
            var home = HomeOf(commit, now);
            foreach (var parent in commit.Parents)
            {
                HomeOf(parent, home);
            }
        }

        return former.Count > 0;
    }

    /// <summary>The settings at one of those commits or their parents; null in the present folder.</summary>
    public VersionSettings? At(Commit commit) =>
        homes.TryGetValue(commit, out var home) && IsFormer(home) ? home.Settings : null;

    private bool IsFormer(Home home) => home.Settings.ProjectFolder != present.ProjectFolder;

    private Home HomeOf(Commit commit, Home ofChild)
    {
        if (homes.TryGetValue(commit, out var known))
        {
            return known;
        }

        if (!ofChild.HasFile || Read(commit, ofChild.Settings.ProjectFolder!) is not null)
        {
            return homes[commit] = ofChild;
        }

        return homes[commit] = Search(commit) is { } found ? new Home(found, true) : ofChild with { HasFile = false };
    }

    /// <summary>Among several in lockstep, one whose folder has the same name is the likeliest.</summary>
    private VersionSettings? Search(Commit commit)
    {
        var here = present.ProjectFolder!;
        var found = context
            .Manifests.SettingsFoldersAt(commit)
            .Where(folder => folder == here || !IsNamesake(context.Settings!.Found(folder), folder))
            .OrderBy(folder => (folder != here, RepoPath.Name(folder) != RepoPath.Name(here)))
            .Select(folder => Read(commit, folder))
            .FirstOrDefault(settings => settings is not null);
        if (found?.ProjectFolder is not { } folder || folder == here)
        {
            return found is null ? null : present;
        }

        former.TryAdd(folder, found);
        return former[folder];
    }

    private bool IsNamesake(VersionSettings settings, string folder) =>
        settings.ProjectFolder == folder && settings.SharedPrefix == present.SharedPrefix;

    /// <summary>Null unless the folder's file makes it a project with this one's prefix.</summary>
    private VersionSettings? Read(Commit commit, string folder)
    {
        var files = context.Manifests.Files;
        var (path, content) = FileNames
            .Select(name => RepoPath.Join(folder, name))
            .Select(path => (Path: path, Content: files.Read(commit, path)))
            .FirstOrDefault(file => file.Content is not null);
        if (content is null)
        {
            return null;
        }

        if (!lastRead.TryGetValue(folder, out var last) || !last.Content.AsSpan().SequenceEqual(content))
        {
            lastRead[folder] = last = (content, Parse(content, path, folder));
        }

        return last.Settings;
    }

    /// <summary>An old commit cannot be fixed, so a broken file there is no project's.</summary>
    private VersionSettings? Parse(byte[] content, string path, string folder)
    {
        var inherited = present with
        {
            TagPrefix = present.IsSetByProject("tag-prefix") ? null : present.TagPrefix,
            ProjectFolder = null,
        };
        try
        {
            var settings = SettingsParser.Apply(inherited, content, path, folder);

            // Before it had neighbours, the root's file needed no paths. One that is still there has not moved.
            var wasWhole =
                folder.Length == 0 && settings.ProjectFolder is null && context.Settings!.Found("").Files is [];
            settings = wasWhole ? settings with { Paths = [""], ProjectFolder = "" } : settings;
            return IsNamesake(settings, folder) ? settings : null;
        }
        catch (GitSemverException)
        {
            return null;
        }
    }

    /// <param name="Settings">Those of the folder that the project is in.</param>
    /// <param name="HasFile">False before the project had settings, when nothing can show a move.</param>
    private sealed record Home(VersionSettings Settings, bool HasFile);
}

using GitSemver.Delivery.Variables;
using GitSemver.Git;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;
using GitSemver.Text.Templates;

namespace GitSemver.Delivery.Stamping;

/// <summary>Works out every file's new text before it writes any.</summary>
/// <param name="start">The working folder.</param>
/// <param name="warn">Takes the warnings.</param>
internal sealed class Stamper(string start, Action<Message> warn)
{
    private readonly Drafts drafts = new(start);

    /// <summary>The named files, and the lock files that repeat their versions.</summary>
    /// <param name="files">From the working folder.</param>
    /// <param name="variablesIn">Gives a folder's variables.</param>
    /// <param name="sourcesIn">Gives the manifests below the top of a repository, or of a workspace.</param>
    public void AddFiles(
        IEnumerable<string> files,
        Func<string, VariableSet> variablesIn,
        Func<string, SourceFolder> sourcesIn
    )
    {
        Dictionary<string, string> versions = [];
        foreach (var (path, variables) in files.Select(file => Add(file, variablesIn)))
        {
            versions[path] = variables.ValueOf(Variable.SemVer);
        }

        IReadOnlyList<string> LocksOf(string path) => Ecosystem.Of(Path.GetFileName(path))?.LockNames ?? [];
        var locked = versions.Keys.Where(path => LocksOf(path).Count > 0);
        foreach (var within in locked.GroupBy(path => SourceFolder.TopFor(path, LocksOf(path))))
        {
            string Inner(string path) => RepoPath.Of(path, within.Key)!;
            var sources = sourcesIn(within.Key).With(within.Select(Inner));
            var stamped = within.ToDictionary(path => sources.Manifests.Find(Inner(path))!, path => versions[path]);
            KeepInStep(sources, stamped, movesAllRanges: false);
        }
    }

    /// <summary>Each manifest with its own version, the ranges between them, and the lock files.</summary>
    public void AddManifests(SourceFolder sources, IReadOnlyDictionary<Manifest, VariableSet> manifests)
    {
        var reader = new ManifestReader(sources.Manifests);
        Draft DraftOf(Manifest file) => drafts.Open(sources.PathOf(file.Path));
        foreach (var (manifest, variables) in manifests)
        {
            var (draft, package) = (DraftOf(manifest), Package.Of(manifest, sources.Manifests));
            EnsureReadable(package?.Broken, sources);
            draft.Add(MarkedLines.In(draft.Shown, draft.File.Text, variables));
            if (package is { Version: null, IsPrivate: false })
            {
                warn($"{draft.Shown} has no place for a version, and is not stamped.");
            }
        }

        foreach (var alike in manifests.GroupBy(pair => pair.Key.Ecosystem!))
        {
            var versions = alike.ToDictionary(pair => pair.Key, pair => FormsOf(pair.Value));
            string TextOf(Manifest file)
            {
                _ = file.Values;
                EnsureReadable(file.Fault is null ? null : new BrokenManifest(file.Path, file.Fault), sources);
                return DraftOf(file).File.Text;
            }

            foreach (var (file, edit) in alike.Key.StampEach(versions, reader, TextOf))
            {
                DraftOf(file).Add(edit);
            }
        }

        var series = manifests.ToDictionary(pair => pair.Key, pair => pair.Value.Settings().SharedPrefix);
        KeepInStep(sources, series, movesAllRanges: true);
    }

    /// <summary>Returns the files that change.</summary>
    public List<string> Finish(bool isDryRun) => drafts.Finish(isDryRun);

    private static string Advice(string name) =>
        Ecosystem.All.Select(ecosystem => ecosystem.AdviceFor(name)).FirstOrDefault(advice => advice is not null)
        ?? "Put a comment that says `gitsemver: {SemVer}` on a line of its own, just above the version.";

    private static VersionForms FormsOf(VariableSet variables)
    {
        string ValueOf(Variable variable) =>
            variable == Variable.InformationalVersion && !variables.HasOwnInformationalVersion
                ? variables.ValueOf(Variable.SemVer)
                : MarkedLines.Harmless(variables.ValueOf(variable));
        return new VersionForms(ValueOf, variables.PackageVersion);
    }

    private static List<Edit> Read(Draft draft, Func<string, IEnumerable<Edit>> find)
    {
        try
        {
            return [.. find(draft.File.Text)];
        }
        catch (SyntaxException fault)
        {
            throw fault.In(draft.Shown);
        }
    }

    /// <summary>Returns the file's full path, and what it is stamped with.</summary>
    private (string Path, VariableSet Variables) Add(string file, Func<string, VariableSet> variablesIn)
    {
        var given = Path.GetFullPath(Path.Combine(start, file));
        if (!File.Exists(given))
        {
            throw GitSemverException.Usage($"There is no file {Wording.Quote(file)}. Nothing was changed.");
        }

        var folder = RepositoryLayout.RealPath(Path.GetDirectoryName(given)!);
        var name = FileCase.RealName(folder, Path.GetFileName(given));
        var (draft, variables) = (drafts.Open(Path.Combine(folder, name)), variablesIn(folder));
        var edits = MarkedLines.In(draft.Shown, draft.File.Text, variables);
        var version = FormsOf(variables);
        edits.AddRange(
            Read(draft, text => Ecosystem.All.SelectMany(ecosystem => ecosystem.Stamp(name, text, version)))
        );
        if (edits.Count == 0)
        {
            throw GitSemverException.Usage(
                $"{draft.Shown} has no place for a version. {Advice(name)} Nothing was changed."
            );
        }

        draft.Add(edits);
        return (draft.Path, variables);
    }

    private void KeepInStep(SourceFolder sources, Dictionary<Manifest, string> stamped, bool movesAllRanges)
    {
        var before = sources.Manifests;
        var edited = before.Shape.Within("").Where(path => drafts.Has(sources.PathOf(path)));
        Manifest? Edited(string path) => new(path, drafts.Open(sources.PathOf(path)).Result);
        var after = before.With([.. edited.Select(path => (path, Edited(path)))]);
        var restamp = new StampEdits(before, after, stamped, path => SourceFolder.Open(sources.Top, path))
        {
            MovesAllRanges = movesAllRanges,
        };
        foreach (var ecosystem in Ecosystem.All)
        {
            ecosystem.KeepInStep(restamp);
        }

        EnsureReadable(movesAllRanges ? restamp.Before.Broken : null, sources);
        foreach (var file in restamp.Locks.Where(file => file.Fault is not null))
        {
            EnsureReadable(new BrokenManifest(file.Path, file.Fault!), sources);
        }

        foreach (var value in restamp.Values)
        {
            var draft = drafts.Open(sources.PathOf(value.Path));
            draft.Add(value.EditOf(draft.File.Text));
        }

        foreach (var (path, command) in restamp.StaleLocks)
        {
            warn($"{drafts.Shown(sources.PathOf(path))} has not followed the new versions. Run `{command}` there.");
        }

        if (restamp.Outgrown.Count > 0)
        {
            var places = restamp.Outgrown.Distinct().Select(place => drafts.Shown(sources.PathOf(place)));
            warn(
                $"The new version is outside the range at {Wording.List([.. places])}, so the workspace will not "
                    + "install. Stamp that file too, or use `git semver stamp --all`."
            );
        }
    }

    private void EnsureReadable(BrokenManifest? broken, SourceFolder sources)
    {
        if (broken is not null)
        {
            throw broken.Fault.In(drafts.Shown(sources.PathOf(broken.Path)));
        }
    }
}

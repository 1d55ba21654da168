using GitSemver.Auditing;
using GitSemver.Delivery.Variables;
using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Snapshots;
using GitSemver.Versioning;

namespace GitSemver.Application;

/// <summary><c>version</c>: a build's variables, from the history, an override or a source archive.</summary>
internal sealed class VersionUseCase(WorkingFolder working)
{
    private Invocation Invocation => working.Invocation;

    /// <param name="revision">Null for HEAD.</param>
    /// <param name="isForCi">Whether to warn of a clone that a CI system may have left incomplete.</param>
    public VariableSet Get(string? revision, bool isForCi = false)
    {
        if (WithoutHistory(revision) is { } given)
        {
            return given.Variables;
        }

        var snapshot = working.TakeSnapshot();
        var facts = snapshot.Projects.Current(revision);
        var calculation = Calculate(snapshot, facts);
        if (isForCi)
        {
            working.Host.Warn(CloneWarnings.OfSingleBranch(facts, calculation), facts.Location);
        }

        return VariablesOf(snapshot, facts, calculation);
    }

    /// <summary>Another folder's variables. All such folders in one repository see it as the first one did.</summary>
    public VariableSet GetOf(string folder)
    {
        using var other = working.Other(folder);
        return new VersionUseCase(other).Get(revision: null);
    }

    /// <param name="revision">Null for HEAD.</param>
    /// <param name="read">Takes what is needed of a project's variables, before its history is let go.</param>
    public List<ProjectAnswer<T>> GetAll<T>(string? revision, Func<VariableSet, T> read)
    {
        var snapshot = working.TakeSnapshot();
        VariableSet Variables(BuildFacts project) =>
            WithoutHistory(revision) is { } given
                ? given.Variables with { Settings = () => project.Settings }
                : VariablesOf(snapshot, project, Calculate(snapshot, project));

        return ProjectAnswers.Of(snapshot.Projects.All(revision), project => read(Variables(project)));
    }

    /// <summary>Calculates the version, and reports its warnings.</summary>
    public Calculation Calculate(RepositorySnapshot snapshot, BuildFacts facts)
    {
        var calculation = CloneWarnings.Calculate(snapshot, facts, MissingTag.NeedsAdvice);
        working.Host.Warn(calculation.Warnings, facts.Location);
        working.Host.Warn(CloneWarnings.OfMiscasedTags(facts, snapshot.Layout), facts.Location);
        return calculation;
    }

    /// <summary>The variables for a build of the commit, with the <c>dirty</c> setting applied.</summary>
    public VariableSet VariablesOf(RepositorySnapshot snapshot, BuildFacts facts, Calculation calculation)
    {
        var settings = facts.Settings;
        var looksAtWorkTree = settings.Dirty != DirtyMode.Ignore && facts.Commit == snapshot.Clone.Head;
        var isDirty = looksAtWorkTree && snapshot.IsDirty(facts);
        if (isDirty && settings.Dirty == DirtyMode.Fail)
        {
            throw GitSemverException.Repository(
                $"There are uncommitted changes, and {settings.Sources["dirty"]} says `dirty: fail`. "
                    + "Commit or stash them; `git status` lists them."
            );
        }

        var variables = BuildVariables.Of(facts, calculation, snapshot.History);
        return variables with { IsDirty = isDirty, RunMetadata = Invocation.Metadata };
    }

    /// <summary>From an override or a source archive; null where the history decides.</summary>
    public Explanation? WithoutHistory(string? revision)
    {
        if (Invocation.Override is { } version)
        {
            return new Explanation(OfOverride(version, revision), "--override or GITSEMVER_OVERRIDE");
        }

        if (!working.IsInRepository && revision is null && SourceArchive.FindRoot(working.Path) is { } root)
        {
            var variables = SourceArchive.Read(root, working.ReadSettingsBelow(root), Invocation.GivenBranch);
            return new Explanation(variables with { RunMetadata = Invocation.Metadata }, SourceArchive.FileName);
        }

        return null;
    }

    /// <summary>The facts about the commit are a bonus: an override works in a repository in any state.</summary>
    private VariableSet OfOverride(SemanticVersion version, string? revision)
    {
        var snapshot = new Lazy<RepositorySnapshot?>(() => WorkingFolder.IfReadable(working.TakeSnapshot));
        Commit? Commit() => WorkingFolder.IfReadable(() => snapshot.Value?.Resolve(revision));
        Commit? LoadedCommit() =>
            WorkingFolder.IfReadable(() => Commit() is { } found && found.TryLoad() ? found : null);
        Branch? CurrentBranch() => WorkingFolder.IfReadable(() => snapshot.Value?.Clone.CurrentBranch);

        var settings = new Lazy<VersionSettings>(() => SettingsForOverride(snapshot.Value, Commit()));
        return new VariableSet(version)
        {
            IsGiven = true,
            RunMetadata = Invocation.Metadata,
            Settings = () => settings.Value,
            Sha = () => Commit()?.Id,
            Time = () => LoadedCommit()?.Time,
            Branch = () => (Invocation.GivenBranch ?? CurrentBranch())?.Name ?? "",
            BuildNumber = () => Commit() is { } commit ? snapshot.Value!.History.CountCommits(commit) : null,
        };
    }

    /// <summary>A build with no .git must give its assemblies the same form of version as any other.</summary>
    private VersionSettings SettingsForOverride(RepositorySnapshot? snapshot, Commit? commit)
    {
        try
        {
            return snapshot?.Projects.SettingsAt(commit)
                ?? working.ReadSettingsBelow(SettingsFiles.OutermostFolder(working.Path));
        }
        catch (GitSemverException failure)
        {
            working.Host.Warn(
                "The assembly's versions take their default forms, since the settings cannot be read. "
                    + failure.Message
            );
            return VersionSettings.Default;
        }
    }
}

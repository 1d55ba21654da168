using GitSemver.Application;
using GitSemver.Auditing;
using GitSemver.Delivery.Variables;
using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Hosting;
using GitSemver.Releasing.Planning;
using GitSemver.Settings;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Text.Templates;

namespace GitSemver;

/// <summary>
/// Versions and releases the repository that holds a folder. One instance serves one thread at a time.
/// </summary>
/// <remarks>
/// Every expected failure is a <see cref="GitSemverException"/>. The repository is opened on first use, and each call
/// sees HEAD, the tags and the branches as they are then.
/// </remarks>
public sealed partial class Versioner : IDisposable
{
    private readonly string folder;
    private readonly Invocation invocation;
    private readonly Lazy<RepositoryLayout?> layout;
    private readonly SharedSnapshots shared;
    private readonly bool isGuest;
    private OpenRepository? repository;

    /// <summary>Prepares to version a folder.</summary>
    /// <param name="folder">Any folder in the repository. Settings are looked for from here upwards.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="cancellation">Ends long walks, and any git process that they started.</param>
    public Versioner(string folder, VersionerOptions? options = null, CancellationToken cancellation = default)
        : this(
            folder,
            options ?? new(),
            new Host(EnvironmentVariables.OfThisProcess, (options ?? new()).Report, _ => { }, cancellation)
        )
    { }

    internal Versioner(string folder, VersionerOptions options, Host host)
        : this(folder, new Invocation(options, host), shared: null) { }

    private Versioner(string folder, Invocation invocation, SharedSnapshots? shared)
    {
        this.folder = Directory.Exists(folder)
            ? RepositoryLayout.RealPath(folder)
            : throw GitSemverException.Usage($"There is no folder '{folder}'. Name a folder inside the repository.");
        (this.invocation, this.shared, isGuest) = (invocation, shared ?? new(), shared is not null);
        layout = new(() => RepositorySearch.Find(this.folder, invocation.Host.Environment));
    }

    internal OpenRepository Open => repository ??= new OpenRepository(Layout, invocation);

    private RepositoryLayout Layout =>
        layout.Value
        ?? throw GitSemverException.Repository(
            $"There is no git repository at or above {folder}. Run this inside one or name it with -C. "
                + VersionerOptions.OverrideAdvice
        );

    /// <summary>The version of a revision, or of HEAD, with all its variables.</summary>
    public BuildVersion GetVersion(string? revision = null) => new(GetVariables(revision));

    /// <summary>
    /// Fills a template such as <c>{Major}.{Minor}</c>, working out only the variables that it names.
    /// </summary>
    public string Format(string template, string? revision = null) =>
        Template.Parse(template).Fill(GetVariables(revision).ValueOf);

    /// <summary>What <c>git describe --tags --long</c> prints for a revision, or for HEAD.</summary>
    public string Describe(string? revision = null, DescribeOptions? options = null) =>
        DescribeAll(revision is null ? [] : [revision], options ?? new()).Single();

    /// <summary>Closes the repository.</summary>
    public void Dispose()
    {
        repository?.Dispose();
        if (!isGuest)
        {
            shared.Dispose();
        }
    }

    /// <summary>For a process that is about to ask its first question.</summary>
    internal static void Prepare() => WarmUp.Start();

    /// <summary>Another folder's variables. All such folders in one repository see it as the first one did.</summary>
    internal VariableSet GetVariablesOf(string other)
    {
        using var guest = new Versioner(other, invocation, shared);
        return guest.GetVariables(revision: null);
    }

    internal IEnumerable<string> DescribeAll(IReadOnlyList<string> revisions, DescribeOptions flags)
    {
        if (flags.DirtyMark is not null && revisions.Count > 0)
        {
            throw GitSemverException.Usage(
                "--dirty describes the work tree, so it cannot go with a revision. Leave out one of the two."
            );
        }

        var snapshot = TakeSnapshot();
        var describer = new Describer(snapshot.Repository, snapshot.Refs.Tags, flags);
        var mark = flags.DirtyMark is not null && snapshot.IsDirty([]) ? flags.DirtyMark : "";
        return (revisions.Count == 0 ? ["HEAD"] : revisions).Select(revision =>
            describer.Describe(snapshot.Resolve(revision)) + mark
        );
    }

    internal VariableSet GetVariables(string? revision, bool isForCi = false)
    {
        if (WithoutHistory(revision) is { } given)
        {
            return given.Variables;
        }

        var snapshot = TakeSnapshot();
        var facts = snapshot.FactsOf(revision);
        var calculation = snapshot.Calculate(facts);
        if (isForCi)
        {
            snapshot.Warnings.OfLoneBranch(facts, calculation);
        }

        return snapshot.VariablesOf(facts, calculation);
    }

    private RepositorySnapshot TakeSnapshot() => isGuest ? shared.For(Layout, invocation) : Open.TakeSnapshot();

    /// <summary>Refuses options that contradict each other first, and fetches from the remote that they name.</summary>
    private RepositorySnapshot AskToRelease(ReleaseOptions options)
    {
        OptionRules.EnsureConsistent(options, invocation.Fetches);
        repository ??= new OpenRepository(Layout, invocation, options as TagOptions);
        return TakeSnapshot();
    }

    private static T? IfReadable<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (GitSemverException exception) when (exception.Kind == FailureKind.Repository)
        {
            return null;
        }
    }

    /// <summary>From an override or a source archive; null where the history decides.</summary>
    private Explanation? WithoutHistory(string? revision)
    {
        if (invocation.Override is { } version)
        {
            // The facts about the commit are a bonus: an override must work whatever state the repository is in.
            var snapshot = new Lazy<RepositorySnapshot?>(() => IfReadable(() => TakeSnapshot()));
            Commit? Commit() => IfReadable(() => snapshot.Value?.Resolve(revision));
            var settings = new Lazy<VersionSettings>(() => SettingsForOverride(snapshot.Value, Commit()));
            var variables = new VariableSet(version)
            {
                IsGiven = true,
                RunMetadata = invocation.Metadata,
                Settings = () => settings.Value,
                Sha = () => Commit()?.Id,
                Time = () => IfReadable(() => Commit() is { } commit && commit.TryLoad() ? commit : null)?.Time,
                Branch = () =>
                    (invocation.GivenBranch ?? IfReadable(() => snapshot.Value?.Clone.CurrentBranch()))?.Name ?? "",
            };
            return new Explanation(variables, "--override or GITSEMVER_OVERRIDE");
        }

        if (layout.Value is null && revision is null && SourceArchive.FindRoot(folder) is { } root)
        {
            return new Explanation(
                SourceArchive.Read(root, SettingsWithoutRepository(root), invocation.GivenBranch) with
                {
                    RunMetadata = invocation.Metadata,
                },
                SourceArchive.FileName
            );
        }

        return null;
    }

    /// <summary>A build with no .git must give its assemblies the same form of version as any other.</summary>
    private VersionSettings SettingsForOverride(RepositorySnapshot? snapshot, Commit? commit)
    {
        try
        {
            return snapshot?.SettingsFor(commit) ?? SettingsWithoutRepository(SettingsFiles.OutermostFolder(folder));
        }
        catch (GitSemverException failure)
        {
            invocation.Host.Warn(
                "The assembly's versions take their default forms, since the settings cannot be read. "
                    + $"{failure.Message}"
            );
            return VersionSettings.Default;
        }
    }

    private VersionSettings SettingsWithoutRepository(string root)
    {
        var files = new SettingsFiles(root, folder);
        return invocation.ConfigFile is { } file ? files.FromFile(file) : files.For(RepoPath.Of(folder, root) ?? "");
    }
}

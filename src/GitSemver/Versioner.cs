using GitSemver.Git;
using GitSemver.History;
using GitSemver.Settings;
using GitSemver.Versioning;

namespace GitSemver;

/// <summary>Gives the versions of the repository that holds a folder. One instance serves one thread at a time.</summary>
/// <remarks>Every expected failure is a <see cref="GitSemverException"/>. The repository is opened on first use.</remarks>
public sealed class Versioner : IDisposable
{
    private readonly VersionerOptions options;
    private readonly Surroundings surroundings;
    private readonly Lazy<Project?> project;

    /// <summary>Prepares to version a folder.</summary>
    /// <param name="folder">Any folder in the repository. Settings are looked for from here upwards.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="cancellation">Ends long walks, and any git process that they started.</param>
    public Versioner(string folder, VersionerOptions? options = null, CancellationToken cancellation = default)
        : this(
            folder, options ?? new(), new Surroundings(Environment.GetEnvironmentVariable, options?.OnWarning ?? (_ => { }), _ => { }, cancellation))
    {
    }

    internal Versioner(string folder, VersionerOptions options, Surroundings surroundings)
    {
        Folder = Directory.Exists(folder)
            ? RepositoryLayout.RealPath(folder)
            : throw GitSemverException.Usage($"There is no folder '{folder}'. Name a folder inside the repository.");
        (this.options, this.surroundings) = (options, surroundings);
        project = new(() => Project.TryOpen(Folder, options, surroundings));
    }

    internal string Folder { get; }

    internal Project Project => project.Value ?? throw GitSemverException.Repository(
        $"There is no git repository at or above {Folder}. Run this inside one or name it with -C; without one, pass --override VERSION.");

    /// <summary>The version of a revision, or of HEAD, with all its variables.</summary>
    public BuildVersion GetVersion(string? revision = null) => new(GetVariables(revision));

    /// <summary>Fills a template such as <c>{Major}.{Minor}</c>, working out only the variables that it names.</summary>
    public string Format(string template, string? revision = null) => Template.Parse(template).Fill(GetVariables(revision));

    /// <summary>What <c>git describe --tags --long</c> prints for a revision, or for HEAD.</summary>
    public string Describe(string? revision = null, DescribeOptions? options = null) =>
        DescribeAll(revision is null ? [] : [revision], options ?? new()).Single();

    /// <summary>Closes the repository.</summary>
    public void Dispose()
    {
        if (project.IsValueCreated)
        {
            project.Value?.Dispose();
        }
    }

    internal IEnumerable<string> DescribeAll(IReadOnlyList<string> revisions, DescribeOptions flags)
    {
        if (flags.DirtyMark is not null && revisions.Count > 0)
        {
            throw GitSemverException.Usage("--dirty describes the work tree, so it cannot go with a revision. Leave out one of the two.");
        }

        var describer = new Describer(Project.Repository, Project.Repository.Refs(Ref.Tags), flags);
        var mark = flags.DirtyMark is not null && Project.IsDirty([]) ? flags.DirtyMark : "";
        return (revisions.Count == 0 ? ["HEAD"] : revisions).Select(revision => describer.Describe(Project.Resolve(revision)) + mark);
    }

    internal Variables GetVariables(string? revision)
    {
        if (GetVariablesWithoutHistory(revision, out _) is { } variables)
        {
            return variables;
        }

        var view = Project.View(revision);
        return view.VariablesOfBuild(view.Derive());
    }

    /// <summary>From an override or a source archive; null where the history decides.</summary>
    internal Variables? GetVariablesWithoutHistory(string? revision, out string source)
    {
        source = "--override or GITSEMVER_OVERRIDE";
        if (options.GivenVersion(surroundings) is { } version)
        {
            // The facts about the commit are a bonus: an override must work whatever state the repository is in.
            return new Variables(version)
            {
                Sha = () => IfReadable(() => Project.Resolve(revision))?.Id,
                Time = () => IfReadable(() => Project.Graph.Find(Project.Resolve(revision).Id))?.Time,
                Branch = () => (options.GivenBranch(surroundings) ?? IfReadable(() => Project.CurrentBranch()))?.Name ?? "",
            };
        }

        source = ".git_archival.txt";
        return project.Value is null && revision is null && Archive.FindRoot(Folder) is { } root
            ? Archive.Read(root, SettingsWithoutRepository(root), options.GivenBranch(surroundings))
            : null;
    }

    internal VersionSettings GetSettings() =>
        project.Value is { } open ? open.SettingsFor(open.Head) : SettingsWithoutRepository(Archive.FindRoot(Folder) ?? Folder);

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

    private VersionSettings SettingsWithoutRepository(string root) =>
        options.ConfigFile is { } file ? SettingsFiles.FromFile(file, Folder, root) : SettingsFiles.FromFolders(Folder, root);
}

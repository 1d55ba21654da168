using GitSemver.Application;
using GitSemver.Hosting;
using GitSemver.Releasing.Planning;
using GitSemver.Text.Diagnostics;
using GitSemver.Text.Templates;

namespace GitSemver;

/// <summary>
/// Versions and releases the repository that holds a folder. One instance serves one thread at a time.
/// </summary>
/// <remarks>
/// Every expected failure is a <see cref="GitSemverException"/>. The repository is opened on first use, and each call
/// sees HEAD, the tags and the branches as they are then.
/// </remarks>
public sealed class Versioner : IDisposable
{
    private readonly WorkingFolder working;

    /// <summary>False for the command line, whose words the messages have already.</summary>
    private readonly bool isForLibrary;

    /// <summary>Prepares to version a folder.</summary>
    /// <param name="folder">Any folder in the repository. Settings are looked for from here upwards.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="cancellation">Ends long walks, and any git process that they started.</param>
    public Versioner(string folder, VersionerOptions? options = null, CancellationToken cancellation = default)
        : this(folder, options ?? new(), HostFor(options ?? new(), cancellation)) => isForLibrary = true;

    internal Versioner(string folder, VersionerOptions options, Host host) =>
        working = new WorkingFolder(folder, new Invocation(options, host));

    // The command line has uses that the library does not offer.
    internal WorkingFolder Working => working;

    internal VersionUseCase Versions => new(working);

    internal InspectUseCase Inspect => new(working);

    internal CheckUseCase Checks => new(working);

    /// <summary>The version of a revision, or of HEAD, with all its variables.</summary>
    public BuildVersion GetVersion(string? revision = null) => Ask(() => new BuildVersion(Versions.Get(revision)));

    /// <summary>Every project's version at a revision, or at HEAD.</summary>
    /// <returns>By the project's folder from the repository's root, in ordinal order. The root is a dot.</returns>
    public IReadOnlyDictionary<string, BuildVersion> GetVersionOfAll(string? revision = null) =>
        Ask(() => ProjectAnswers.ByFolder(Versions.GetAll(revision, variables => new BuildVersion(variables))));

    /// <summary>
    /// Fills a template such as <c>{Major}.{Minor}</c>, working out only the variables that it names.
    /// </summary>
    public string Format(string template, string? revision = null) =>
        Ask(() => Template.Parse(template).Fill(Versions.Get(revision).ValueOf));

    /// <summary>What <c>git describe --tags --long</c> prints for a revision, or for HEAD.</summary>
    public string Describe(string? revision = null, DescribeOptions? options = null) =>
        Ask(() => Inspect.Describe(revision is null ? [] : [revision], options ?? new()).Single());

    /// <summary>The version to release from HEAD. It writes nothing.</summary>
    /// <returns>Null only under <see cref="ReleaseOptions.IfNeeded"/>, where nothing needs a release.</returns>
    public Release? GetNextVersion(ReleaseOptions? options = null) =>
        Run(ReleaseRequest.ToPreview(options ?? new())).Only;

    /// <summary>The versions to release from HEAD, by folder. It writes nothing.</summary>
    /// <returns>Under <see cref="ReleaseOptions.IfNeeded"/>, only the projects that are to be released.</returns>
    public IReadOnlyDictionary<string, Release> GetNextVersionOfAll(ReleaseOptions? options = null) =>
        ProjectAnswers.ByFolder(Run(ReleaseRequest.ToPreview(options ?? new()) with { IsForAll = true }).Releases);

    /// <summary>Tags HEAD, and pushes the tag if asked to. It is safe to repeat, and never moves a tag.</summary>
    /// <returns>Null only under <see cref="ReleaseOptions.IfNeeded"/>, where nothing needs a release.</returns>
    public Release? Tag(TagOptions? options = null) => Run(ReleaseRequest.ToTag(options ?? new())).Only;

    /// <summary>Tags HEAD for the projects, all or none, and pushes the tags if asked to.</summary>
    /// <returns>Under <see cref="ReleaseOptions.IfNeeded"/>, only the projects that are released.</returns>
    public IReadOnlyDictionary<string, Release> TagAll(TagOptions? options = null) =>
        ProjectAnswers.ByFolder(Run(ReleaseRequest.ToTag(options ?? new()) with { IsForAll = true }).Releases);

    /// <summary>Commits the release's changelog and manifests, in place of its tag. It is safe to repeat.</summary>
    /// <returns>Null where nothing needs a release, or a newer proposal is open.</returns>
    public Release? Prepare(PrepareOptions? options = null) => Run(ReleaseRequest.ToPrepare(options ?? new())).Only;

    /// <summary>Makes one such commit for all the projects.</summary>
    /// <returns>Under <see cref="ReleaseOptions.IfNeeded"/>, only the projects that are to be released.</returns>
    public IReadOnlyDictionary<string, Release> PrepareAll(PrepareOptions? options = null) =>
        ProjectAnswers.ByFolder(Run(ReleaseRequest.ToPrepare(options ?? new()) with { IsForAll = true }).Releases);

    /// <summary>Release notes in Markdown, with LF line ends.</summary>
    public string GetNotes(NotesOptions? options = null) =>
        Ask(() => new NotesUseCase(working, options ?? new()).Read().Markdown);

    /// <summary>Holds the tags, and HEAD, to the policy.</summary>
    public CheckResult Check(CheckOptions? options = null)
    {
        var result = Ask(() => Checks.Check(options ?? new()));
        return isForLibrary ? result.In(Vocabulary.Library) : result;
    }

    /// <summary>Writes the version into files, all or none. Each takes the settings of its own folder.</summary>
    /// <param name="files">From this instance's folder.</param>
    /// <param name="dryRun">Whether to change nothing.</param>
    /// <returns>The files that change, with any lock file, from that folder.</returns>
    public IReadOnlyList<string> Stamp(IReadOnlyList<string> files, bool dryRun = false) =>
        Ask(() => new StampUseCase(working).Stamp(files, dryRun));

    /// <summary>
    /// Writes each project's version into its manifests, the ranges between them and the lock files, all or none.
    /// </summary>
    /// <param name="dryRun">Whether to change nothing.</param>
    /// <returns>The files that change, from this instance's folder.</returns>
    public IReadOnlyList<string> StampAll(bool dryRun = false) =>
        Ask(() => new StampUseCase(working).StampAll([], dryRun));

    /// <summary>Closes the repository.</summary>
    public void Dispose() => working.Dispose();

    private static Host HostFor(VersionerOptions options, CancellationToken cancellation) =>
        new(
            EnvironmentVariables.OfThisProcess,
            diagnostic => options.Report(diagnostic, Vocabulary.Library),
            _ => { },
            cancellation
        );

    private ReleaseOutcome Run(ReleaseRequest request) =>
        Ask(() =>
            request.IsPreparing ? new PrepareUseCase(working, request).Run() : new ReleaseUseCase(working).Run(request)
        );

    /// <summary>A failure names the library's options, and not the flags.</summary>
    private T Ask<T>(Func<T> question)
    {
        try
        {
            return question();
        }
        catch (GitSemverException failure) when (isForLibrary)
        {
            throw new GitSemverException(failure.Kind, Vocabulary.Library.Reword(failure.Message));
        }
    }
}

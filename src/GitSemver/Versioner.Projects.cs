using GitSemver.Application;
using GitSemver.Delivery.Variables;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver;

/// <summary>One project's answer, by its folder from the repository's root.</summary>
internal sealed record ProjectAnswer<T>(string Folder, T Answer);

// The same questions for every project at once, as --all asks them.
public sealed partial class Versioner
{
    /// <summary>Every project's version at a revision, or at HEAD.</summary>
    /// <returns>By the project's folder from the repository's root, in ordinal order. The root is a dot.</returns>
    public IReadOnlyDictionary<string, BuildVersion> GetVersionOfAll(string? revision = null) =>
        ByFolder(GetVariablesOfAll(revision, variables => new BuildVersion(variables)));

    /// <summary>The versions to release from HEAD, by folder. It writes nothing.</summary>
    /// <returns>Under <see cref="ReleaseOptions.IfNeeded"/>, only the projects that are to be released.</returns>
    public IReadOnlyDictionary<string, Release> GetNextVersionOfAll(ReleaseOptions? options = null) =>
        ByFolder(ReleaseAll(options ?? new(), run => run.Suggest()));

    /// <summary>Tags HEAD for the projects, all or none, and pushes the tags if asked to.</summary>
    /// <returns>Under <see cref="ReleaseOptions.IfNeeded"/>, only the projects that are released.</returns>
    public IReadOnlyDictionary<string, Release> TagAll(TagOptions? options = null) =>
        ByFolder(ReleaseAll(options ?? new(), run => run.Tag()));

    /// <summary>Each project's variables are read as its turn comes, so that the history of only one is held.</summary>
    internal List<ProjectAnswer<T>> GetVariablesOfAll<T>(string? revision, Func<VariableSet, T> read) =>
        ForAll(revision, (snapshot, facts) =>
            read(
                WithoutHistory(revision) is { } given
                    ? given.Variables with
                    {
                        Settings = () => facts.Settings,
                    }
                    : snapshot.VariablesOf(facts, snapshot.Calculate(facts))
            )
        );

    internal List<ProjectAnswer<NotesResult>> GetNotesOfAll(NotesOptions options)
    {
        var snapshot = TakeSnapshot();
        var projects = snapshot.FactsOfAll(options.To);
        return InOrder(projects.Zip(new NotesRun(snapshot, options).For(projects), AnswerOf));
    }

    internal List<ProjectAnswer<CheckResult>> CheckAll(CheckOptions options) =>
        ForAll(null, (snapshot, facts) => Check(snapshot, facts, options));

    private static ProjectAnswer<T> AnswerOf<T>(BuildFacts facts, T answer) =>
        new(RepoPath.Shown(facts.Settings.ProjectFolder!), answer);

    private static SortedDictionary<string, T> ByFolder<T>(List<ProjectAnswer<T>> answers) =>
        new(answers.ToDictionary(project => project.Folder, project => project.Answer), StringComparer.Ordinal);

    private static List<ProjectAnswer<T>> InOrder<T>(IEnumerable<ProjectAnswer<T>> answers) =>
        [.. answers.OrderBy(project => project.Folder, StringComparer.Ordinal)];

    private List<ProjectAnswer<T>> ForAll<T>(string? revision, Func<RepositorySnapshot, BuildFacts, T> answer)
    {
        var snapshot = TakeSnapshot();
        var waiting = new Queue<BuildFacts>(snapshot.FactsOfAll(revision));
        List<ProjectAnswer<T>> answers = [];
        while (waiting.TryDequeue(out var facts))
        {
            answers.Add(AnswerOf(facts, snapshot.About(facts, () => answer(snapshot, facts))));
        }

        return InOrder(answers);
    }

    /// <summary>Those that need no release are left out.</summary>
    private List<ProjectAnswer<Release>> ReleaseAll(ReleaseOptions options, Func<ReleaseRun, List<Release?>> release)
    {
        var snapshot = AskToRelease(options);
        var projects = snapshot.FactsOfAll();
        var releases = projects.Zip(release(new ReleaseRun(snapshot, projects, options)));
        return InOrder(
            releases.Where(pair => pair.Second is not null).Select(pair => AnswerOf(pair.First, pair.Second!))
        );
    }
}

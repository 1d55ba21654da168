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
        ForAll(revision, (question, facts) =>
            read(
                WithoutHistory(revision) is { } given
                    ? given.Variables with
                    {
                        Settings = () => facts.Settings,
                    }
                    : question.VariablesOf(facts, question.Calculate(facts))
            )
        );

    internal List<ProjectAnswer<NotesResult>> GetNotesOfAll(NotesOptions options)
    {
        var question = Ask();
        var projects = question.FactsOfAll(options.To);
        return InOrder(projects.Zip(new NotesRun(question, options).For(projects), AnswerOf));
    }

    internal List<ProjectAnswer<CheckResult>> CheckAll(CheckOptions options) =>
        ForAll(null, (question, facts) => Check(question, facts, options));

    private static ProjectAnswer<T> AnswerOf<T>(BuildFacts facts, T answer) =>
        new(RepoPath.Shown(facts.Settings.ProjectFolder!), answer);

    private static SortedDictionary<string, T> ByFolder<T>(List<ProjectAnswer<T>> answers) =>
        new(answers.ToDictionary(each => each.Folder, each => each.Answer), StringComparer.Ordinal);

    private static List<ProjectAnswer<T>> InOrder<T>(IEnumerable<ProjectAnswer<T>> answers) =>
        [.. answers.OrderBy(each => each.Folder, StringComparer.Ordinal)];

    private List<ProjectAnswer<T>> ForAll<T>(string? revision, Func<Question, BuildFacts, T> answer)
    {
        var question = Ask();
        var waiting = new Queue<BuildFacts>(question.FactsOfAll(revision));
        List<ProjectAnswer<T>> answers = [];
        while (waiting.TryDequeue(out var facts))
        {
            answers.Add(AnswerOf(facts, question.About(facts, () => answer(question, facts))));
        }

        return InOrder(answers);
    }

    /// <summary>Those that need no release are left out.</summary>
    private List<ProjectAnswer<Release>> ReleaseAll(ReleaseOptions options, Func<ReleaseRun, List<Release?>> release)
    {
        var question = AskToRelease(options);
        var projects = question.FactsOfAll();
        var releases = projects.Zip(release(new ReleaseRun(question, projects, options)));
        return InOrder(
            releases.Where(pair => pair.Second is not null).Select(pair => AnswerOf(pair.First, pair.Second!))
        );
    }
}

using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;

namespace GitSemver.Application;

/// <summary>One project's answer under <c>--all</c>, by its folder from the repository's root.</summary>
internal sealed record ProjectAnswer<T>(string Folder, T Answer);

internal static class ProjectAnswers
{
    /// <summary>Lets go of each project once it has answered, so that the history of only one is held.</summary>
    public static List<ProjectAnswer<T>> Of<T>(List<BuildFacts> projects, Func<BuildFacts, T> answer)
    {
        var waiting = new Queue<BuildFacts>(projects);
        projects.Clear();
        List<ProjectAnswer<T>> answers = [];
        while (waiting.TryDequeue(out var project))
        {
            answers.Add(new(project.Name, Diagnostic.About(project.Location, () => answer(project))));
        }

        return Sorted(answers);
    }

    public static List<ProjectAnswer<T>> Sorted<T>(IEnumerable<ProjectAnswer<T>> answers) =>
        [.. answers.OrderBy(project => project.Folder, StringComparer.Ordinal)];

    public static SortedDictionary<string, T> ByFolder<T>(IEnumerable<ProjectAnswer<T>> answers) =>
        new(answers.ToDictionary(project => project.Folder, project => project.Answer), StringComparer.Ordinal);
}

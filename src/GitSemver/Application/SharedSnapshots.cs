using GitSemver.Git;
using GitSemver.Snapshots;

namespace GitSemver.Application;

/// <summary>Lets the folders of one build share one question to each repository, and so one view of it.</summary>
internal sealed class SharedSnapshots : IDisposable
{
    private readonly Dictionary<string, (OpenRepository Repository, RepositorySnapshot Question)> asked = [];

    public RepositorySnapshot For(RepositoryLayout layout, Invocation invocation)
    {
        if (asked.TryGetValue(layout.GitFolder, out var first))
        {
            return first.Question.From(layout.Start);
        }

        var repository = new OpenRepository(layout, invocation);
        asked[layout.GitFolder] = (repository, repository.TakeSnapshot());
        return asked[layout.GitFolder].Question;
    }

    public void Dispose()
    {
        foreach (var (repository, _) in asked.Values)
        {
            repository.Dispose();
        }
    }
}

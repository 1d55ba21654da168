using GitSemver.Git;
using GitSemver.Snapshots;

namespace GitSemver.Application;

/// <summary>Lets the folders of one build share one snapshot of each repository.</summary>
internal sealed class SharedSnapshots : IDisposable
{
    private readonly Dictionary<string, (OpenRepository Repository, RepositorySnapshot Snapshot)> taken = [];

    public RepositorySnapshot For(RepositoryLayout layout, Invocation invocation)
    {
        if (taken.TryGetValue(layout.GitFolder, out var first))
        {
            return first.Snapshot.From(layout.Start);
        }

        var repository = new OpenRepository(layout, invocation);
        taken[layout.GitFolder] = (repository, repository.TakeSnapshot());
        return taken[layout.GitFolder].Snapshot;
    }

    public void Dispose()
    {
        foreach (var (repository, _) in taken.Values)
        {
            repository.Dispose();
        }
    }
}

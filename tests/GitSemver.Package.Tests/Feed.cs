namespace GitSemver.Package.Tests;

/// <summary>
/// The real packages, packed once for all the tests from a copy of the source that is one commit past v0.9.0.
/// </summary>
public sealed class Feed : IDisposable
{
    public const string Version = "0.9.1-alpha.0.1";

    private readonly Scratch scratch = new();

    public Feed()
    {
        Source = Repo.Init(scratch.Folder("source"));
        Scratch.Copy(Checkout.Root, Source.Folder, ".git", ".vs", "artifacts", "bin", "obj", "TestResults");
        Source.Do("add --all").Commit().Tag("v0.9.0").Commit();

        // The analyzers saw this source when the tests were built, and they take a third of the time.
        Source.Dotnet("pack -c Release -p:RunAnalyzers=false").OrThrow();
    }

    public Repo Source { get; }

    public string Folder => Source.PathOf("artifacts/packages");

    /// <summary>
    /// Where they are restored to, since the user's own cache would keep them under this version for ever.
    /// </summary>
    public string Cache => scratch.Folder("cache");

    public void Dispose() => scratch.Dispose();
}

[CollectionDefinition(nameof(Feed))]
public sealed class FeedUsers : ICollectionFixture<Feed>;

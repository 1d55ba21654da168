namespace GitSemver.Tests.Reading;

/// <summary>A clone exactly as deep as the history lists the root as shallow, though nothing is missing.</summary>
public class ShallowRootTests : Scenario
{
    [Theory]
    [InlineData("gpgsig -----BEGIN PGP SIGNATURE-----\n \n iQEzBAABCAAdFiEE\n -----END PGP SIGNATURE-----\n", "signed")]
    [InlineData("", "日本語で書かれた、とても長い最初のコミットのメッセージです。もっと長く。")]
    [InlineData("", "a\n\nparent of all\ntree of life")]
    public void Every_engine_tells_the_root_from_the_edge(string headers, string message)
    {
        const string Person = "A <a@example.invalid> 1700000000 +0000";
        var text = $"tree {Repo.Git("write-tree")}\nauthor {Person}\ncommitter {Person}\n{headers}\n{message}\n";
        Repo.Do($"reset --quiet {Repo.Git("hash-object -t commit -w --stdin", text)}").Commit(2);

        Clone("--depth 3").Builds(Repo.Answer("--format {SemVer}"));
        var cut = Clone("--depth 2");
        Assert.All(Tool.Engines, engine => cut.Refuses($"--engine {engine}", 3, "shallow"));
    }
}

namespace GitSemver.Tests.Support;

/// <summary>A test with a repository of its own.</summary>
public abstract class Scenario : IDisposable
{
    private int clones;

    protected Scenario() => (Repo, Nowhere) = (Repo.Init(Scratch.Folder("repo")), new Repo(Scratch.Folder("nowhere")));

    public static TheoryData<string> Engines => [.. Tool.Engines];

    protected Scratch Scratch { get; } = new();

    protected Repo Repo { get; }

    /// <summary>A folder that is in no repository.</summary>
    protected Repo Nowhere { get; }

    /// <summary>As many seeds as asked for, times GITSEMVER_TEST_EFFORT for a longer search.</summary>
    public static TheoryData<int> Seeds(int count) =>
        [
            .. Enumerable.Range(
                1,
                count
                    * (
                        int.TryParse(Environment.GetEnvironmentVariable("GITSEMVER_TEST_EFFORT"), out var effort)
                            ? effort
                            : 1
                    )
            ),
        ];

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    protected Repo Clone(string options = "", Repo? from = null) =>
        (from ?? Repo).Clone(Path.Combine(Scratch.Root, $"clone{++clones}"), options);

    protected Repo Fixture(string name) => Repo.Import(Checkout.Read($"fixtures-repos/{name}.stream"));

    /// <summary>Writes a shell script, and returns a PATH that leads to it first.</summary>
    protected string PathWith(string program, string script)
    {
        Nowhere.WriteScript($"../bin/{program}", script);
        return $"PATH={Scratch.Folder("bin")}:{Environment.GetEnvironmentVariable("PATH")}";
    }

    /// <summary>A PATH with a git that runs this line first, and then the real one.</summary>
    protected string FakeGit(string line) =>
        PathWith("git", $"PATH='{Environment.GetEnvironmentVariable("PATH")}'\n{line}\nexec git \"$@\"");
}

using System.Text;

namespace GitSemver.Testing;

/// <summary>
/// A real repository, worked on through real git. Its clock ticks once for each command, so ids are the same on every
/// run.
/// </summary>
public sealed class Repo(string folder)
{
    public string Folder => folder;

    public long Clock { get; set; } = 1_800_000_000;

    public string Head => Id("HEAD");

    public static Repo Init(string folder, string options = "") =>
        new Repo(folder).Do($"init --quiet --initial-branch=main {options}").WithIdentity();

    public Repo WithIdentity() => Do("config user.name Tester").Do("config user.email tester@example.invalid");

    public Outcome TryGit(string[] arguments, byte[]? input = null) =>
        new Command("git", folder, ["-c", "protocol.file.allow=always", "-c", "gc.auto=0", .. arguments])
        {
            Input = input ?? [],
            Variables = new Dictionary<string, string>
            {
                ["GIT_AUTHOR_DATE"] = $"@{Clock += 60} +0000",
                ["GIT_COMMITTER_DATE"] = $"@{Clock} +0000",
            },
        }.Run();

    /// <summary>Runs git, and returns what it printed.</summary>
    public string Git(string line, string input = "") =>
        TryGit(Command.Words(line), Encoding.UTF8.GetBytes(input)).OrThrow().Output;

    public Repo Do(string line, string input = "")
    {
        Git(line, input);
        return this;
    }

    public string Id(string revision) => Git($"rev-parse {revision}^{{commit}}");

    public Repo Commit(int count = 1) =>
        Enumerable.Repeat("work", count).Aggregate(this, (_, message) => Commit(message));

    public Repo Commit(string message) => Do("commit --quiet --allow-empty --cleanup=verbatim --file=-", message);

    /// <summary>Commits a change to one file.</summary>
    public Repo Change(string file, string message = "work") =>
        Write(file, $"{Clock}\n").Do($"add -- '{file}'").Commit(message);

    public Repo Tag(params string[] names) => names.Aggregate(this, (_, name) => Do($"tag {name}"));

    public Repo Annotate(string name, string target = "HEAD") => Do($"tag --message=release {name} {target}");

    public Repo Branch(string name) => Do($"branch {name}");

    public Repo Switch(string branch) => Do($"switch --quiet {branch}");

    public Repo Start(string branch) => Do($"switch --quiet --create {branch}");

    public Repo Detach(string revision = "HEAD") => Do($"switch --quiet --detach {revision}");

    public Repo Merge(string branches) => Do($"merge --quiet --no-ff --no-edit --allow-unrelated-histories {branches}");

    public Repo Settings(params string[] lines) => Write("version.yml", string.Join('\n', lines) + "\n");

    public Repo Write(string file, string text) => Write(file, Encoding.UTF8.GetBytes(text));

    public Repo Write(string file, byte[] content)
    {
        var path = new FileInfo(PathOf(file));
        path.Directory!.Create();
        if (path.Exists)
        {
            path.IsReadOnly = false;
        }

        File.WriteAllBytes(path.FullName, content);
        return this;
    }

    public string Read(string file) => File.ReadAllText(PathOf(file));

    public Repo Import(string stream) =>
        Do("fast-import --quiet --date-format=raw-permissive", stream).Do("reset --quiet --hard");

    public Repo Clone(string into, string options = "")
    {
        Do(
            $"clone --quiet {options} "
                + $"'{(options.Contains("--shared", StringComparison.Ordinal) ? folder : new Uri(folder).AbsoluteUri)}' '{into}'"
        );
        return new Repo(into) { Clock = Clock }.WithIdentity();
    }

    public string PathOf(string file) => Path.GetFullPath(Path.Combine(folder, file));

    /// <summary>The same repository, from one of its folders.</summary>
    public Repo In(string subfolder) => new(Directory.CreateDirectory(PathOf(subfolder)).FullName);
}

using GitSemver.Git.External;
using GitSemver.Text;
using Nerdbank.Streams;

namespace GitSemver.Tests.Faults;

/// <summary>A git that dies, floods or goes silent, and a user who closes the pipe or presses Ctrl-C.</summary>
public class GitCommandTests : Scenario
{
    private static readonly string Id = new('a', 40);

    [Theory]
    [InlineData("", "git ended")]
    [InlineData("ID comm", "git ended")]
    [InlineData("ID commit 500\ntree", "git ended")]
    [InlineData("nonsense\n", "git answered 'nonsense'")]
    public void An_answer_that_breaks_off_is_an_error(string answer, string words)
    {
        var (ours, gits) = FullDuplexStream.CreatePair();
        gits.Write(RawText.Encode(answer.Replace("ID", Id)));
        gits.Flush();
        gits.Dispose();
        Assert.Contains(
            words,
            Assert.Throws<GitSemverException>(() => ReadFrom(ours, Timeout.InfiniteTimeSpan, () => { })).Message
        );
    }

    [Fact]
    public void A_silent_git_is_given_up()
    {
        var (ours, gits) = FullDuplexStream.CreatePair();
        Assert.Contains(
            "GITSEMVER_GIT_TIMEOUT",
            Assert.Throws<GitSemverException>(() => ReadFrom(ours, TimeSpan.FromMilliseconds(50), gits.Dispose)).Message
        );
    }

    [UnixFact]
    public void A_flood_on_standard_error_blocks_nothing() =>
        Fixture("simple").Prints("--engine git --format {Height}", "3", FakeGit("yes flood | head -n 100000 >&2"));

    [UnixFact]
    public void A_git_that_is_killed_is_reported() =>
        Fixture("simple").Run("--engine git", FakeGit("[ $1 != cat-file ] || kill -9 $$")).IsError(3, "exit code 137");

    [UnixFact]
    public void A_listing_that_is_cut_short_is_never_taken_for_the_whole_history() =>
        Repo.Commit()
            .Tag("v1.0.0")
            .Commit(60)
            .Prints(
                "--engine git --format {Height}",
                "60",
                FakeGit("[ $1 != rev-list ] || { git \"$@\" | head -c 1000; exit 1; }")
            );

    [UnixFact]
    public void A_git_that_hangs_is_stopped() =>
        Fixture("simple")
            .Run("--engine git", FakeGit("exec sleep 600"), "GITSEMVER_GIT_TIMEOUT=1")
            .IsError(3, "no answer");

    [LinuxFact]
    public void After_a_timeout_no_child_lives_on_though_its_parent_has_ended()
    {
        var fake = FakeGit("(sleep 600 & echo $! >../children); sleep 600 & echo $! >>../children; wait");

        Fixture("simple").AsProcess("--engine git", fake, "GITSEMVER_GIT_TIMEOUT=1").Run().IsError(3, "no answer");

        var children = File.ReadAllLines(Repo.PathOf("../children"));
        Assert.Equal(2, children.Length);
        Assert.All(children, child => Assert.Matches(@"^\s*(Z|$)", Shell($"ps -o stat= -p {child}").Output));
    }

    [UnixFact("ps")]
    public void Ctrl_c_in_a_push_leaves_no_child_and_no_tag()
    {
        Fixture("simple").Do("init --quiet --bare ../origin").Do("remote add origin ../origin");
        Repo.Do("push --quiet origin v1.2.3");
        var fake = FakeGit(
            "[ $1 != push ] || { sleep 600 >/dev/null 2>&1 & echo $! >../new; mv ../new ../child; wait; }"
        );
        using var process = Repo.AsProcess("tag --push", fake).Start();
        Assert.True(SpinWait.SpinUntil(() => File.Exists(Repo.PathOf("../child")), TimeSpan.FromMinutes(1)));

        // Tests that run as a background job pass on an ignored SIGINT. The program treats the two signals alike.
        Shell($"kill -{(Shell("kill -INT $$").Code == 0 ? "TERM" : "INT")} {process.Id}").OrThrow();
        Assert.True(process.WaitForExit(TimeSpan.FromMinutes(1)));
        Assert.Equal(
            (130, "", ""),
            (process.ExitCode, process.StandardError.ReadToEnd(), Repo.Git("tag --points-at HEAD"))
        );

        // Gone, or dead and waiting for init to collect it.
        Assert.Matches(@"^\s*(Z|$)", Shell("ps -o stat= -p $(cat ../child)").Output);
    }

    [UnixFact]
    public void A_closed_standard_output_is_no_error()
    {
        using var process = Nowhere.AsProcess("sort").Start();
        process.StandardOutput.Close();
        process.StandardInput.Write(string.Concat(Enumerable.Repeat("1.0.0\n", 50_000)));
        process.StandardInput.Close();
        Assert.Empty(process.StandardError.ReadToEnd());
    }

    [UnixFact]
    public void Streams_that_were_never_open_cause_no_crash() => Assert.All([">&-", "2>&-", ">&- 2>&-"], redirection =>
        {
            var outcome = Nowhere.AsProcess("--override 1.0.0").Under("sh", "-c", $"\"$@\" {redirection}", "sh").Run();
            Assert.True(
                outcome.Code is 0 or 3 && !outcome.Errors.Contains("Exception", StringComparison.Ordinal),
                outcome.ToString()
            );
        });

    [UnixFact]
    public void Where_libgit2_does_not_load_git_takes_over()
    {
        var command = Fixture("simple").AsProcess("--format {Height}");
        var program = command.Program == Command.Dotnet ? command.Arguments[0] : command.Program;
        Scratch.Copy(Path.GetDirectoryName(program)!, Nowhere.Folder, "runtimes", Path.GetFileName(program));
        Executables.Copy(program, Moved(program));
        Array.ForEach(Directory.GetFiles(Nowhere.Folder, "libgit2-*"), File.Delete);

        string Moved(string word) => word == program ? Nowhere.PathOf(Path.GetFileName(program)) : word;
        command = command with { Program = Moved(command.Program), Arguments = [.. command.Arguments.Select(Moved)] };
        Assert.Equal("3", command.Run().OrThrow().Output);
        (command with { Arguments = [.. command.Arguments, "--engine", "libgit2"] }).Run().IsError(3, "native library");
    }

    private static void ReadFrom(Stream git, TimeSpan timeout, Action giveUp)
    {
        using var output = new GitOutput(git, timeout, giveUp);
        new ObjectReader(Stream.Null, output, () => GitSemverException.Repository("git ended")).Read(Id);
    }

    private Outcome Shell(string script) => new Command("sh", Nowhere.Folder, "-c", script).Run();
}

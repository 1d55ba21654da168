using System.Text;

namespace GitSemver.Tests.Faults;

public class StrangeTextTests : Scenario
{
    public StrangeTextTests() => Repo.Commit().Tag("v1.0.0");

    [Fact]
    public void A_message_and_a_name_that_are_not_utf8()
    {
        ImportLatin1(
            "commit refs/heads/main\ncommitter Ren\u00e9 <r@example.invalid> 1900000000 +0000\ndata "
                + "<<END\nfeat: caf\u00e9\nEND\nfrom v1.0.0\n"
        );
        Assert.All(Tool.Engines, engine =>
            Assert.Contains("- caf", Repo.Prints($"next --engine {engine}", "1.1.0").Answer($"notes --engine {engine}"))
        );
        Assert.StartsWith("feat: caf", Repo.Json("log")[0].GetProperty("Subject").GetString());
    }

    [Fact]
    public void A_tag_name_that_is_not_utf8_is_described_byte_for_byte()
    {
        Repo.Commit()
            .Do("pack-refs --all")
            .Write(
                ".git/packed-refs",
                Encoding.Latin1.GetBytes(
                    $"{Repo.Head} refs/heads/main\n{Repo.Head} refs/tags/caf\u00e9\n{Repo.Id("v1.0.0")} "
                        + "refs/tags/v1.0.0\n"
                )
            );
        Assert.All(Tool.Engines, engine =>
            Assert.Equal(
                Repo.TryGit(["describe", "--tags", "--long"]).Bytes,
                Repo.Run($"describe --engine {engine}").Bytes
            )
        );
        Assert.Equal(1, Repo.Json().GetProperty("Height").GetInt32());
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void A_message_just_within_the_limit_is_read_to_its_end(string engine)
    {
        Repo.Commit($"fix: {new string('x', 999_000)}\n\nBREAKING CHANGE: at the very end")
            .Prints($"tag --engine {engine}", "v2.0.0");
        Assert.InRange(Repo.Answer($"notes --engine {engine}").Length, 100, 1000);
    }

    [Fact]
    public void Names_that_start_with_a_hyphen_are_never_options()
    {
        Repo.Commit()
            .Do("update-ref refs/tags/--all HEAD")
            .Do("update-ref refs/heads/-D HEAD")
            .Do("symbolic-ref HEAD refs/heads/-D")
            .Settings("branch-names: true");
        Assert.All(Tool.Engines, engine =>
            Repo.Prints(
                    $"--engine {engine} --format '{{SemVer}} {{Branch}} {{Describe}}' version -- --all",
                    $"1.0.1-0.d.1 -D --all-0-g{Repo.Head[..7]}"
                )
                .Prints($"tag --engine {engine}", "v1.0.1")
                .Do("tag --delete v1.0.1")
        );
    }

    [Fact]
    public void Numbers_that_fit_no_integer() =>
        Repo.Commit()
            .Tag("v99999999999999999999.0.18446744073709551615")
            .Commit()
            .Builds("99999999999999999999.0.18446744073709551616-alpha.0.1")
            .Prints("next major", "100000000000000000000.0.0");

    [Fact]
    public void A_date_that_fits_no_calendar()
    {
        ImportLatin1(
            "commit refs/heads/main\ncommitter T <t@example.invalid> 99999999999999 +0000\ndata 0\nfrom v1.0.0\n"
        );
        Repo.Prints("--format '{SemVer} {CommitDate:4}'", "1.0.1-alpha.0.1 9999");
    }

    [Theory]
    [InlineData("log")]
    [InlineData("explain")]
    [InlineData("notes")]
    public void Terminal_escapes_in_a_subject_are_spelled_out(string command)
    {
        var output = Repo.Commit("fix: \e]0;title\a \u009b2J \u202eend").Answer(command);
        Assert.Contains(@"\u001b", output);
        Assert.DoesNotContain(output, c => c is '\e' or '\a' or '\u009b' or '\u202e');
    }

    private void ImportLatin1(string stream) =>
        Repo.TryGit(["fast-import", "--quiet"], Encoding.Latin1.GetBytes(stream)).OrThrow();
}

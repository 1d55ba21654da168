using GitSemver.Tests.Projects;
using GitSemver.Text;

namespace GitSemver.Tests.Faults;

/// <summary>Messages and files far beyond real use.</summary>
public class LimitTests : Scenario
{
    private static byte[] HugeFile => new byte[Limits.LargestFile + 1];

    [Fact]
    public void Only_the_start_of_a_huge_message_is_read_with_one_warning()
    {
        var body = string.Concat(Enumerable.Repeat(new string('é', 999) + "\n", 3000));
        Repo.Commit().Tag("v1.0.0").Commit($"feat: much\n\n{body}\nBREAKING CHANGE: unread").Commit("fix: after");

        Assert.All(Tool.Engines, engine =>
        {
            var outcome = Repo.Run($"next-version --if-needed --engine {engine}").OrThrow();
            Assert.Equal("1.1.0", outcome.Output);
            Assert.Single(outcome.Errors.Split('\n'), line => line.Contains($"{Repo.Id("HEAD~")[..7]} has over"));
        });
        var checking = Repo.Write("message", $"fix: a\n\n{body}").Run("check --message message").OrThrow();
        Assert.Equal("patch", checking.Output);
        Assert.Contains("only its start", checking.Errors);
    }

    [Fact]
    public void A_huge_listing_is_refused_by_name()
    {
        Repo.Settings("api-files: [PublicAPI.*.txt]").CommitAll().Tag("v1.0.0");
        Repo.Write("PublicAPI.Shipped.txt", HugeFile).CommitAll("fix: a");

        Assert.All(Tool.Engines, engine =>
            Repo.Refuses($"tag --if-needed --engine {engine}", 3, "PublicAPI.Shipped.txt is over 32 MB")
        );
    }

    [Fact]
    public void A_huge_lock_file_is_refused_and_nothing_is_stamped()
    {
        const string Manifest = """{ "name": "a", "version": "0.0.0" }""";
        Repo.Write("package.json", Manifest).CommitAll().Tag("v1.0.0").Write("package-lock.json", HugeFile);

        Repo.Refuses("stamp package.json", 3, "package-lock.json is over 32 MB");
        Assert.Equal(Manifest, Repo.Read("package.json"));
    }

    [Fact]
    public void Init_passes_over_a_huge_file_that_it_only_searches() =>
        Assert.Contains("defaults fit", Repo.Commit().Tag("v1.0.0").Write("data.yml", HugeFile).Answer("init"));
}

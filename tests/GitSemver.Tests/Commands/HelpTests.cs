namespace GitSemver.Tests.Commands;

public class HelpTests : Scenario
{
    public static TheoryData<string> Commands =>
        [
            .. Tool.RunUncompared(new Repo(AppContext.BaseDirectory).AsProcess("completion --words -- ''"))
                .OrThrow()
                .Lines,
            "",
        ];

    [Theory]
    [MemberData(nameof(Commands))]
    public void Every_example_in_the_help_works(string command)
    {
        var examples = Nowhere
            .Run($"help {command}")
            .Lines.Where(line => line.StartsWith("  git semver ", StringComparison.Ordinal))
            .Select(line => line["  git semver ".Length..].Split("  # "))
            .ToList();
        Assert.InRange(examples.Count, 2, 3);
        Repo.Write("package.json", """{ "name": "app", "version": "0.0.0" }""").Do("add .").Commit().Tag("v1.2.3");
        Repo.Commit("fix: a").Commit("fix: b");
        string[] pipeline = command == "ci" ? ["GITLAB_CI=true", "CI_COMMIT_BRANCH=main"] : [];
        foreach (var example in examples)
        {
            var writes = command is "" or "tag" or "prepare" or "branch" or "ci" or "stamp";
            var clone = writes ? Clone(from: Clone("--bare")) : Repo;
            if (command == "stamp")
            {
                clone.Settings("paths: [.]");
            }

            var answer = clone.Answer(example[0].Replace('"', '\''), pipeline);
            Assert.NotEmpty(answer);
            if (example[1].StartsWith("prints ", StringComparison.Ordinal))
            {
                Assert.Equal(example[1], $"prints {answer}");
            }
        }
    }

    [Fact]
    public void A_commands_own_options_come_before_the_shared_ones()
    {
        var lines = Nowhere.Run("help tag").Lines.SkipWhile(line => line != "Options:").Skip(1);
        var options = lines.Select(line => line.Split(' ')[2]).ToList();
        Assert.Equal("--pre", options[0]);
        Assert.True(options.IndexOf("--allow-dirty") < options.IndexOf("--all"));
    }

    [Fact]
    public void Help_for_an_unknown_word_suggests_a_command() => Nowhere.Refuses("help tga", 2, "'tag'");

    [Fact]
    public void The_top_help_lists_each_command_once_and_the_everyday_ones_first()
    {
        var lines = Nowhere.Run("-h").Lines.SkipWhile(line => line != "Everyday:");
        var listed = lines
            .TakeWhile(line => line != "Options:")
            .Where(line => line[0] == ' ')
            .Select(line => line.Split(' ')[2])
            .ToList();
        Assert.Equal(["version", "next-version", "tag"], listed.Take(3));
        Assert.Equal(Nowhere.Run("completion --words -- ''").Lines, listed.Order(StringComparer.Ordinal));
    }
}

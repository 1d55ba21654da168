using System.Text.Json.Nodes;
using System.Xml.Linq;
using GitSemver.Tests.Projects;
using GitSemver.Text;

namespace GitSemver.Tests.Ci;

/// <summary>What a repository says is never a command to the CI system.</summary>
public class LogCommandTests : Scenario
{
    private const string Azure = "TF_BUILD=True";

    private static readonly string[] Commands =
    [
        "##vso[task.setvariable variable=MARK]x",
        "###vso[task.complete]MARK",
        "##[error]MARK",
        "#\u200B#\u00AD[error]MARK",
        "##teamcity[buildStatus text=MARK]",
        "::error::MARK",
        " :\u200B:add-mask::MARK",
    ];

    private static readonly string[] Systems = [Azure, "GITHUB_ACTIONS=true", "TEAMCITY_VERSION=2026.1", "CI=true"];

    private static readonly string[] Questions =
    [
        "explain",
        "log",
        "list",
        "check",
        "config",
        "notes",
        "notes --changelog",
        "notes --all",
        "next-version --if-needed",
        "version --all",
        "tag --all --dry-run",
    ];

    [UnixTheory]
    [MemberData(nameof(Seeds), 4)]
    public void No_output_has_a_command(int seed)
    {
        var random = new Random(seed);
        string Any() => Commands[random.Next(Commands.Length)];

        // Git allows no bracket, colon or space in a ref, but a CI system may name any branch.
        var folders = Commands.Where(_ => random.Next(2) == 0).Append(Commands[0]).Distinct().ToList();
        foreach (var (index, folder) in folders.Index())
        {
            Repo.In(folder).Settings($"tag-prefix: 'p{index}##vso'", "paths: [.]");
        }

        Repo.Settings($"informational-version: '{Commands[seed % 3]}'").CommitAll().Tag("v1.0.0", "'p0##vso1.0.0'");
        foreach (var command in Commands)
        {
            Repo.Write($"{folders[0]}/file", command)
                .CommitAll($"feat: {command} `{Any()}`\n\nBREAKING CHANGE: {Any()}\n\n```\n{command}\n```")
                .Commit(random.Next(2) == 0 ? command : $"feature: {command}");
        }

        var job = Clone(from: Clone("--bare")).Do("config core.hooksPath .git/hooks");
        job.WriteScript(".git/hooks/pre-push", $"printf '%s\\n' '{string.Join("' '", Commands)}' >&2; exit 1");
        string[] variables = [Systems[seed % Systems.Length], $"GITSEMVER_BRANCH={Commands[seed % 3]}"];
        string[] lines =
        [
            .. Questions,
            .. Questions.Select(line => line + " --output json"),
            "--output env",
            "--output props",
            "--format {Branch}",
            $"version '{Any()}'",
            "tag --push",
            "ci --provider azure",
            "ci --provider teamcity",
        ];

        var said = lines.Select(line => job.Run(line, variables)).ToList();

        var all = said.SelectMany(outcome => $"{outcome.Output}\n{outcome.Errors}".Split('\r', '\n')).ToList();
        Assert.DoesNotContain(all, IsForeignCommand);
        Assert.True(said.Count(outcome => outcome.ToString().Contains("MARK")) > lines.Length / 2);
    }

    [UnixFact]
    public void Each_format_means_the_same_as_outside_a_job()
    {
        const string Branch = "GITSEMVER_BRANCH=a'##[error]b";
        Repo.Commit().Tag("v1.0.0").Commit($"fix: {Commands[0]} `{Commands[2]}`");
        void AssertSame(string line, Func<string, string> read)
        {
            var (outside, inJob) = (Repo.Answer(line, Branch), Repo.Answer(line, Branch, Azure));
            Assert.NotEqual(outside, inJob);
            Assert.Equal(read(outside), read(inJob));
        }

        AssertSame("log --output json", json => JsonNode.Parse(json)!.ToJsonString());
        AssertSame("notes --output json", json => JsonNode.Parse(json)!.ToJsonString());
        AssertSame("--output props", xml => XElement.Parse(xml).Value);
        AssertSame("--output env", script =>
            new Command("sh", Repo.Folder, "-c", $"{script}\necho \"$GITSEMVER_BRANCH\"").Run().OrThrow().Output
        );
    }

    [Theory]
    [InlineData(@"- ##vso\[a\] `b` std::c", @"- ##vso\[a\] `b` std::c")]
    [InlineData("- ##[#7](url)", "- #&#35;[#7](url)")]
    [InlineData("  - a\n\n    ::b::", "  - a\n\n    :&#58;b::")]
    [InlineData(@"- \` `` ##[*a` `` `b`", @"- \` <code>&#35;&#35;&#91;&#42;a&#96;</code> `b`")]
    [InlineData("  - ```\n    ::a\n     <\n    ```\n-", "  - <pre><code>&#58;&#58;a&#10; &#60;&#10;</code></pre>\n-")]
    public void Markdown_is_spelled_another_way(string markdown, string expected) =>
        Assert.Equal(expected, LogCommands.Defuse(markdown, TextFormat.Markdown));

    /// <summary>Reads a line as the runners do, passing over what has no width.</summary>
    private static bool IsForeignCommand(string line)
    {
        var isOurs =
            line.StartsWith("##vso[task.setvariable variable=GITSEMVER_", StringComparison.Ordinal)
            || line.StartsWith("##vso[build.updatebuildnumber]", StringComparison.Ordinal)
            || line.StartsWith("##teamcity[setParameter name='env.GITSEMVER_", StringComparison.Ordinal)
            || line.StartsWith("##teamcity[buildNumber ", StringComparison.Ordinal);
        var seen = line[(isOurs ? 2 : 0)..].Replace("\u200B", "").Replace("\u00AD", "");
        return seen.TrimStart().StartsWith("::", StringComparison.Ordinal)
            || Array.Exists(["##vso[", "##[", "##teamcity["], seen.Contains);
    }
}

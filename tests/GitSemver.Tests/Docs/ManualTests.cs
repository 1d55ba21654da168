using System.Text.RegularExpressions;

namespace GitSemver.Tests.Docs;

/// <summary>
/// Runs the manual's examples. A <c>sample:</c> comment names the history that the blocks after it work on.
/// </summary>
public partial class ManualTests : Scenario
{
    public static TheoryData<string> Pages => [.. AllPages];

    public static TheoryData<string> PagesWithExamples =>
        [.. AllPages.Where(page => Part().IsMatch(Checkout.Read(page)))];

    private static IEnumerable<string> AllPages =>
        Directory
            .GetFiles(Checkout.PathOf("docs"))
            .Select(file => $"docs/{Path.GetFileName(file)}")
            .Append("README.md");

    [Theory]
    [MemberData(nameof(PagesWithExamples))]
    public void Examples_print_what_they_show(string page)
    {
        var repo = Nowhere;
        foreach (Match part in Part().Matches(Checkout.Read(page)))
        {
            var text = part.Groups["text"].Value;
            switch (part.Groups["kind"].Value)
            {
                case "sample":
                    repo = Repo.Init(Scratch.Folder($"{part.Index}"))
                        .Import(Checkout.Read($"fixtures-repos/{text}.stream"));
                    break;
                case "console":
                    Assert.Equal(
                        text,
                        string.Concat(
                            text.Split('\n')
                                .Where(line => line is ['$', ' ', ..])
                                .Select(line => $"{line}\n{Execute(repo, line[2..])}")
                        )
                    );
                    break;
                default:
                    Assert.Equal(
                        Shown().Matches(text).Select(line => line.Groups[1].Value),
                        CodeSample.Run(text.Replace("path/to/repo", repo.Folder.Replace('\\', '/')))
                    );
                    break;
            }
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_somewhere(string page) => Assert.All(Link().Matches(Checkout.Read(page)), link =>
        {
            var target = Checkout.Read(
                link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)
            );
            Assert.Matches(
                link.Groups[2].Success ? $"(?im)^#+ {link.Groups[2].Value.Replace('-', '.')}$" : ".",
                target
            );
        });

    [Theory]
    [MemberData(nameof(Pages))]
    public void Templates_are_quoted_as_PowerShell_needs(string page) =>
        Assert.DoesNotContain("--format {", Checkout.Read(page), StringComparison.Ordinal);

    private static string Execute(Repo repo, string line)
    {
        var outcome = line.Split(' ', 3) switch
        {
            ["git", "semver", .. var rest] => repo.Run(string.Concat(rest)),
            ["cat", var file] => new Outcome(0, File.ReadAllBytes(repo.PathOf(file)), ""),
            _ => repo.TryGit(Command.Words(line)[1..]).OrThrow(),
        };
        return outcome.Errors + (outcome.Output.Length > 0 ? outcome.Output + "\n" : "");
    }

    [GeneratedRegex(
        "<!-- (?<kind>sample): (?<text>[a-z-]+) -->|```(?<kind>console|csharp)\n(?<text>.*?)```",
        RegexOptions.Singleline
    )]
    private static partial Regex Part();

    [GeneratedRegex(@"Console\.WriteLine.*; +// (.*)")]
    private static partial Regex Shown();

    [GeneratedRegex(@"\]\(([^)#]*)(?:#([^)]*))?\)")]
    private static partial Regex Link();
}

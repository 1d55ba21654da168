using System.Text.RegularExpressions;

namespace GitSemver.Tests.Docs;

/// <summary>
/// Runs the manual's examples. A <c>sample:</c> comment names the history that the blocks after it work on: one of the
/// fixtures, or <c>empty</c>. With <c>, cloned</c> it has a remote.
/// </summary>
public partial class ManualTests : Scenario
{
    public static TheoryData<string> Pages => [.. AllPages];

    public static TheoryData<string> PagesWithExamples =>
        [.. AllPages.Where(page => Part().IsMatch(Checkout.Read(page)))];

    private static IEnumerable<string> AllPages =>
        Directory
            .GetFiles(Checkout.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Checkout.PathOf("."), file).Replace('\\', '/'))
            .Append("README.md");

    /// <summary>With GITSEMVER_TEST_REWRITE set, a page that differs also gets the real output.</summary>
    [Theory]
    [MemberData(nameof(PagesWithExamples))]
    public void Examples_print_what_they_show(string page)
    {
        var shown = Checkout.Read(page);
        var shell = new Transcript(Nowhere);
        var printed = Part()
            .Replace(
                shown,
                part =>
                {
                    var text = part.Groups["text"].Value;
                    switch (part.Groups["kind"].Value)
                    {
                        case "sample":
                            shell = new Transcript(Sample(text, part.Index));
                            return part.Value;
                        case "console":
                            return $"```console\n{shell.Replay(text)}```";
                        default:
                            var lines = CodeSample.Run(text.Replace("path/to/repo", shell.Folder.Replace('\\', '/')));
                            Assert.Equal(Shown().Matches(text).Select(line => line.Groups[1].Value), lines);
                            return part.Value;
                    }
                }
            );
        if (printed != shown && Environment.GetEnvironmentVariable("GITSEMVER_TEST_REWRITE") is { Length: > 0 })
        {
            File.WriteAllText(Checkout.PathOf(page), printed);
        }

        Assert.Equal(shown, printed);
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_somewhere(string page) => Assert.All(Link().Matches(Checkout.Read(page)), link =>
        {
            // A forge makes a heading's anchor of its words, without the punctuation.
            var target = Checkout.Read(
                link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)
            );
            Assert.Matches(
                link.Groups[2].Success ? $"(?im)^#+ \\W*{link.Groups[2].Value.Replace("-", @"\W+")}\\W*$" : ".",
                target
            );
        });

    [Theory]
    [MemberData(nameof(Pages))]
    public void Templates_are_quoted_as_PowerShell_needs(string page) =>
        Assert.DoesNotContain("--format {", Checkout.Read(page), StringComparison.Ordinal);

    private Repo Sample(string name, int place)
    {
        var repo = Repo.Init(Scratch.Folder($"{place}"));
        if (name.Split(',')[0] is not "empty" and var fixture)
        {
            repo.Import(Checkout.Read($"fixtures-repos/{fixture}.stream"));
        }

        if (name.EndsWith(", cloned", StringComparison.Ordinal))
        {
            repo.Do($"remote add origin '{Clone("--bare", repo).Folder}'").Do("fetch --quiet origin");
        }

        return repo;
    }

    [GeneratedRegex(
        "<!-- (?<kind>sample): (?<text>[a-z-]+(, cloned)?) -->|```(?<kind>console|csharp)\n(?<text>.*?)```",
        RegexOptions.Singleline
    )]
    private static partial Regex Part();

    [GeneratedRegex(@"Console\.WriteLine.*; +// (.*)")]
    private static partial Regex Shown();

    [GeneratedRegex(@"\]\(([^)#]*)(?:#([^)]*))?\)")]
    private static partial Regex Link();
}

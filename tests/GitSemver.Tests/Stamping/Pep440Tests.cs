using System.Text;
using GitSemver.Names;

namespace GitSemver.Tests.Stamping;

public class Pep440Tests : Scenario
{
    /// <summary>In SemVer's order.</summary>
    private static readonly string[] Rising =
    [
        "1.2.3",
        "1.2.4-0.fix-login.9",
        "1.2.4-0.fix-login.10",
        "1.2.4-alpha.0.1",
        "1.2.4-alpha.0.10",
        "1.2.4-alpha.1",
        "1.2.4-alpha.1.1",
        "1.2.4-alpha.2",
        "1.2.4-beta",
        "1.2.4-beta.0.3",
        "1.2.4-beta.1",
        "1.2.4-rc.1",
        "1.2.4-rc.1.0.topic.5",
        "1.2.4-rc.1.4",
        "1.2.4-rc.2",
        "1.2.4-rc.10",
        "1.2.4",
        "1.3.0-rc0",
        "1.3.0-rc0.7",
        "1.3.0-rc1",
        "1.10.0",
    ];

    [Theory]
    [InlineData("1.2.4-alpha.0.3+gabc", "", "1.2.4.dev3")]
    [InlineData("1.3.0-RC.1", "", "1.3.0rc1")]
    [InlineData("1.3.0-rc.1.4", "", "1.3.0rc2.dev4")]
    [InlineData("1.3.0-dev.5", "", "1.3.0.dev5")]
    [InlineData("1.3.0-nightly.5", "", "1.3.0.dev0+nightly.5")]
    [InlineData("1.3.0", "post1", "1.3.0.post1")]
    [InlineData("1.3.0", "7", "1.3.0.7")]
    public void Spellings(string version, string rerelease, string expected) =>
        Assert.Equal(expected, Pep440.Of(SemanticVersion.Parse(version), rerelease));

    [Theory]
    [InlineData("1.3.0a0", "1.3.0a0", "1.3.0a1.dev1")]
    [InlineData("v1.3.0-alpha.0", "1.3.0a0", "1.3.0a1.dev1")]
    [InlineData("v1.3.0-rc", "1.3.0rc0", "1.3.0rc1.dev1")]
    [InlineData("v1.3.0-alpha", "1.3.0a0", "1.3.0a1.dev1")]
    [InlineData("1.3b2", "1.3b2", "1.3.0b3.dev1")]
    [InlineData("1.3.0rc1.dev2", "1.3.0rc1.dev2", "1.3.0rc2.dev0+dev2.1")]
    [InlineData("1.2.3.post1", "1.2.3.post1", "1.2.4.dev1")]
    [InlineData("v1.3.0-1", "1.3.0.dev1", "1.3.0.dev0+1.1")]
    public void A_tag_that_Python_takes_keeps_its_version(string tag, string own, string next) =>
        Repo.Commit().Tag(tag).Prints("--format {Pep440}", own).Commit().Prints("--format {Pep440}", next);

    [Theory]
    [InlineData("1.3.0b2", "--pre b", "1.3.0b3")]
    [InlineData("1.3.0b2", "--pre beta", "1.3.0b3")]
    [InlineData("v1.3.0b2", "--pre rc", "v1.3.0rc1")]
    [InlineData("1.3.0.dev4", "--pre dev", "1.3.0.dev5")]
    [InlineData("1.3.0b2", "", "1.3.0")]
    [InlineData("1.2.0b2 1.2.0", "minor --pre beta", "1.3.0b1")]
    [InlineData("1.2.0b2 1.2.0", "minor --pre alpha", "1.3.0a1")]
    [InlineData("1.2.0", "1.3.0b1", "1.3.0b1")]
    [InlineData("1.3.0-b2", "--pre b", "1.3.0-b3")]
    public void A_new_tag_is_spelled_like_the_last_prerelease(string tags, string words, string expected) =>
        tags.Split(' ')
            .Aggregate(Repo, (repo, tag) => repo.Commit().Tag(tag))
            .Commit()
            .Prints($"tag {words}", expected);

    [PythonFact]
    public void A_tags_version_is_the_one_that_Python_reads()
    {
        var random = new Random(1);
        string[] tags = ["1.3.0a0", "01.3-RC.1", "1.2.3.post1.dev2", "1.3.0b2-3", "1.2.3+cu_118", "1.3.dev"];
        var names = Enumerable
            .Range(0, 2000)
            .Select(_ => random.Mutate(random.Pick(tags)))
            .Where(name => name.All(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '-' or '_' or '+'))
            .Where(name => name is [>= '0' and <= '9', ..])
            .ToList();
        Assert.Equal(
            Python("for line in sys.stdin:\n try: print(Version(line))\n except ValueError: print('none')", names),
            names.Select(name => Pep440.OfTag(name, true) ?? Pep440.OfTag(name, false) ?? "none")
        );
    }

    [PythonFact]
    public void Pythons_own_library_takes_every_version_and_keeps_the_order()
    {
        var random = new Random(1);
        var any = Enumerable
            .Range(0, 3000)
            .Select(_ => random.Mutate(random.Pick(Rising)))
            .Where(text => SemanticVersion.TryParse(text, out _));
        var rising = Array.ConvertAll(Rising, text => SemanticVersion.Parse(text));
        Assert.Equal(rising.Order(), rising);
        var spelled = rising.Select(version => Pep440.Of(version)).ToList();

        // A set drops those that rank alike.
        Assert.Equal(spelled, Python("print(*sorted({Version(line) for line in sys.stdin}), sep='\\n')", spelled));
        var all = any.Select(text => Pep440.Of(SemanticVersion.Parse(text))).ToList();
        Assert.Equal(all.Count, Python("for line in sys.stdin: print(Version(line))", all).Length);
    }

    private static string[] Python(string script, List<string> lines) =>
        new Command(
            PythonFactAttribute.Python!,
            ".",
            "-c",
            $"import sys\nfrom packaging.version import Version\n{script}"
        )
        {
            Input = Encoding.UTF8.GetBytes(string.Join('\n', lines)),
        }
            .Run()
            .OrThrow()
            .Lines;
}

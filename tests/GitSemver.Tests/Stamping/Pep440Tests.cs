using System.Text;
using GitSemver.Names;

namespace GitSemver.Tests.Stamping;

public class Pep440Tests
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

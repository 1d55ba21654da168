using System.Text;
using System.Text.RegularExpressions;

namespace GitSemver.Tests.Faults;

/// <summary>
/// Whatever is typed or saved, the outcome is an answer or an error of ours. The SemVer tests do the same for versions
/// and ranges.
/// </summary>
[Trait("Speed", "Slow")]
public class MutationTests : Scenario
{
    private const string Settings = """
        policy: [rc-tags, release-branches]
        main-branches:
          - main
          - &any "de*"
        release-branch: 'release/{line}'
        tag-prefix: v
        ignore-tags: [*any, "v[0-1].?"]
        first-candidate: rc0
        minimum: 1.10
        label: alpha.0
        metadata: g{Sha:9}.{Branch}
        branch-names: yes
        paths: [., a/../b]
        """;

    [Theory]
    [MemberData(nameof(Seeds), 3)]
    public void Settings_files(int seed) => Try(seed, Settings, (versioner, text) =>
        {
            Repo.Settings(text);
            versioner.GetVersion();
        });

    [Theory]
    [MemberData(nameof(Seeds), 1)]
    public void Templates(int seed) =>
        Try(seed, "{{v}}{Major}.{minor}-{Sha:12}", (versioner, text) => versioner.Format(text));

    [Theory]
    [MemberData(nameof(Seeds), 1)]
    public void Revisions(int seed) => Try(seed, "v1.2.3^{commit}~0", (versioner, text) => versioner.GetVersion(text));

    [Theory]
    [MemberData(nameof(Seeds), 3)]
    public void Commit_messages_give_notes_with_no_html(int seed)
    {
        const string Message =
            "Merged PR 1: <i>Two\n\n* ✨ feat(<s>)!: a `b` <u>\n\nBREAKING CHANGE: <b>\n- c\n<!-- d "
            + "-->\n<details>\n</details>\n"
            + "* Revert \"fix: e\"\n\nThis reverts commit 0123456.\nRelease-As: 2.0.0";
        var random = new Random(seed);
        var commits = Enumerable
            .Range(0, 1000)
            .Select(_ => random.Mutate(Message).Replace('\0', ' '))
            .Select(text =>
                "commit refs/heads/main\ncommitter T <t@example.invalid> 1 +0000\ndata "
                + $"{Encoding.UTF8.GetByteCount(text)}\n{text}\n"
            );
        var notes = Repo.Import(string.Concat(commits)).Run("notes").OrThrow().Lines;
        Assert.True(notes.Length > 1000);
        Assert.All(notes.Where(line => line.StartsWith('-')), line =>
            Assert.DoesNotContain('<', Regex.Replace(line, @"\\.|(`+)(?!`).*?(?<!`)\1(?!`)", ""))
        );
        Assert.Contains(Repo.Run("next-version").Code, (int[])[0, 4]);
    }

    [Theory]
    [InlineData(
        "package.json",
        """{ "name": "a", "version": "1.0.0", "workspaces": ["b/*"], "dependencies": { "b": "workspace:../b", "c": "^1" } }"""
    )]
    [InlineData(
        "Cargo.toml",
        "[package]\nname = 'a'\nversion = \"1.0.0\"\n[workspace]\nmembers = ['b']\n[dependencies]\nb = { path = 'b' }\n"
    )]
    [InlineData(
        "Chart.yaml",
        "name: &a a\nversion: '1.0.0'\nappVersion: 1.0 # gitsemver: {Major}.{Minor}\nx: [*a, {b: c}]\n"
    )]
    [InlineData("a.nuspec", "<package>\n<metadata><version>1.0.0</version></metadata></package>")]
    [InlineData(
        "version.json",
        """{ "version": "1.0-a.{height}", "assemblyVersion": "1.0", "pathFilters": [".", ":!b"], "release": { "tagName": "v{version}" } }"""
    )]
    [InlineData(
        "GitVersion.yml",
        "tag-prefix: 'a-[vV]'\nnext-version: 2.0\nbranches:\n  main:\n    label: beta\nassembly-versioning-format: "
            + "'{Major}.0'\n"
    )]
    [InlineData(
        "a.csproj",
        """
            <Project><PropertyGroup><A Condition="'$(A)' == '' and !Exists('a.props')">$([MSBuild]::NormalizeDirectory('$(MSBuildThisFileDirectory)', 'b').TrimEnd('/'))</A>
            <Version>1.0.0</Version></PropertyGroup><Import Project="$(A)/*.props" /><ItemGroup><ProjectReference Include="$(A)\b.csproj;../%2A" /><Compile Include="..\**" /></ItemGroup></Project>
            """
    )]
    public void Other_tools_files(string file, string valid)
    {
        var random = new Random(1);
        Repo.Commit().Tag("v1.0.0").Write(file, valid).Do("add .").Commit();
        Assert.All(Enumerable.Range(0, 120).Select(_ => random.Mutate(valid)), text =>
        {
            Repo.Write(file, text);
            Assert.All(["init --dry-run", "init --all --dry-run", $"stamp {file}"], line =>
                Assert.Contains(Repo.Run($"{line} --engine libgit2").Code, (int[])[0, 2])
            );
        });
    }

    private void Try(int seed, string valid, Action<Versioner, string> use)
    {
        var random = new Random(seed);
        using var versioner = new Versioner(
            Fixture("simple").Folder,
            new VersionerOptions { Engine = GitEngine.LibGit2 }
        );
        use(versioner, valid);
        Assert.All(Enumerable.Range(0, 1000).Select(_ => random.Mutate(valid)), text =>
        {
            var exception = Record.Exception(() => use(versioner, text));
            Assert.True(exception is null or GitSemverException { Kind: FailureKind.Usage }, exception?.ToString());
        });
    }
}

using System.Text;

namespace GitSemver.Tests.Stamping;

/// <summary>In a sample, «old|new» marks all that is to change.</summary>
public class StampTests : Scenario
{
    private const string SemVer = "1.2.4-alpha.0.3";

    public StampTests() => Repo.Commit().Tag("v1.2.3").Commit(3);

    [Theory]
    [InlineData(
        "package.json",
        "{\r\n\t\"é😀\": { \"version\": \"9\" },\r\n\t\"version\": \"«0|" + SemVer + "»\"\r\n}"
    )]
    [InlineData(
        "Cargo.toml",
        "# é😀\n[dependencies.x]\nversion = '9'\n[package]\nversion = '«0|" + SemVer + "»' # kept\n"
    )]
    [InlineData(
        "Cargo.toml",
        "[workspace]\npackage.version = \"\"\"«0|" + SemVer + "»\"\"\"\r\n[package]\r\nversion.workspace = true"
    )]
    [InlineData("pyproject.toml", "[tool.poetry]\nversion = \"«0|1.2.4.dev3»\"\n[tool.other]\nversion = \"9\"")]
    [InlineData(
        "Chart.yaml",
        "name: é😀\r\ndependencies:\r\n- version: 9.0.0\r\nversion: «0.1.0|"
            + SemVer
            + "» # kept\r\nappVersion: \"«1.0|1.2»\" # gitsemver: {Major}.{Minor}"
    )]
    [InlineData(
        "a.nuspec",
        "<package xmlns='n'><!-- <version>8</version> -->\r\n<metadata><id>é</id><version> «$version$|"
            + SemVer
            + "» </version></metadata></package>"
    )]
    [InlineData(
        "AssemblyInfo.cs",
        "// [assembly: AssemblyVersion(\"1.0.*\")]\n[assembly: AssemblyTitle(\"a//b\"), "
            + "AssemblyVersion(\"«0.*|1.0.0.0»\")]\n[assembly: System.Reflection.AssemblyFileVersionAttribute( "
            + "\"«0|1.2.4.0»\" )]"
    )]
    [InlineData(
        "AssemblyInfo.vb",
        "' <Assembly: AssemblyVersion(\"1.0.*\")>\r\n<assembly: assemblyinformationalversion(\"«0|" + SemVer + "»\")>"
    )]
    [InlineData(
        "AssemblyInfo.fs",
        "(* [<assembly: AssemblyVersion(\"9\")>] *)\n[<assembly: AssemblyVersion \"«0|1.0.0.0»\">]\ndo ()"
    )]
    [InlineData(
        "a.h",
        "#define V2_MAJOR «0|1» /* gitsemver: {Major}*/\n#define LIB \"9.9.9\"\n#define APP \"«0.0.0|"
            + SemVer
            + "»\" // gitsemver: {SemVer}"
    )]
    [InlineData("a.rc", "FILEVERSION «0,0,0,0|1,2,4,3» // gitsemver: {Major},{Minor},{Patch},{Height}")]
    [InlineData(
        "a.md",
        "[Get](https://example.invalid/v«0.1.0|"
            + SemVer
            + "»/app-«0.1.0|"
            + SemVer
            + "».tar.gz) for .NET 8.0 <!-- gitsemver: {SemVer}-->"
    )]
    [InlineData("a.py", "v = '«0.1rc1.dev2|1.2.4.dev3»'  # gitsemver: {Pep440}\nb = '«|main»'  # gitsemver: {Branch}")]
    [InlineData("Dockerfile", "FROM a:9.9.9\r\n# gitsemver: {SemVer}\r\nLABEL v=\"«0.0.0-any|" + SemVer + "»\"")]
    [InlineData("a.properties", "## gitsemver: {Major}\nmajor=«0|1»\n# gitsemver: {Branch}\nbranch=«none|main»\n")]
    [InlineData("a.yml", "image: a:«0.9.0-rc.1|" + SemVer + "»-alpine3.18 # gitsemver: {SemVer}-alpine3.18")]
    [InlineData("a.gradle", "version = '«0.9.0.RC1|" + SemVer + "»' // gitsemver: {SemVer}")]
    [InlineData("a.gradle", "version = '«0.9.0-beta-2-SNAPSHOT|" + SemVer + "»' // gitsemver: {SemVer}")]
    public void Only_the_version_changes_in_any_encoding(string file, string sample)
    {
        string Side(int side) =>
            string.Concat(
                sample.Split('«', '»').Select((part, index) => index % 2 == 0 ? part : part.Split('|')[side])
            );
        foreach (
            var encoding in (Encoding[])
                [new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1]
        )
        {
            byte[] Bytes(int side) => [.. encoding.GetPreamble(), .. encoding.GetBytes(Side(side))];
            Assert.Equal(1, Repo.Write(file, Bytes(0)).Run($"stamp --check {file}").Code);
            Assert.Equal(Bytes(0), File.ReadAllBytes(Repo.PathOf(file)));
            Repo.Prints($"stamp {file} {file}", file).Prints($"stamp --check {file}", "");
            Assert.Equal(Bytes(1), File.ReadAllBytes(Repo.PathOf(file)));
        }
    }

    [Theory]
    [InlineData("Cargo.toml", "a = 1\n[package", "Cargo.toml:2")]
    [InlineData("Cargo.toml", "[package]\nversion.workspace = true", "workspace")]
    [InlineData("pyproject.toml", "[project]\ndynamic = ['version']", "no place")]
    [InlineData("a.txt", "1.0.0", "no place")]
    [InlineData("a.txt", "\nnone # gitsemver: {SemVer}", "a.txt:2")]
    [InlineData("a.txt", "1.0.0 2.0.0 # gitsemver: {SemVer}", "several")]
    [InlineData("a.txt", "1.0.0 # gitsemver: {Semvar}", "SemVer")]
    [InlineData("a.sh", "b='' # gitsemver: {Branch}", "code")]
    [InlineData("a.txt", "a:0.9.0-alpine # gitsemver: {SemVer}", "`gitsemver: {SemVer}-alpine`")]
    [InlineData("a.txt", "a:0.9.0-rc.1-slim-arm # gitsemver: {SemVer}-arm", "`gitsemver: {SemVer}-slim-arm`")]
    [InlineData("a.txt", "# gitsemver: {SemVer}\n\n1.0.0", "line below")]
    [InlineData("a.txt", "# gitsemver: {SemVer}\n1.0.0 # gitsemver: {Major}", "Remove one")]
    public void One_bad_file_and_none_is_changed(string file, string text, string reason)
    {
        var before = Repo.Write("package.json", """{ "version": "0" }""").Write(file, text).Snapshot();
        Assert.Equal(before, Repo.Refuses($"stamp package.json {file} --branch a$(b)", 2, reason).Snapshot());
    }

    [Fact]
    public void Each_file_takes_its_own_folders_settings_and_its_own_entries_in_the_lock_file()
    {
        const string Lock =
            """{ "version": "A", "packages": { "": { "version": "A" }, "web": { "version": "B" }, "node_modules/x": { "version": "9" } } }""";
        Repo.Tag("web/v5.0.0")
            .Write("package-lock.json", Lock)
            .Write("package.json", """{ "version": "0" }""")
            .Write("web/package.json", """{ "version": "0" }""");
        Repo.In("web").Settings("tag-prefix: web/v").Answer("stamp package.json ../package.json");
        Assert.Equal(
            Lock.Replace("A", SemVer).Replace("B", "5.0.0"),
            File.ReadAllText(Repo.PathOf("package-lock.json"))
        );
    }

    [Theory]
    [InlineData("label: ci-build.0", "{SemVer}")]
    [InlineData("branch-names: true", "{SemVer}")]
    [InlineData("channels: {'fix/*': edge}", "{DockerTag}")]
    [InlineData("metadata: '{ShortSha}.local'", "{Version}")]
    public void What_was_stamped_can_be_stamped_again(string setting, string template)
    {
        Repo.Settings(setting).Start("fix/log-in").Commit().Write("a", $"0.0.0 # gitsemver: {template}");
        Repo.Prints("stamp a", "a").Prints("stamp a", "");
        Repo.Commit().Prints("stamp a", "a").Prints("stamp a", "");
        Assert.Equal($"{Repo.Answer($"--format {template}")} # gitsemver: {template}", Repo.Read("a"));
    }

    [UnixFact]
    public void Permissions_and_links_stay()
    {
        File.CreateSymbolicLink(Repo.WriteScript("run", "echo 0.0.0 # gitsemver: {SemVer}").PathOf("link"), "run");
        Repo.Answer("stamp link");

        // Not started as a program, since this process has just written it.
        var run = new Command("sh", Repo.Folder, "-c", "test -L link && test -x run && sh run").Run();
        Assert.Equal(SemVer, run.OrThrow().Output);
    }

    [UnixFact("npm")]
    public void Npm_packs_what_was_stamped()
    {
        Outcome Npm(params string[] arguments) =>
            new Command("npm", Repo.Folder, [.. arguments, "--offline", "--cache", Nowhere.Folder]).Run().OrThrow();
        Repo.Write("package.json", """{ "name": "app", "version": "0.0.0" }""");
        Npm("install", "--no-audit");
        Repo.Prints("stamp package.json", "package.json\npackage-lock.json");
        var stamped = File.ReadAllText(Repo.PathOf("package-lock.json"));
        Npm("install", "--no-audit");
        Assert.Equal(stamped, File.ReadAllText(Repo.PathOf("package-lock.json")));
        Assert.Equal($"app-{SemVer}.tgz", Npm("pack").Lines[^1]);
    }
}

using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace GitSemver.Platform.Tests;

public class WindowsTests(Wine wine) : PlatformTest, IClassFixture<Wine>
{
    [ReleaseFact]
    public void It_versions_stamps_and_releases()
    {
        Repo.Write("web/package.json", "{\r\n\"version\": \"0\"\r\n}").Do("add .").Commit("feat: more");
        Assert.Equal("v1.3.0", Answer("tag"));
        Assert.Equal(@"web\package.json", Answer(@"stamp WEB\Package.json"));
        Assert.Equal("{\r\n\"version\": \"1.3.0\"\r\n}", File.ReadAllText(Repo.PathOf("web/package.json")));
        Assert.Contains("- more", Repo.Git("tag -n9 v1.3.0"), StringComparison.Ordinal);
    }

    [ReleaseFact]
    public void A_monorepo_is_set_up_and_follows_its_references()
    {
        Repo.Write("src/Core/Core.csproj", "<Project />")
            .Write(
                "src/App/App.csproj",
                @"<Project><ItemGroup><ProjectReference Include='..\core\Core.csproj' /></ItemGroup></Project>"
            );
        Repo.Do("add .").Commit().Tag("App/v1.0.0", "Core/v2.0.0");
        Answer("init --all");
        Repo.Change("src/Core/a.cs");
        Assert.Equal("src/App\t1.0.1-alpha.0.1\nsrc/Core\t2.0.1-alpha.0.1", Answer("--all --format {SemVer}"));
    }

    [ReleaseFact]
    public void A_folder_is_taken_as_it_is_really_spelled_and_settings_in_any_case()
    {
        Repo.Write("src/Web/Version.yml", "paths: .\nlabel: beta").Do("add .").Commit().Change("other");
        Assert.Equal("1.2.4-beta.1", Answer(@"-C SRC\web --format {SemVer}"));

        // As after a rename of its case, which such a disk does not follow.
        Directory.Move(Repo.PathOf("src/Web"), Repo.PathOf("src/WEB"));
        Assert.Equal("1.2.4-beta.1", Answer(@"-C src\web --format {SemVer}"));
    }

    [ReleaseFact]
    public void No_tag_takes_the_case_of_anothers_folder()
    {
        Repo.Settings("tag-prefix: web/v").Annotate("Web/v1.0.0", "HEAD~1");
        var refused = wine.Run(Repo, "tag 2.0.0");
        Assert.Equal((4, "Web/v1.0.0\nv1.2.3"), (refused.Code, Repo.Git("tag")));
        Assert.Contains("git pack-refs --all", refused.Errors, StringComparison.Ordinal);

        // What git itself does on such a disk.
        Repo.Annotate("web/v2.0.0").Tag("Web/v3.0.0");
        File.Move(Repo.PathOf(".git/refs/tags/web/v2.0.0"), Repo.PathOf(".git/refs/tags/Web/v2.0.0"));
        Directory.Delete(Repo.PathOf(".git/refs/tags/web"));
        var read = wine.Run(Repo, "--format {Tag}");
        Assert.Equal("web/v2.0.0", read.Output);
        Assert.Contains("Web/v3.0.0 is not read", read.Errors, StringComparison.Ordinal);
    }

    [ReleaseFact]
    public void Git_may_rename_over_the_files_that_are_being_read()
    {
        // Wine's trace shows how each file is opened, and 7 shares reads, writes and deletes.
        var trace = wine.Command("wine", Repo.Do("pack-refs --all").Folder, wine.Binary)
            .With("WINEDEBUG=+file")
            .Run()
            .OrThrow()
            .Errors.Split('\n');
        Assert.All(["HEAD", "packed-refs"], file =>
        {
            var reads = trace
                .Where(line =>
                    line.Contains("NtCreateFile", StringComparison.Ordinal)
                    && line.Contains($"\\{file}\"", StringComparison.Ordinal)
                    && line.Contains("access=8", StringComparison.Ordinal)
                )
                .ToList();
            Assert.NotEmpty(reads);
            Assert.All(reads, line => Assert.Contains("sharing=00000007", line, StringComparison.Ordinal));
        });
    }

    [ReleaseFact]
    public void Json_is_ascii_and_text_is_utf8()
    {
        const string Branch = "größe-日本";
        var json = wine.Run(Repo.Start(Branch), "--output json").OrThrow();
        Assert.True(Ascii.IsValid(json.Bytes));
        Assert.Equal(
            [Branch, Branch],
            [JsonElement.Parse(json.Output).GetProperty("Branch").GetString()!, Answer("--format {Branch}")]
        );
    }

    [ReleaseFact]
    public void A_console_shows_any_text_and_no_colour_codes_and_keeps_its_code_page()
    {
        Repo.Start("größe")
            .Write(
                "try.bat",
                $"@echo off\r\nchcp 850\r\n{wine.Binary} --format {{Branch}}\r\n{wine.Binary} version "
                    + "nothing\r\nchcp\r\n"
            );
        var screen = wine.Command(
                "script",
                Repo.Folder,
                "--quiet",
                "--command",
                "stty rows 25 cols 120; wine cmd /c try.bat",
                "/dev/null"
            )
            .With("TERM=xterm")
            .Run()
            .Output;
        Assert.True(Regex.IsMatch(screen, "(?s)größe.*error:.*nothing.*850"), screen);
        Assert.DoesNotMatch(@"(?<!\e)\[31m", screen);
    }

    private string Answer(string line) => wine.Run(Repo, line).OrThrow().Output;
}

using System.Text.RegularExpressions;

namespace GitSemver.Platform.Tests;

/// <summary>Runs the action's script as a runner would, with a folder in the place of GitHub.</summary>
public partial class ActionTests : PlatformTest
{
    [ReleaseFact]
    public void A_default_checkout_gets_every_output_from_the_released_binary()
    {
        Scratch.Copy(Release.Folder!, Scratch.Folder("site/acme/tool/releases/download/v1"));
        Run("v1").OrThrow();
        var outputs = File.ReadAllLines(Path.Combine(Scratch.Root, "output"));
        Assert.Contains($"Version={SemVer}+run.7", outputs);
        Assert.Equal(
            outputs.Select(line => line.Split('=')[0]),
            Output().Matches(Checkout.Read("action.yml")).Select(match => match.Groups[1].Value)
        );
        Assert.True(
            File.Exists(Path.Combine(File.ReadAllText(Path.Combine(Scratch.Root, "path")).Trim(), "git-semver"))
        );
    }

    [ReleaseFact]
    public void Called_from_another_action_it_still_takes_its_own_release()
    {
        Scratch.Copy(Release.Folder!, Scratch.Folder("site/acme/own/releases/download/v2"));
        var own = new Repo(Scratch.Folder("_actions/acme/own/v2")).Write("eng/action", Checkout.Read("eng/action"));

        Assert.Equal($"{SemVer}+run.7", Run("outer", own.PathOf("eng/action")).OrThrow().Output);
    }

    [ReleaseFact]
    public void An_archive_that_was_changed_is_not_run()
    {
        var site = Scratch.Folder("site/acme/tool/releases/download/v1");
        Scratch.Copy(Release.Folder!, site);
        File.AppendAllText(Directory.GetFiles(site, "*.tar.gz").Single(), "more");
        var outcome = Run("v1");
        Assert.Equal((3, true), (outcome.Code, outcome.Errors.Contains("checksum", StringComparison.Ordinal)));
    }

    [ReleaseFact]
    public void With_no_release_it_builds_its_own_source() =>
        Assert.Equal($"{SemVer}+run.7", Run("main").OrThrow().Output);

    [GeneratedRegex(@"steps\.version\.outputs\.(\w+)")]
    private static partial Regex Output();

    private Outcome Run(string reference, string? script = null)
    {
        var checkout = Repo.Clone(Path.Combine(Scratch.Root, "checkout"), "--depth 1 --no-tags");
        return new Command("bash", checkout.Folder, script ?? Checkout.PathOf("eng/action"))
            .With(
                "RUNNER_OS=Linux",
                "RUNNER_ARCH=X64",
                $"RUNNER_TEMP={Scratch.Folder("temp")}",
                $"GITHUB_SERVER_URL=file://{Scratch.Folder("site")}",
                "ACTION_REPOSITORY=acme/tool",
                $"ACTION_REF={reference}",
                "INPUT_FOLDER=.",
                "INPUT_FETCH=true",
                "INPUT_METADATA=run.7",
                "INPUT_RELEASE=true",
                $"GITHUB_OUTPUT={Scratch.Root}/output",
                $"GITHUB_ENV={Scratch.Root}/env",
                $"GITHUB_PATH={Scratch.Root}/path",
                "MSBUILDDISABLENODEREUSE=1"
            )
            .Run();
    }
}

using GitSemver.Cli.Output;

namespace GitSemver.Cli.Usage;

/// <summary>The examples in each command's help. The tests run them all.</summary>
internal static class Examples
{
    private static readonly (string Line, string Does)[] OfTool =
    [
        ("", "the version of this commit"),
        ("next-version", "the version to release next"),
        ("tag --push", "release it"),
    ];

    private static readonly (string Line, string Does)[] OfCommands =
    [
        ("version", "the version of this commit"),
        ("version --format \"{Major}.{Minor}\"", "only some of its parts"),
        ("version HEAD~1 --output json", "every variable of the commit before"),
        ("explain", "why this commit has its version"),
        ("explain HEAD~1", "the same for the commit before"),
        ("next-version", "what the commit messages ask for"),
        ("next-version minor --pre beta", "the next beta of the next minor release"),
        ("tag --push --if-needed", "in a pipeline: release if a change needs it"),
        ("tag minor --pre beta", "a beta of the next minor release"),
        ("tag 2.0.0 --dry-run", "see whether this version can be tagged"),
        ("notes", "the changes since the last release"),
        ("notes --next --brief", "features and fixes, under the version to come"),
        ("notes --changelog", "every release, for a CHANGELOG.md"),
        ("ci", "hand the version to the later steps"),
        ("ci --release", "the same, after releasing if a change needs it"),
        ("prepare --dry-run", "see whether the release's commit can be made"),
        ("prepare --push --if-needed", "in a pipeline: propose a release if one is due"),
        ("stamp package.json", "write the version into one file"),
        ("stamp --all", "write each project's version into its manifests"),
        ("check", "look for tags that are mistakes"),
        ("check --message \"feat: add search\"", "the release that this message needs"),
        ("branch --dry-run", "the name of the next release branch"),
        ("branch major --push", "cut the next major's branch, and push it"),
        ("init --dry-run", "see the settings that fit"),
        ("init --all", "give each package of a monorepo its own version"),
        ("config", "every setting, with the file and line that set it"),
        ("config --output json", "the same for a script"),
        ("completion bash", "a script to source from ~/.bashrc"),
        ("completion powershell", "a script to run from $PROFILE"),
        ("log", "the last 20 commits"),
        ("log HEAD~1 -n 5", "five, ending at the commit before"),
        ("list", "every tagged version"),
        ("list \"^1.0\" --highest", "the highest 1.x release"),
        ("locate 1.2.3", "the commit of a release"),
        ("locate 1.2.4-alpha.0.2", "the commit of a build"),
        ("describe", "the nearest tag, the distance and the commit id"),
        ("describe --match \"v1.*\" --dirty", "only 1.x tags, and mark uncommitted changes"),
        ("validate 1.2.3-rc.1", "one version"),
        ("validate 1.2.3 2.0.0+build.5", "several"),
        ("compare 1.2.3 1.10.0", "prints -1"),
        ("compare 1.0.0 1.0.0-rc.1", "prints 1"),
        ("sort 1.10.0 1.2.3 1.2.3-rc.1", "lowest first"),
        ("sort --reverse 1.2.3 1.10.0", "highest first"),
        ("match \"^1.2\" 1.3.0 2.0.0", "prints 1.3.0"),
        ("match \"[1.0,2.0)\" 1.5.0 --syntax nuget", "prints 1.5.0"),
        ("bump minor 1.2.3", "prints 1.3.0"),
        ("bump prerelease 1.3.0-rc.1", "prints 1.3.0-rc.2"),
        ("coerce v2.1", "prints 2.1.0"),
        ("coerce release-2.1pre5", "prints 2.1.0-pre5"),
    ];

    /// <summary>The section of a help text.</summary>
    /// <param name="command">Null for the tool itself.</param>
    /// <param name="screen">Where it is too narrow, each comment goes above its command.</param>
    public static string Of(string? command, Screen screen)
    {
        var examples = command is null
            ? OfTool
            : Array.FindAll(OfCommands, example => example.Line.Split(' ')[0] == command);
        var width = examples.Max(example => example.Line.Length);
        var lines = examples.Select(example => $"  git semver {example.Line.PadRight(width)}  # {example.Does}");
        if (lines.Any(line => line.Length > screen.Width))
        {
            lines = examples.Select(example => $"  # {example.Does}\n  git semver {example.Line}".TrimEnd());
        }

        return string.Join('\n', lines.Prepend("Examples:"));
    }
}

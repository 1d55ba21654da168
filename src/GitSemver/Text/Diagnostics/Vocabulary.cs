using System.Text.RegularExpressions;

namespace GitSemver.Text.Diagnostics;

/// <summary>What a host calls the options. Messages are written in the words of the command line.</summary>
/// <param name="phrases">Advice that this host words in another way, the longest first.</param>
/// <param name="options">Its name for each flag.</param>
internal sealed partial class Vocabulary((string Written, string Shown)[] phrases, Dictionary<string, string> options)
{
    public const string OverrideAdvice = "Or give `version`, `ci` or `stamp` the option --override VERSION.";

    public const string FolderAdvice = "Run this inside one or name it with -C.";

    public static Vocabulary Library =>
        new(
            [
                (OverrideAdvice, "Or set --override."),
                (FolderAdvice, "Give the Versioner a folder inside one."),
                ("Pass --override VERSION", "Set --override"),
                ("pass --engine libgit2", "set --engine to LibGit2"),
                ("pass --all", "call the method for all projects"),
                ("leave out --all", "call the method for one project"),
            ],
            new()
            {
                ["--abbrev"] = "DescribeOptions.Abbrev",
                ["--all"] = "a method for all projects",
                ["--allow-dirty"] = "the option AllowDirty",
                ["--always"] = "DescribeOptions.Always",
                ["--branch"] = "VersionerOptions.Branch",
                ["--candidates"] = "DescribeOptions.Candidates",
                ["--config"] = "VersionerOptions.ConfigFile",
                ["--dirty"] = "DescribeOptions.DirtyMark",
                ["--engine"] = "VersionerOptions.Engine",
                ["--fetch"] = "VersionerOptions.Fetch",
                ["--final"] = "the option Final",
                ["--from"] = "NotesOptions.From",
                ["--if-needed"] = "the option IfNeeded",
                ["--lightweight"] = "TagOptions.Lightweight",
                ["--message"] = "TagOptions.Message",
                ["--metadata"] = "VersionerOptions.Metadata",
                ["--next"] = "NotesOptions.Next",
                ["--override"] = "VersionerOptions.Override",
                ["--pre"] = "the option Prerelease",
                ["--push"] = "the option Push",
                ["--remote"] = "the option Remote",
                ["--resume"] = "TagOptions.Resume",
                ["--sign"] = "TagOptions.Sign",
                ["--since"] = "CheckOptions.Since",
                ["--tagged"] = "CheckOptions.Tagged",
                ["--to"] = "NotesOptions.To",
            }
        );

    /// <summary>A build never fetches, and its machine may not have the tool.</summary>
    public static Vocabulary MSBuild =>
        new(
            [
                (OverrideAdvice, "Or set --override."),
                (FolderAdvice, "Build inside one."),
                ("Pass --override VERSION", "Set --override"),
                ("Run again with --fetch to let git fetch them", "Fetch them before the build"),
                ("Run again with --fetch", "Fetch the whole history before the build"),
                ("run again with --fetch", "fetch the whole history before the build"),
                ("Pass --fetch", "Fetch before the build"),
                ("pass --engine libgit2", "set --engine to libgit2"),
                ("--engine and GITSEMVER_ENGINE take", "GITSEMVER_ENGINE takes"),
            ],
            new()
            {
                ["--branch"] = "the property GitSemverBranch",
                ["--engine"] = "the environment variable GITSEMVER_ENGINE",
                ["--fetch"] = "a fetch before the build",
                ["--metadata"] = "the property GitSemverMetadata",
                ["--override"] = "the property GitSemverOverride",
            }
        );

    /// <summary>A command to run, and what a user wrote, stay as they are.</summary>
    public string Reword(string text)
    {
        var phrased = phrases.Aggregate(text, (result, phrase) =>
            result.Replace(phrase.Written, phrase.Shown, StringComparison.Ordinal)
        );
        return QuotationOrFlag().Replace(phrased, found =>
        {
            if (!options.TryGetValue(found.Value, out var name))
            {
                return found.Value;
            }

            var startsSentence = phrased.AsSpan(0, found.Index) is [] or [.., '.', ' '];
            return startsSentence ? char.ToUpperInvariant(name[0]) + name[1..] : name;
        });
    }

    [GeneratedRegex(@"`[^`]*`|(?<!\w)'[^'\n]*'|(?<!\S)--[a-z-]+")]
    private static partial Regex QuotationOrFlag();
}

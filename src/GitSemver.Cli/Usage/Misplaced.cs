using GitSemver.Names;
using GitSemver.Text;

namespace GitSemver.Cli.Usage;

/// <summary>Finds a level, a label or a revision in the wrong place of a line that has failed.</summary>
/// <param name="line">The line.</param>
/// <param name="isRevision">Whether the repository has a commit of that name.</param>
internal sealed class Misplaced(TypedLine line, Func<string, bool> isRevision)
{
    public static bool IsLevel(string? word) => word is "major" or "minor" or "patch";

    /// <summary>The line that was meant, where the word stands in a command's place.</summary>
    public TypedLine? AsCommand(string word)
    {
        if (IsLevel(word))
        {
            return line.WithCommand("next-version");
        }

        if (IsLabel(word))
        {
            return line.With(word, "next-version", "--pre", word);
        }

        return isRevision(word) ? line.WithCommand("version") : null;
    }

    /// <summary>What is wrong and what was meant; null where no word is out of place.</summary>
    public string? Explain() =>
        (line.Command.Name, line.Arguments) switch
        {
            ("tag" or "next-version" or "branch", var words) => InRelease(words),
            ("bump", var words) => InBump(words),
            ("version" or "explain", [var word]) when !isRevision(word) && AsRelease(word) is { } meant =>
                Say($"{Wording.Quote(word)} names no commit.", meant),
            ("locate", [var word]) when !IsVersion(word) && isRevision(word) =>
                Say("locate takes a version, and finds its commit.", line.WithCommand("version")),
            ("notes", [var from, var to]) => AsOptions(line.With(from, "--from", from).With(to, "--to", to)),
            ("notes", [var range]) when range.Split("..") is [[_, ..] from, var to] =>
                AsOptions(line.With(range, "--from", from, "--to", to.Length > 0 ? to : "HEAD")),
            ("notes", [var word]) when isRevision(word) => AsOptions(line.With(word, "--to", word)),
            ("check", [var word]) => AsOptions(line.With(word, isRevision(word) ? "--since" : "--message", word)),
            ("ci", [var word]) when OptionFor(word) is { } option => AsOptions(line.With(word, option)),
            _ => null,
        };

    private static bool IsLabel(string word) =>
        TagName.StartsWithPrereleaseWord(word)
        && Prereleases.IsValid(word)
        && Prereleases.LabelOf(word) is { Length: > 1 } stem
        && stem.All(char.IsAsciiLetter);

    private static bool IsVersion(string word) => TagName.GuessPrefix(word) is not null;

    private static string Say(string fault, TypedLine meant) => $"{fault} Did you mean {meant}?";

    private string AsOptions(TypedLine meant) => Say($"{line.Command.Name} takes only options.", meant);

    private string[]? OptionFor(string word)
    {
        var choice = line.Command.Options.FirstOrDefault(option => option.HelpName?.Split('|').Contains(word) == true);
        if (choice is not null)
        {
            return [choice.Name, word];
        }

        return line.Command.Options.Any(option => option.Name == "--" + word) ? ["--" + word] : null;
    }

    private TypedLine? AsRelease(string word)
    {
        var next = line.WithCommand("next-version");
        if (IsLevel(word))
        {
            return next;
        }

        return IsLabel(word) ? next.With(word, "--pre", word) : null;
    }

    private string? InRelease(List<string> words)
    {
        var name = line.Command.Name;
        if (line.Words.Contains("--pre") && line.After("--pre") is { } level && IsLevel(level))
        {
            return Say($"--pre takes a label such as beta, and {level} is a bump.", line.With("--pre"));
        }

        if (name != "branch" && words.Find(IsLabel) is { } label)
        {
            return Say($"{Wording.Quote(label)} is a prerelease's label.", line.With(label, "--pre", label));
        }

        if (name == "next-version" && words is [var version] && IsVersion(version))
        {
            var tried = line.WithCommand("tag").With(version, version, "--dry-run");
            return Say("next-version takes a bump, and works the version out.", tried);
        }

        if (words.Find(word => !IsLevel(word) && !IsVersion(word) && isRevision(word)) is { } revision)
        {
            return $"{name} works on the commit that is checked out. For {Wording.Quote(revision)}, run "
                + $"`git checkout {Wording.QuoteForShell(revision)}` and then {line.With(revision)}.";
        }

        return null;
    }

    private string? InBump(List<string> words)
    {
        const string Takes = "bump takes a level and then a version, and reads no repository.";
        return words switch
        {
            [] => Say(Takes, line.WithCommand("next-version")),
            [var word] when AsRelease(word) is { } meant => Say(Takes, meant),
            [var version, var level] when IsVersion(version) && !IsVersion(level) =>
                Say(Takes, line.With(version).With(level, level, version)),
            [var label, _] when IsLabel(label) && label != "prerelease" =>
                Say(Takes, line.With(label, "prerelease", "--pre", label)),
            _ => null,
        };
    }
}

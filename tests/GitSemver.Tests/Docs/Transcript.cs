using System.Text;

namespace GitSemver.Tests.Docs;

/// <summary>As much of a shell as the manual's transcripts use: git, cat, echo, <c>$?</c> and redirecting.</summary>
internal sealed class Transcript(Repo repo)
{
    private int exitCode;

    public string Folder => repo.Folder;

    /// <summary>The same commands, each followed by what it really prints.</summary>
    public string Replay(string text) =>
        string.Concat(
            text.Split('\n').Where(line => line is ['$', ' ', ..]).Select(line => $"{line}\n{Execute(line[2..])}")
        );

    private string Execute(string line)
    {
        if (line.Split(" 2> /dev/null") is [var quiet, ""])
        {
            return Run(quiet).OrThrow().Output + "\n";
        }

        var (command, file, appends) = (line.Split(" >> "), line.Split(" > ")) switch
        {
            ([var left, var right], _) => (left, right, true),
            (_, [var left, var right]) => (left, right, false),
            _ => (line, null, false),
        };
        var outcome = Run(command);
        exitCode = outcome.Code;
        var output = outcome.Output.Length > 0 ? outcome.Output + "\n" : "";
        if (file is null)
        {
            return outcome.Errors + output;
        }

        var before = appends && File.Exists(repo.PathOf(file)) ? File.ReadAllText(repo.PathOf(file)) : "";
        repo.Write(file, before + output);
        return outcome.Errors;
    }

    private Outcome Run(string command) =>
        command.Split(' ', 3) switch
        {
            ["git", "semver", .. var rest] => repo.Run(string.Concat(rest)),
            ["git", ..] => repo.TryGit(Command.Words(command)[1..]).OrThrow(),
            ["cat", var file] => new Outcome(0, File.ReadAllBytes(repo.PathOf(file)), ""),
            ["echo", "$?"] => Printed($"{exitCode}"),
            ["echo", ..] => Printed(string.Join(' ', Command.Words(command)[1..])),
            _ => throw new InvalidOperationException($"A transcript cannot run this: {command}"),
        };

    private static Outcome Printed(string text) => new(0, Encoding.UTF8.GetBytes(text), "");
}

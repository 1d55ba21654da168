using GitSemver.Names;

namespace GitSemver.Cli;

/// <summary>A version, and the text that it was written as.</summary>
internal sealed record WrittenVersion(string Text, SemanticVersion Version);

internal static class VersionList
{
    public const string Help = "The versions; with none, one on each line of standard input.";

    /// <summary>The versions given or, with none, those on standard input.</summary>
    public static List<WrittenVersion> Read(string[]? arguments, Terminal terminal)
    {
        if (arguments is [_, ..])
        {
            return [.. arguments.Select(text => new WrittenVersion(text, TypedVersion.Parse(text)))];
        }

        if (terminal.HasTypedInput)
        {
            terminal.Note("Reading versions from standard input, one on each line.");
        }

        // The reader follows a byte-order mark, and takes every kind of line end.
        using var reader = new StreamReader(terminal.OpenInput());
        List<WrittenVersion> versions = [];
        for (var number = 1; reader.ReadLine()?.Trim().TrimStart('\uFEFF') is { } line; number++)
        {
            if (line.Length > 0)
            {
                versions.Add(new WrittenVersion(line, TypedVersion.Parse(line, $"line {number}:")));
            }
        }

        return versions;
    }
}

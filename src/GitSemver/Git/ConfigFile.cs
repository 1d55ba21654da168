using System.Text;
using GitSemver.Text;

namespace GitSemver.Git;

/// <summary>One line of a git settings file.</summary>
/// <param name="Section">In lower case.</param>
/// <param name="Subsection">As written; empty for none.</param>
/// <param name="Name">In lower case.</param>
/// <param name="Value">"true" where the name stands alone.</param>
internal sealed record ConfigEntry(string Section, string Subsection, string Name, string Value)
{
    public static ConfigEntry Of(string key, string value)
    {
        var (first, last) = (key.IndexOf('.'), key.LastIndexOf('.'));
        var subsection = last > first ? key[(first + 1)..last] : "";
        return new ConfigEntry(
            key[..Math.Max(first, 0)].ToLowerInvariant(),
            subsection,
            key[(last + 1)..].ToLowerInvariant(),
            value
        );
    }

    public bool HasKeyOf(ConfigEntry other) =>
        Section == other.Section && Subsection == other.Subsection && Name == other.Name;
}

/// <summary>Reads one of git's settings files, without what it includes.</summary>
internal sealed class ConfigFile
{
    private readonly string text;
    private int at;

    private ConfigFile(string text) => this.text = text;

    private char Next => at < text.Length ? text[at] : '\n';

    /// <summary>None where the file is absent.</summary>
    public static List<ConfigEntry> Read(string file) =>
        File.Exists(file)
            ? new ConfigFile(
                RawText.Decode(SharedFile.Read(file)).Replace("\r\n", "\n", StringComparison.Ordinal)
            ).Entries()
            : [];

    public static bool IsTrue(string? value) =>
        value?.ToLowerInvariant() is not (null or "" or "false" or "no" or "off" or "0");

    private List<ConfigEntry> Entries()
    {
        List<ConfigEntry> entries = [];
        var section = "";
        while (at < text.Length)
        {
            if (Next == '[')
            {
                section = Header();
            }
            else if (char.IsAsciiLetter(Next))
            {
                var name = TakeWhile(c => char.IsAsciiLetterOrDigit(c) || c == '-');
                TakeWhile(c => c is ' ' or '\t');
                entries.Add(ConfigEntry.Of($"{section}.{name}", Next == '=' ? Value() : "true"));
            }
            else if (Next is '#' or ';')
            {
                TakeWhile(c => c != '\n');
            }
            else
            {
                at++;
            }
        }

        return entries;
    }

    private string Header()
    {
        at++;
        var header = new StringBuilder(TakeWhile(c => c is not (']' or '"' or '\n')).Trim().ToLowerInvariant());
        if (Next == '"')
        {
            header.Append('.');
            for (at++; Next is not ('"' or '\n'); at++)
            {
                at += Next == '\\' ? 1 : 0;
                header.Append(Next);
            }
        }

        TakeWhile(c => c is not (']' or '\n'));
        return header.ToString();
    }

    private string Value()
    {
        at++;
        TakeWhile(c => c is ' ' or '\t');
        var value = new StringBuilder();
        var isQuoted = false;
        var lengthBeforeSpaces = 0;
        for (; Next != '\n' && (isQuoted || Next is not ('#' or ';')); at++)
        {
            var c = Next;
            if (c == '"')
            {
                isQuoted = !isQuoted;
            }
            else if (c == '\\')
            {
                at++;
                value.Append(
                    Next switch
                    {
                        '\n' => "",
                        'n' => "\n",
                        't' => "\t",
                        'b' => "\b",
                        _ => Next.ToString(),
                    }
                );
            }
            else
            {
                value.Append(c);
            }

            lengthBeforeSpaces = isQuoted || c is not (' ' or '\t') ? value.Length : lengthBeforeSpaces;
        }

        return value.ToString(0, lengthBeforeSpaces);
    }

    private string TakeWhile(Func<char, bool> belongs)
    {
        var start = at;
        while (at < text.Length && belongs(text[at]))
        {
            at++;
        }

        return text[Math.Min(start, text.Length)..Math.Min(at, text.Length)];
    }
}

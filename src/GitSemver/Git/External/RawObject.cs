using System.Globalization;
using System.Text;
using GitSemver.Text;

namespace GitSemver.Git.External;

/// <summary>An object as git stores it. Commits and tags are header lines, a blank line and a message.</summary>
internal sealed record RawObject(ObjectId Id, string Type, byte[] Content)
{
    /// <summary>As it is stored. Of a huge object, less was read.</summary>
    public long Size { get; init; }

    private int HeaderLength
    {
        get
        {
            var blankLine = Content.AsSpan().IndexOf("\n\n"u8);
            return blankLine >= 0 ? blankLine : Content.Length;
        }
    }

    public CommitHeader ToCommit()
    {
        var lines = HeaderLines();
        return Values(lines, "tree").Any()
            ? new CommitHeader(
                TimeOf(Values(lines, "committer").FirstOrDefault()),
                [.. Values(lines, "parent").Select(IdOf)]
            )
            : throw GitErrors.Missing(Id);
    }

    public TagHeader ToTag()
    {
        var lines = HeaderLines();
        var name = Values(lines, "tag").FirstOrDefault() ?? throw GitErrors.Missing(Id);
        return new TagHeader(
            name,
            TimeOf(Values(lines, "tagger").FirstOrDefault()),
            IdOf(Values(lines, "object").FirstOrDefault(""))
        );
    }

    /// <summary>The message and the author, without splitting a header that names no encoding.</summary>
    public AuthoredMessage ToMessage()
    {
        var header = Content.AsSpan(0, HeaderLength);
        var encoding =
            header.IndexOf("\nencoding "u8) >= 0
                ? EncodingNamed(Values(HeaderLines(), "encoding").FirstOrDefault())
                : Encoding.UTF8;
        var line = header.IndexOf("\nauthor "u8) is >= 0 and var start ? header[(start + "\nauthor ".Length)..] : [];
        var author = encoding.GetString(line.IndexOf((byte)'\n') is >= 0 and var end ? line[..end] : line);
        var parts = author.Split('<', '>');
        return new AuthoredMessage(
            encoding.GetString(Content.AsSpan(Math.Min(header.Length + 2, Content.Length))).TrimStart('\n'),
            Authorship.Of(parts[0], parts.ElementAtOrDefault(1) ?? "", TimeOf(author))
        );
    }

    public CommitText ToText()
    {
        var encoding = EncodingNamed(Values(HeaderLines(), "encoding").FirstOrDefault());
        var committer = Values(encoding.GetString(Content, 0, HeaderLength).Split('\n'), "committer")
            .FirstOrDefault("")
            .Split('<', '>');
        var message = encoding.GetString(Content.AsSpan(Math.Min(HeaderLength + 2, Content.Length)));
        return new CommitText(
            message.TrimStart('\n'),
            new Person(committer[0].Trim(), committer.ElementAtOrDefault(1) ?? "")
        );
    }

    private static Encoding EncodingNamed(string? name) =>
        name?.ToUpperInvariant() switch
        {
            null => Encoding.UTF8,
            "ISO-8859-1" or "LATIN1" or "LATIN-1" => Encoding.Latin1,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.UTF8,
        };

    private static IEnumerable<string> Values(string[] lines, string key) =>
        lines
            .Where(line => line.StartsWith(key + " ", StringComparison.Ordinal))
            .Select(line => line[(key.Length + 1)..]);

    /// <summary>Like git, takes an unreadable date as zero.</summary>
    private static long TimeOf(string? person) =>
        person?[(person.LastIndexOf('>') + 1)..].Split(' ', StringSplitOptions.RemoveEmptyEntries) is [var seconds, ..]
        && long.TryParse(seconds, NumberStyles.None, CultureInfo.InvariantCulture, out var time)
            ? time
            : 0;

    private string[] HeaderLines() => RawText.Decode(Content.AsSpan(0, HeaderLength)).Split('\n');

    private ObjectId IdOf(string hex) => ObjectId.TryParse(hex) ?? throw GitErrors.Missing(Id);
}

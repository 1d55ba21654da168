using System.Globalization;
using GitSemver.Text;

namespace GitSemver.Git.External;

/// <summary>One long conversation with <c>git cat-file --batch</c>.</summary>
/// <param name="input">Git's standard input.</param>
/// <param name="output">Its standard output.</param>
/// <param name="whyEnded">The error to give where the answer breaks off.</param>
internal sealed class ObjectReader(Stream input, GitOutput output, Func<GitSemverException> whyEnded)
{
    /// <summary>Null where there is no such object.</summary>
    public RawObject? Read(string name)
    {
        try
        {
            input.Write(RawText.Encode(name + "\n"));
            input.Flush();
        }
        catch (Exception exception) when (exception is IOException or ObjectDisposedException)
        {
            throw whyEnded();
        }

        return Receive(name);
    }

    /// <summary>The next answer, where the request has been sent.</summary>
    public RawObject? Receive(string name)
    {
        var header = output.TryReadLine(out var line) ? RawText.Decode(line) : throw whyEnded();
        if (header == name + " missing")
        {
            return null;
        }

        if (
            header.Split(' ') is not [var hex, var type, var size]
            || ObjectId.TryParse(hex) is not { } id
            || !long.TryParse(size, NumberStyles.None, CultureInfo.InvariantCulture, out var length)
        )
        {
            throw GitSemverException.Repository(
                $"git answered {Wording.Quote(header)} when asked for {name}. "
                    + "Check the installed git, or pass --engine libgit2."
            );
        }

        // The rest of a huge message is passed over, and all of a huge file.
        var wanted = type is "commit" or "tag" ? (int)Math.Min(length, Limits.MessageBytes) : BytesOfFile(length);
        if (output.Read(wanted) is not { } content || !output.Skip(length - wanted + 1))
        {
            throw whyEnded();
        }

        var losesHeaders = type == "commit" && wanted < length && content.AsSpan().IndexOf("\n\n"u8) < 0;
        return losesHeaders
            ? throw GitErrors.Damaged($"the headers of commit {id} have no end")
            : new RawObject(id, type, content) { Size = length };
    }

    private static int BytesOfFile(long length) => length <= Limits.LargestFile ? (int)length : 0;
}

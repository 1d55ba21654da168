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
            || !int.TryParse(size, NumberStyles.None, CultureInfo.InvariantCulture, out var length)
        )
        {
            throw GitSemverException.Repository(
                $"git answered {Wording.Quote(header)} when asked for {name}. "
                    + "Check the installed git, or pass --engine libgit2."
            );
        }

        return output.Read(length) is { } content && output.Read(1) is not null
            ? new RawObject(id, type, content)
            : throw whyEnded();
    }
}

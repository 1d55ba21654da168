namespace GitSemver.Text;

/// <summary>How much is read of one message or file, so that no repository can use up the memory.</summary>
internal static class Limits
{
    /// <summary>In characters. Only the start of a longer message is read.</summary>
    public const int LongestMessage = 1_000_000;

    /// <summary>Bytes enough for more than that in any encoding, and for a commit's headers.</summary>
    public const int MessageBytes = 5 * LongestMessage;

    public const int LargestFile = 32 * 1024 * 1024;

    /// <summary>The whole lines within the limit, or the start of a first line that is longer.</summary>
    public static string StartOf(string message)
    {
        if (message.Length <= LongestMessage)
        {
            return message;
        }

        var lineEnd = message.LastIndexOf('\n', LongestMessage - 1);
        return message[..(lineEnd > 0 ? lineEnd + 1 : LongestMessage)];
    }

    /// <param name="whose">Names the commit.</param>
    public static string WarningOfLongMessage(string whose) =>
        $"The message of {whose} has over a million characters, and only its start was read. "
        + "If the rest asks for a larger release, name the bump or the version.";

    /// <param name="size">In bytes.</param>
    /// <param name="name">What messages call the file.</param>
    public static void EnsureFileFits(long size, string name)
    {
        if (size > LargestFile)
        {
            throw new FileTooLargeException(name);
        }
    }
}

/// <summary>Its own type, so that a caller who knows the file's path can say that instead of its id.</summary>
internal sealed class FileTooLargeException(string name)
    : GitSemverException(
        FailureKind.Repository,
        $"{name} is over {Limits.LargestFile / 1024 / 1024} MB, which is too large to read. "
            + "Check that it is the right file, and split it or leave it out of the settings that name it."
    );

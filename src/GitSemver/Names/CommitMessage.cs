namespace GitSemver.Names;

internal static class CommitMessage
{
    private const int LongestLine = 500;

    public static string SubjectOf(string message) => FirstLine(message.AsSpan().TrimStart());

    /// <summary>At a length that notes can hold.</summary>
    public static string FirstLine(ReadOnlySpan<char> text)
    {
        var end = text.IndexOfAny('\r', '\n');
        var line = (end >= 0 ? text[..end] : text).TrimEnd();
        return line.Length > LongestLine ? $"{line[..LongestLine]}..." : line.ToString();
    }
}

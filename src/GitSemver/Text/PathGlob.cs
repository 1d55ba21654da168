namespace GitSemver.Text;

/// <summary>
/// Patterns for paths with forward slashes. A star stays within one name, and <c>**</c> stands for any number of
/// folders.
/// </summary>
internal static class PathGlob
{
    public static bool Matches(string pattern, string path) => Matches(pattern.Split('/'), path.Split('/'));

    // Only the last ** is ever retried, so no pattern takes exponential time.
    public static bool Matches(ReadOnlySpan<string> pattern, ReadOnlySpan<string> names)
    {
        int p = 0,
            n = 0,
            afterStars = -1,
            retryAt = 0;
        while (n < names.Length)
        {
            if (pattern[p..] is ["**"])
            {
                return true;
            }

            if (pattern[p..] is ["**", ..])
            {
                (afterStars, retryAt) = (++p, n);
            }
            else if (p < pattern.Length && Glob.Matches(pattern[p], names[n]))
            {
                (p, n) = (p + 1, n + 1);
            }
            else if (afterStars >= 0)
            {
                (p, n) = (afterStars, ++retryAt);
            }
            else
            {
                return false;
            }
        }

        return p == pattern.Length;
    }
}

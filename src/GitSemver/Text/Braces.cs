namespace GitSemver.Text;

/// <summary>A shell's braces: <c>{a,b}/*</c> stands for <c>a/*</c> and <c>b/*</c>.</summary>
internal static class Braces
{
    public const int MostPatterns = 1000;

    /// <summary>Null where there would be more than <see cref="MostPatterns"/>.</summary>
    public static List<string>? Expand(string pattern)
    {
        List<string> patterns = [];
        Stack<string> pending = new([pattern]);
        while (pending.TryPop(out var next))
        {
            if (FirstChoice(next) is not (var start, var end))
            {
                patterns.Add(next);
                continue;
            }

            foreach (var choice in next[(start + 1)..end].Split(','))
            {
                pending.Push(next[..start] + choice + next[(end + 1)..]);
            }

            if (patterns.Count + pending.Count > MostPatterns)
            {
                return null;
            }
        }

        return patterns;
    }

    /// <summary>The first braces that hold a comma and no others.</summary>
    private static (int Start, int End)? FirstChoice(string pattern)
    {
        for (var (at, start, hasComma) = (0, -1, false); at < pattern.Length; at++)
        {
            if (pattern[at] == '}' && start >= 0 && hasComma)
            {
                return (start, at);
            }

            hasComma |= pattern[at] == ',';
            if (pattern[at] is '{' or '}')
            {
                (start, hasComma) = (pattern[at] == '{' ? at : -1, false);
            }
        }

        return null;
    }
}

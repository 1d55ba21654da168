namespace GitSemver.Testing;

public static class Mutation
{
    private static readonly string[] Splinters =
    [
        .. "0 00 9 99999999999999999999999 . .. - + * x ^ ~ = < > || , [ ] ( ) { } : # & ! | ' \" \\ % @ ? v é 😀".Split(
            ' '
        ),
        " ",
        "\t",
        "\n",
        "\r",
        "\0",
        "\ud800",
        "\uFEFF",
        ": ",
        "- ",
        "---\n",
        "\"\\U99999999\"",
    ];

    public static T Pick<T>(this Random random, params IReadOnlyList<T> items) => items[random.Next(items.Count)];

    /// <summary>The text after a few cuts, repeats and insertions.</summary>
    public static string Mutate(this Random random, string text)
    {
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var from = random.Next(text.Length + 1);
            var to = Math.Min(text.Length, from + random.Next(4));
            text =
                text[..from]
                + random.Pick("", random.Pick(Splinters), random.Pick(Splinters), text[from..to] + text[from..to])
                + text[to..];
        }

        return text;
    }
}

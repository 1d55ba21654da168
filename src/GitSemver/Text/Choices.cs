namespace GitSemver.Text;

/// <summary>Reads a word that must be one of a few.</summary>
internal static class Choices
{
    /// <summary>The one of the choices that a word names, in any letter case.</summary>
    public static string OneOf(string word, string what, params string[] choices) =>
        Array.Find(choices, choice => choice.Equals(word, StringComparison.OrdinalIgnoreCase))
        ?? throw GitSemverException.Usage(
            $"{what} cannot be {Wording.Quote(word)}.{Wording.Suggestion(word, choices)} It takes "
                + $"{string.Join(", ", choices)}."
        );

    public static VersionLevel Level(string word, params string[] choices) =>
        Enum.Parse<VersionLevel>(OneOf(word, "The bump", choices), ignoreCase: true);
}

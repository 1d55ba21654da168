namespace GitSemver.Api.CSharp;

/// <summary>What the keywords of a parameter mean to callers, whichever tool wrote them down.</summary>
internal static class ParameterRules
{
    /// <summary>The keyword that is part of the signature, with a space; empty for none.</summary>
    public static string Passing(IEnumerable<string> keywords) =>
        keywords.FirstOrDefault(keyword => keyword is "ref" or "out" or "in") is { } passing ? passing + " " : "";

    /// <summary>The promise that <c>in</c> or <c>out</c> before a type parameter makes.</summary>
    public static string Variance(string keyword, string typeParameter) =>
        $"{(keyword == "out" ? "covariant" : "contravariant")} in {typeParameter}";

    /// <param name="keywords">Those before its type.</param>
    /// <param name="hasDefault">Whether it has a default value.</param>
    /// <param name="position">From 1.</param>
    public static IEnumerable<string> Promises(IReadOnlyList<string> keywords, bool hasDefault, int position)
    {
        if (hasDefault || keywords.Contains("params"))
        {
            yield return Member.Optional + position;
        }

        if (keywords.Contains("this"))
        {
            yield return "an extension";
        }

        // `ref readonly` takes all that `ref` takes, and more.
        if (keywords.Contains("readonly"))
        {
            yield return $"read-only in parameter {position}";
        }
    }
}

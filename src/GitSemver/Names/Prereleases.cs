namespace GitSemver.Names;

/// <summary>Prereleases as a word and a counter: <c>rc.1</c>, <c>rc0</c>, <c>beta</c>.</summary>
internal static class Prereleases
{
    private static readonly char[] Counter = "0123456789.".ToCharArray();

    public static bool IsValid(string text) =>
        SemanticVersion.TryParse("0.0.0-" + text, out var version) && version.Build.Length == 0;

    /// <summary>The word, without its counter.</summary>
    public static string LabelOf(string prerelease) => prerelease.TrimEnd(Counter).TrimEnd('-');

    public static bool HaveSameLabel(string left, string right) =>
        left.Length > 0 && LabelOf(left).Equals(LabelOf(right), StringComparison.OrdinalIgnoreCase);

    public static bool IsCandidate(SemanticVersion version, string firstCandidate) =>
        IsCandidate(version.Prerelease, firstCandidate);

    public static bool IsCandidate(string prerelease, string firstCandidate) =>
        HaveSameLabel(prerelease, firstCandidate) || HaveSameLabel(prerelease, "rc");

    /// <summary>
    /// Whether the later one has the higher counter but sorts lower, as <c>rc10</c> does after <c>rc9</c>.
    /// </summary>
    public static bool OutgrowsItsSpelling(SemanticVersion later, SemanticVersion earlier) =>
        later < earlier
        && later.NextPatch() == earlier.NextPatch()
        && HaveSameLabel(later.Prerelease, earlier.Prerelease)
        && later.Prerelease.Length > earlier.Prerelease.Length
        && !later.Prerelease.Contains('.', StringComparison.Ordinal);
}

namespace GitSemver.SemVer.Tests;

/// <summary>Random versions from a small alphabet, so that ties and near misses are common.</summary>
internal static class Samples
{
    private static readonly string[] Identifiers =
    [
        "0",
        "1",
        "2",
        "10",
        "a",
        "A",
        "rc",
        "rc1",
        "-",
        "1a",
        "99999999999999999999",
        "100000000000000000000",
    ];

    public static string Text(Random random) =>
        $"{random.Next(2)}.{random.Next(2)}.{random.Pick("0", "1", "10", "18446744073709551616")}{random.Pick("", "-" + List(random), "-" + List(random))}{random.Pick("", "", "+01", "+" + List(random))}";

    public static SemanticVersion Version(Random random) => SemanticVersion.Parse(Text(random));

    private static string List(Random random) => string.Join('.', random.GetItems(Identifiers, random.Next(1, 4)));
}

using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace GitSemver.Monorepo.Ecosystems.Python;

/// <summary>The versions that a requirement takes, as in <c>&gt;=1.2,&lt;2</c>.</summary>
internal sealed partial record PythonRange(string Text)
{
    private List<Clause> Clauses =>
    [
        .. ClauseText().Matches(Text).Select(match => new Clause(match.Groups[1].Value, match.Groups[2].Value)),
    ];

    public bool Admits(string version) => Clauses.TrueForAll(clause => clause.Admits(version));

    /// <summary>
    /// An operator with one version keeps its operator. Any other range stays for as long as it takes the version.
    /// </summary>
    public string MovedTo(string version)
    {
        // Only an exact pin may name a build.
        var bare = version.Split('+')[0];
        var numbers = NumbersOf(version);
        string Start(int count) => string.Join('.', numbers.Take(count));
        string With(Clause clause, string text) => Text[..^clause.Bound.Length] + text;
        return Clauses switch
        {
            [{ Operator: "==" or "===", IsPrefix: false } pin] => With(pin, version),
            [{ Operator: ">=" } lowest] => With(lowest, bare),
            [{ Operator: "~=", Numbers.Count: 2 } major] => With(major, Start(2) + SuffixOf(version)),
            [{ Operator: "~=" } minor] => With(minor, bare),
            _ when Admits(version) => Text,
            [{ Operator: "==" } prefix] => With(prefix, Start(prefix.Numbers.Count) + ".*"),
            _ => $">={bare},<{(numbers is [{ IsZero: true }, var minor, ..] ? $"0.{minor + 1}" : numbers[0] + 1)}",
        };
    }

    private static List<BigInteger> NumbersOf(string version) =>
        [
            .. Release()
                .Match(version)
                .Groups[1]
                .Captures.Select(number => BigInteger.Parse(number.Value, CultureInfo.InvariantCulture)),
        ];

    /// <summary>What follows the numbers, as <c>rc1</c> does, without a build's own part.</summary>
    private static string SuffixOf(string version) => version.Split('+')[0][Release().Match(version).Length..];

    [GeneratedRegex(@"(===|[<>=!~]=|[<>])\s*([^\s,]+)")]
    private static partial Regex ClauseText();

    [GeneratedRegex(@"^v?(?:\.?([0-9]+))+")]
    private static partial Regex Release();

    private sealed record Clause(string Operator, string Bound)
    {
        public List<BigInteger> Numbers => NumbersOf(Bound);

        public bool IsPrefix => Bound.EndsWith(".*", StringComparison.Ordinal);

        public bool Admits(string version)
        {
            var given = NumbersOf(version);
            int Compare(int count) =>
                Enumerable
                    .Range(0, count)
                    .Select(i => given.ElementAtOrDefault(i).CompareTo(Numbers.ElementAtOrDefault(i)))
                    .FirstOrDefault(order => order != 0);

            var byNumbers = Compare(IsPrefix ? Numbers.Count : Math.Max(given.Count, Numbers.Count));
            var (suffix, boundSuffix) = (SuffixOf(version), SuffixOf(Bound));
            var isSame = byNumbers == 0 && (IsPrefix || suffix == boundSuffix);

            // Prereleases of one version are not ordered: a range that may not take one is moved, which does no harm.
            var isBelow = byNumbers < 0 || (byNumbers == 0 && !isSame && suffix.Length > 0);
            return Operator switch
            {
                "==" or "===" => isSame,
                "!=" => !isSame,
                "<" => byNumbers < 0,
                "<=" => isBelow || isSame,
                ">" => !isBelow && !isSame,
                "~=" => !isBelow && Compare(Math.Max(Numbers.Count - 1, 0)) == 0,
                _ => !isBelow,
            };
        }
    }
}

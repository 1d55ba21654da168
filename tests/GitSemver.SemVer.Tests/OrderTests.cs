namespace GitSemver.SemVer.Tests;

public class OrderTests
{
    [Fact]
    public void Precedence_ignores_metadata_but_equality_does_not()
    {
        var (first, second) = (SemanticVersion.Parse("1.0.0+9"), SemanticVersion.Parse("1.0.0+10"));

        Assert.True(first <= second && first >= second && first != second);
        Assert.Equal(0, SemanticVersion.PrecedenceComparer.Compare(first, second));
        Assert.Equal(-1, SemanticVersion.TotalComparer.Compare(first, second));
        Assert.Equal(2, new HashSet<SemanticVersion> { first, second, SemanticVersion.Parse("1.0.0+9") }.Count);
    }

    [Fact]
    public void Null_is_lowest() => Assert.True(null < new SemanticVersion(0, 0, 0, "0"));

    [Fact]
    public void Precedence_is_that_of_the_Semver_package()
    {
        var random = new Random(2);
        for (var i = 0; i < 20_000; i++)
        {
            var (left, right) = (Samples.Version(random), Samples.Version(random));
            var order = Math.Sign(
                Semver.SemVersion.Parse(left.ToString()).ComparePrecedenceTo(Semver.SemVersion.Parse(right.ToString()))
            );

            Assert.Equal((left, right, order), (left, right, left.CompareTo(right)));
            Assert.Equal(
                (order < 0, order <= 0, order > 0, order >= 0),
                (left < right, left <= right, left > right, left >= right)
            );
        }
    }

    [Fact]
    public void The_total_order_is_transitive_and_agrees_with_equality()
    {
        var random = new Random(3);
        var sorted = Enumerable
            .Range(0, 400)
            .Select(_ => Samples.Version(random))
            .Order(SemanticVersion.TotalComparer)
            .ToList();

        foreach (
            var (lower, higher) in sorted.SelectMany(
                (lower, index) => sorted.Skip(index).Select(higher => (lower, higher))
            )
        )
        {
            var isSame = lower.ToString() == higher.ToString();
            Assert.Equal(
                isSame ? (0, 0) : (-1, 1),
                (
                    SemanticVersion.TotalComparer.Compare(lower, higher),
                    SemanticVersion.TotalComparer.Compare(higher, lower)
                )
            );
            Assert.Equal(isSame, lower == higher);
            Assert.True(lower <= higher && (!isSame || lower.GetHashCode() == higher.GetHashCode()));
        }
    }
}

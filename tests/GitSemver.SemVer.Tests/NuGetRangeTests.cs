using NuGetRange = NuGet.Versioning.VersionRange;
using NuGetVersion = NuGet.Versioning.NuGetVersion;

namespace GitSemver.SemVer.Tests;

public class NuGetRangeTests
{
    private static readonly string[] Versions =
        "0.0.0-0 0.0.0 0.9.0 1.0.0-alpha 1.0.0-RC.1 1.0.0-rc.2 1.0.0-rc1 1.0.0 1.0.0+b 1.0.1 1.2.0-rc.1 1.2.0 1.2.3-beta 1.2.3 1.2.4-rc.1 1.2.4 1.3.0 2.0.0-rc.1 2.0.0 3.1.0".Split(
            ' '
        );

    private static readonly string[] Bounds =
    [
        "",
        "1",
        "1.0",
        "01.2",
        "1.2.3",
        "1.2.3.0",
        "1.2.3.4",
        "1.0.0-rc.1",
        "1.0-RC.2",
        "2.0.0+b",
        " 2.0 ",
    ];

    private static readonly string[] Floats =
        "* *-* 1.* 1.2.* 1.2.3.* 1.*-* 1.2.*-rc* *-rc.* 1.0.0-* 1.0.0-rc* 1.0.0-RC.* 1.2.3.4-* 1.*.3 1.*-rc".Split(' ');

    [Fact]
    public void Intervals_are_read_as_NuGet_reads_them() =>
        Assert.All(
            [
                .. Bounds,
                .. from open in "[("
                from close in "])"
                from inside in Bounds.Concat(
                    from low in Bounds.Append("1.*")
                    from high in Bounds
                    select $"{low},{high}"
                )
                select open + inside + close,
            ],
            text => Assert.Equal(Theirs(text, (range, version) => range.Satisfies(version)), Ours(text))
        );

    [Fact]
    public void Floating_versions_match_what_NuGet_floats_over() =>
        Assert.All(Floats, text =>
            Assert.Equal(Theirs(text, (range, version) => range.Float!.Satisfies(version)), Ours(text))
        );

    private static string Theirs(string text, Func<NuGetRange, NuGetVersion, bool> matches) =>
        NuGetRange.TryParse(text, out var range)
            ? string.Join(' ', Versions.Where(version => matches(range, NuGetVersion.Parse(version))))
            : "invalid";

    private static string Ours(string text) =>
        VersionRange.TryParse(text, RangeSyntax.NuGet, out var range)
            ? string.Join(' ', range.Filter(Versions.Select(SemanticVersion.Parse)))
            : "invalid";
}

using System.ComponentModel;
using System.Globalization;
using System.Text.Json;

namespace GitSemver.SemVer.Tests;

public class ConversionTests
{
    [Fact]
    public void A_version_survives_every_conversion() =>
        AssertRoundTrips(SemanticVersion.Parse("1000.2.3-rc.1"), "1000.2.3-rc.1");

    [Fact]
    public void A_range_keeps_its_syntax_through_every_conversion()
    {
        AssertRoundTrips(VersionRange.Parse("~1.2"), "~1.2");
        AssertRoundTrips(VersionRange.Parse("1 || 2", RangeSyntax.Npm), "npm:1 || 2");
    }

    [Theory]
    [InlineData("\"1.2\"")]
    [InlineData("12")]
    public void Wrong_json_is_a_json_error(string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<SemanticVersion>(json));

    private static void AssertRoundTrips<T>(T value, string stored)
        where T : ISpanParsable<T>, ISpanFormattable
    {
        var culture = CultureInfo.InvariantCulture;
        Assert.Equal(value, T.Parse(stored.AsSpan(), culture));
        Assert.False(T.TryParse("?".AsSpan(), culture, out _));

        var buffer = new char[40];
        Assert.True(value.TryFormat(buffer, out var length, default, culture));
        Assert.Equal(value.ToString(), new string(buffer, 0, length));
        Assert.False(value.TryFormat(buffer.AsSpan(0, length - 1), out _, default, culture));

        var map = new Dictionary<T, T> { [value] = value };
        Assert.Equal($$"""{"{{stored}}":"{{stored}}"}""", JsonSerializer.Serialize(map));
        Assert.Equal(map, JsonSerializer.Deserialize<Dictionary<T, T>>(JsonSerializer.Serialize(map)));

        var converter = TypeDescriptor.GetConverter(typeof(T));
        Assert.Equal(stored, converter.ConvertToInvariantString(value));
        Assert.Equal(value, converter.ConvertFromInvariantString(stored));
    }
}

namespace GitSemver.Text;

/// <summary>One plain value of a JSON, TOML or YAML file, and where it stands.</summary>
/// <param name="Key">The keys that lead to it. An item of a list has its index as its key.</param>
/// <param name="Text">The value; as it was written, where it is no string.</param>
/// <param name="Start">Where it starts in the file's text, with any quote.</param>
/// <param name="Length">How long it is there.</param>
/// <param name="Line">Its line, from 1.</param>
internal sealed record DataValue(string[] Key, string Text, int Start, int Length, int Line);

internal static class DataValues
{
    public static DataValue? At(this IEnumerable<DataValue> values, params string[] key) =>
        values.LastOrDefault(value => value.Key.AsSpan().SequenceEqual(key));

    /// <summary>The values at or below a key, such as a list's items.</summary>
    public static IEnumerable<DataValue> Under(this IEnumerable<DataValue> values, params string[] key) =>
        values.Where(value => value.Key.AsSpan().StartsWith(key));
}

/// <summary>A file that cannot be read as what its name says it is.</summary>
internal sealed class SyntaxException(long line, string message) : Exception(message)
{
    /// <summary>How deep a file may nest. The parsers take quadratic time over deep files.</summary>
    public const int Deepest = 64;

    public SyntaxException(string format, long line, string reason)
        : this(line, $"this is not valid {format} ({reason.TrimEnd('.')})") { }

    public int Line => (int)Math.Clamp(line, 1, int.MaxValue);

    public static SyntaxException TooDeep(long line) => new(line, $"this is nested over the limit of {Deepest} levels");

    public GitSemverException In(string file) => GitSemverException.Usage($"{file}:{Line}: {Message}. Fix that file.");
}

using System.Text;
using System.Text.RegularExpressions;

namespace GitSemver.MSBuild;

/// <summary>Works out what a text becomes where it reads the version before that is known.</summary>
internal sealed class EarlyValues
{
    /// <summary>Marks for the version, for a function's result from it, and for any other property.</summary>
    private const string Version = "\u0001",
        FromVersion = "\u0002",
        Anything = "\u0003";

    /// <summary>The longest text that is followed, since a property may double itself again and again.</summary>
    private const int Longest = 10_000;

    private static readonly string[] Versions = ["Version", "VersionPrefix", "PackageVersion"];

    private readonly Dictionary<string, string> early = Versions
        .Concat(["AssemblyVersion", "FileVersion", "InformationalVersion"])
        .Concat(VariableItem.PropertyNames)
        .ToDictionary(name => name, _ => Version, StringComparer.OrdinalIgnoreCase);

    /// <summary>A property that reads the version hands the fault on to those that read it.</summary>
    public void Define(string name, string written, bool isConditional)
    {
        if (Versions.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            // Had the project given these a value, we would not be setting the version.
            return;
        }

        if (Marked(written) is { Length: < Longest } marked && IsEarly(marked))
        {
            early[name] = marked;
        }
        else if (!isConditional)
        {
            early.Remove(name);
        }
    }

    public bool IsReadBy(string written) => IsEarly(Marked(written));

    /// <summary>
    /// Whether a value came from that text with no version, or with the SDK's 1.0.0. If not, a condition or a target
    /// has had the last word. Each entry of a list counts by itself.
    /// </summary>
    public bool Gave(string written, string value, string rightVersion)
    {
        var patterns = Marked(written).Split(';').Where(IsEarly).Select(Pattern);
        var entries = value.Split(';').Where(entry => !entry.Contains(rightVersion));
        return patterns.Any(pattern => entries.Any(entry => Regex.IsMatch(entry, pattern)));
    }

    private static bool IsEarly(string marked) => marked.Contains(Version) || marked.Contains(FromVersion);

    /// <summary>MSBuild trims some values, so the space beside an empty version may be gone.</summary>
    private static string Pattern(string marked)
    {
        var text = Uri.UnescapeDataString(Regex.Replace(marked.Trim(), $@"{Anything}[\s{Anything}]*", Anything));
        var pattern = string.Join(@"\s*", Regex.Split(text, @"\s+").Select(Regex.Escape))
            .Replace(Version, @"(?:1\.0\.0(?:-[\w.-]+)?)?")
            .Replace(FromVersion, "[01.]*")
            .Replace(Anything, ".*");
        return $@"(?s)^\s*{pattern}\s*$";
    }

    private static int EndOfBrackets(string text, int start)
    {
        var at = start;
        for (var open = 1; at < text.Length && open > 0; at++)
        {
            open += text[at] == '(' ? 1 : 0;
            open -= text[at] == ')' ? 1 : 0;
        }

        return at;
    }

    private string Marked(string written)
    {
        var marked = new StringBuilder();
        var at = 0;
        for (int start; (start = written.IndexOf("$(", at, StringComparison.Ordinal)) >= 0;)
        {
            marked.Append(written, at, start - at);
            at = EndOfBrackets(written, start + 2);
            marked.Append(MarkOf(written.Substring(start + 2, Math.Max(0, at - start - 3)).Trim()));
        }

        return marked.Append(written, at, written.Length - at).ToString();
    }

    private string MarkOf(string expression)
    {
        if (early.TryGetValue(expression, out var marked))
        {
            return marked;
        }

        return early.ContainsKey(expression.Split('.')[0]) || IsReadBy(expression) ? FromVersion : Anything;
    }
}

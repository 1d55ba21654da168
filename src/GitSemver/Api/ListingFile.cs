using System.Text.RegularExpressions;
using GitSemver.Text;

namespace GitSemver.Api;

/// <summary>A file that may hold a listing.</summary>
/// <param name="Lines">Without their ends. Empty ones are left out.</param>
/// <param name="Format">Null where it is in no known format.</param>
internal sealed partial record ListingFile(string[] Lines, ListingFormat? Format)
{
    /// <summary>Whether it holds something else than a listing. One with only remarks is an empty listing.</summary>
    public bool IsStrange => Format is null && !Array.TrueForAll(Lines, line => line.Trim() is "" or ['#', ..]);

    /// <summary>Whether a file is named as the tools that write listings name them.</summary>
    public static bool HasUsualName(string path) => UsualName().IsMatch(RepoPath.Name(path));

    public static ListingFile Of(byte[] content)
    {
        // Files that were joined by cat have a byte order mark in the middle.
        var text = TextFile.Decode(content).Text.Replace("\uFEFF", "", StringComparison.Ordinal);
        var lines = text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return new ListingFile(lines, ListingFormat.Of(lines));
    }

    [GeneratedRegex(
        @"api.*\.txt$|\.api$|\.(?:approved|verified)\.(?:txt|cs)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex UsualName();
}

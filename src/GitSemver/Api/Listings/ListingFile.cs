using System.Text.RegularExpressions;
using GitSemver.Text;

namespace GitSemver.Api.Listings;

/// <summary>A file that may hold a listing.</summary>
/// <param name="Lines">Those that are not blank.</param>
/// <param name="Format">Null where it is in no known format.</param>
internal sealed partial record ListingFile(List<ListingLine> Lines, ListingFormat? Format)
{
    /// <summary>Whether it holds something else than a listing. One with only remarks is an empty listing.</summary>
    public bool IsStrange => Format is null && !Lines.TrueForAll(line => line.Text[0] == '#');

    /// <summary>Whether a file is named as the tools that write listings name them.</summary>
    public static bool HasUsualName(string path) => UsualName().IsMatch(RepoPath.Name(path));

    public static ListingFile Of(byte[] content)
    {
        var lines = ListingLine.AllIn(content);
        return new ListingFile(lines, ListingFormat.Of(lines));
    }

    [GeneratedRegex(
        @"api.*\.txt$|\.api$|\.(?:approved|verified)\.(?:txt|cs)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex UsualName();
}

using System.Globalization;

namespace GitSemver.Names;

/// <summary>Keeps a branch's name short enough for a version.</summary>
internal static class Slugs
{
    /// <summary>The slug's start and a hash of the whole, at most this long if there is room for the hash.</summary>
    /// <remarks>
    /// A z joins the two, so the result sorts above the slug. A version thus still rises when it first needs the cut.
    /// </remarks>
    public static string Shorten(string slug, int length)
    {
        var hash = 2166136261;
        foreach (var c in slug)
        {
            hash = (hash ^ c) * 16777619;
        }

        var tail = "z" + hash.ToString("x8", CultureInfo.InvariantCulture);
        if (slug.Length <= tail.Length)
        {
            return slug;
        }

        var kept = Math.Clamp(length - tail.Length, 0, slug.Length - 1);
        while (kept > 0 && slug[kept] == 'z')
        {
            kept--;
        }

        return slug[..kept] + tail;
    }
}

using System.Runtime.InteropServices;
using GitSemver.Api.Comparison;
using GitSemver.Api.CSharp;

namespace GitSemver.Api.Listings;

/// <summary>Compares one library's listing at two commits, and looks closely only at the entries that differ.</summary>
internal static class ListingPair
{
    public static MemberChanges Compare(Listing before, Listing after)
    {
        var (old, now) = (before.Beyond(after), after.Beyond(before));
        var stems = Differing(old, now).Select(StemOf).ToHashSet();

        // An entry that stays may be the same member as one that differs, so namesakes are compared too.
        List<Declaration> Namesakes(List<Declaration> all) =>
            stems.Count == 0 ? [] : all.FindAll(declaration => stems.Contains(StemOf(declaration)));

        var (earlier, later) = (Namesakes(old), Namesakes(now));
        var hints = new TypeHints();
        if (earlier.Count > 0 && later.Count > 0)
        {
            before.Format?.FindHints(before, earlier, hints);
            after.Format?.FindHints(after, later, hints);
        }

        return MemberChanges.Between(
            new ApiVersion(before.MembersOf(earlier, hints), before.HierarchyWith(hints)),
            new ApiVersion(after.MembersOf(later, hints), after.HierarchyWith(hints))
        );
    }

    /// <summary>The declarations that only one side has.</summary>
    private static HashSet<Declaration> Differing(List<Declaration> before, List<Declaration> after)
    {
        // Listings keep their order, so most entries are matched without being hashed.
        List<Declaration> earlier = [];
        List<Declaration> later = [];
        for (var (i, j) = (0, 0); i < before.Count || j < after.Count; i++, j++)
        {
            var skips = NextMatch(before, i, after, j);
            earlier.AddRange(CollectionsMarshal.AsSpan(before).Slice(i, skips.Before));
            later.AddRange(CollectionsMarshal.AsSpan(after).Slice(j, skips.After));
            i += skips.Before;
            j += skips.After;
        }

        HashSet<Declaration> differing = [.. earlier];
        differing.SymmetricExceptWith(later);
        return differing;
    }

    /// <summary>How many entries each side skips to be in step again; all that are left if they are not soon.</summary>
    private static Skips NextMatch(List<Declaration> before, int i, List<Declaration> after, int j)
    {
        const int Reach = 64;
        for (var distance = 0; distance < Reach; distance++)
        {
            for (var skipped = 0; skipped <= distance; skipped++)
            {
                var (earlier, later) = (i + skipped, j + distance - skipped);
                if (earlier < before.Count && later < after.Count && before[earlier] == after[later])
                {
                    return new Skips(skipped, distance - skipped);
                }
            }
        }

        return new Skips(before.Count - i, after.Count - j);
    }

    /// <summary>A hash of what stands before the parameters. A collision only has one entry more compared.</summary>
    private static int StemOf(Declaration declaration)
    {
        var text = declaration.Text.AsSpan().TrimStart('~');
        var end = text.IndexOfAny('(', '-', '{');
        return HashCode.Combine(declaration.Scope, string.GetHashCode(end < 0 ? text : text[..end]));
    }

    private readonly record struct Skips(int Before, int After);
}

using System.Runtime.InteropServices;
using GitSemver.Api.CSharp;

namespace GitSemver.Api.Comparison;

/// <summary>One library's listing at two commits, in one format, and how its members differ.</summary>
internal sealed class ListingPair
{
    private readonly TypeHints hints = new();

    public ListingPair(Listing before, Listing after)
    {
        var (old, now) = Differing(before.Declarations, after.Declarations);
        if (old.Count > 0 && now.Count > 0)
        {
            before.Format?.FindHints(before, old, hints);
            after.Format?.FindHints(after, now, hints);
        }

        var (earlier, later) = (MembersOf(before, old), MembersOf(after, now));
        Gone = Missing(earlier, later, after);
        Come = Missing(later, earlier, before);
        var overloaded = Come.Select(member => member.Overloads).ToHashSet();
        foreach (var (key, was) in earlier)
        {
            if (later.TryGetValue(key, out var member))
            {
                Compare(was, member, before, hasNewOverload: overloaded.Contains(member.Overloads));
            }
        }
    }

    public List<Member> Gone { get; }

    public List<Member> Come { get; }

    /// <summary>The members that stay, but allow less than they did.</summary>
    public List<string> Narrowed { get; } = [];

    /// <summary>The members that stay, and allow more.</summary>
    public List<string> Widened { get; } = [];

    /// <summary>The declarations that only one side has, and their namesakes, which may be the same members.</summary>
    private static (List<Declaration>, List<Declaration>) Differing(List<Declaration> before, List<Declaration> after)
    {
        // Listings keep their order, so most entries are matched without being hashed.
        List<Declaration> old = [];
        List<Declaration> now = [];
        for (var (i, j) = (0, 0); i < before.Count || j < after.Count; i++, j++)
        {
            var (skipsOld, skipsNow) = NextMatch(before, i, after, j);
            old.AddRange(CollectionsMarshal.AsSpan(before).Slice(i, skipsOld));
            now.AddRange(CollectionsMarshal.AsSpan(after).Slice(j, skipsNow));
            (i, j) = (i + skipsOld, j + skipsNow);
        }

        HashSet<Declaration> differing = [.. old];
        differing.SymmetricExceptWith(now);
        var stems = differing.Select(StemOf).ToHashSet();
        List<Declaration> Namesakes(List<Declaration> all) =>
            stems.Count == 0 ? [] : all.FindAll(declaration => stems.Contains(StemOf(declaration)));
        return (Namesakes(before), Namesakes(after));
    }

    /// <summary>How many entries each side skips to be in step again; all that are left if they are not soon.</summary>
    private static (int, int) NextMatch(List<Declaration> before, int i, List<Declaration> after, int j)
    {
        const int Reach = 64;
        for (var distance = 0; distance < Reach; distance++)
        {
            for (var skips = 0; skips <= distance; skips++)
            {
                var (old, now) = (i + skips, j + distance - skips);
                if (old < before.Count && now < after.Count && before[old] == after[now])
                {
                    return (skips, distance - skips);
                }
            }
        }

        return (before.Count - i, after.Count - j);
    }

    /// <summary>A hash of what stands before the parameters. A collision only has one entry more parsed.</summary>
    private static int StemOf(Declaration declaration)
    {
        var text = declaration.Text.AsSpan().TrimStart('~');
        var end = text.IndexOfAny('(', '-', '{');
        return HashCode.Combine(declaration.Scope, string.GetHashCode(end < 0 ? text : text[..end]));
    }

    private Dictionary<(string, string), Member> MembersOf(Listing listing, List<Declaration> declarations) =>
        listing
            .MembersOf(declarations, hints)
            .OrderBy(member => member.IsExempt)
            .DistinctBy(member => member.Key)
            .ToDictionary(member => member.Key);

    private List<Member> Missing(
        Dictionary<(string, string), Member> members,
        Dictionary<(string, string), Member> others,
        Listing other
    )
    {
        List<Member> missing = [];
        foreach (var type in members.Values.Where(member => !others.ContainsKey(member.Key)).GroupBy(member => member.Owner))
        {
            var inherited = other.InheritedBy(type.Key, hints);
            missing.AddRange(type.Where(member => !member.IsInheritable || !inherited.Contains(member.Signature)));
        }

        return missing;
    }

    private void Compare(Member was, Member member, Listing before, bool hasNewOverload)
    {
        if (was.IsExempt || member.IsExempt)
        {
            // What leaves the experimental stage is new to those who keep to the stable API.
            if (was.IsExperimental && !member.IsExempt)
            {
                Widened.Add(member.Text);
            }

            return;
        }

        // To add an optional parameter safely, one moves the defaults to a new overload.
        var lost = was
            .Promises.Except(member.Promises)
            .Where(promise => !hasNewOverload || !promise.StartsWith(Member.Optional, StringComparison.Ordinal))
            .Where(promise => promise != Member.Overridable || before.HasConstructor(was.Owner));
        Note(Narrowed, was, lost, member.Demands.Except(was.Demands));
        Note(Widened, member, was.Demands.Except(member.Demands), member.Promises.Except(was.Promises));
    }

    private static void Note(List<string> list, Member member, IEnumerable<string> lost, IEnumerable<string> gained)
    {
        List<string> words = [.. lost.Select(each => $"no longer {each}"), .. gained.Select(each => $"now {each}")];
        if (words.Count > 0)
        {
            list.Add($"{member.Text} ({string.Join(", ", words)})");
        }
    }
}

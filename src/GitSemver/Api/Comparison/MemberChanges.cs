namespace GitSemver.Api.Comparison;

/// <summary>Those members of a library at one commit that may differ at another, and the types round them.</summary>
internal sealed record ApiVersion(IEnumerable<Member> Members, TypeHierarchy Hierarchy);

/// <summary>How one library's members differ between two commits.</summary>
/// <param name="Removed">Those that it has lost.</param>
/// <param name="Added">Those that it has gained.</param>
/// <param name="Narrowed">Those that stay, but allow less than they did. The text says what.</param>
/// <param name="Widened">Those that stay, and allow more.</param>
internal sealed record MemberChanges(
    List<Member> Removed,
    List<Member> Added,
    List<Member> Narrowed,
    List<Member> Widened
)
{
    public static MemberChanges Between(ApiVersion before, ApiVersion after)
    {
        var (earlier, later) = (ByKey(before.Members), ByKey(after.Members));
        var changes = new MemberChanges(
            Missing(earlier, later, after.Hierarchy.MayInherit),
            Missing(later, earlier, before.Hierarchy.Inherits),
            [],
            []
        );
        var overloaded = changes.Added.Select(member => member.FullName).ToHashSet();
        foreach (var (key, old) in earlier)
        {
            if (later.TryGetValue(key, out var member))
            {
                changes.Compare(old, member, before.Hierarchy, overloaded);
            }
        }

        return changes;
    }

    public static MemberChanges Sum(IEnumerable<MemberChanges> parts)
    {
        var sum = new MemberChanges([], [], [], []);
        foreach (var part in parts)
        {
            sum.Removed.AddRange(part.Removed);
            sum.Added.AddRange(part.Added);
            sum.Narrowed.AddRange(part.Narrowed);
            sum.Widened.AddRange(part.Widened);
        }

        return sum;
    }

    /// <summary>A member that is declared for several targets allows what any of them allows.</summary>
    private static Dictionary<string, Member> ByKey(IEnumerable<Member> members)
    {
        Dictionary<string, Member> byKey = [];
        foreach (var member in members)
        {
            var key = member.Key;
            byKey[key] = byKey.TryGetValue(key, out var first) ? Merge(first, member) : member;
        }

        return byKey;
    }

    private static Member Merge(Member first, Member second)
    {
        if (first.IsExempt || second.IsExempt)
        {
            // The attribute is often under an #if, since older frameworks lack it.
            return first.IsExperimental || (second.IsExempt && !second.IsExperimental) ? first : second;
        }

        return first with
        {
            Promises = [.. first.Promises.Union(second.Promises)],
            Demands = [.. first.Demands.Intersect(second.Demands)],
        };
    }

    private static List<Member> Missing(
        Dictionary<string, Member> members,
        Dictionary<string, Member> others,
        Func<Member, bool> isInherited
    ) =>
        [
            .. members
                .Where(entry => !others.ContainsKey(entry.Key))
                .Select(entry => entry.Value)
                .Where(member => !member.IsInheritable || !isInherited(member)),
        ];

    private static void Note(List<Member> list, Member member, IEnumerable<string> lost, IEnumerable<string> gained)
    {
        List<string> words = [.. lost.Select(word => $"no longer {word}"), .. gained.Select(word => $"now {word}")];
        if (words.Count > 0)
        {
            list.Add(member with { Text = $"{member.Text} ({string.Join(", ", words)})" });
        }
    }

    private void Compare(Member old, Member member, TypeHierarchy before, HashSet<string> overloaded)
    {
        // A protected member of a sealed type is exempt, yet it matters that it was public, or has become so.
        var changesAccess = old.Promises.Contains(Member.Public) != member.Promises.Contains(Member.Public);
        if (old.IsExperimental || member.IsExperimental || ((old.IsExempt || member.IsExempt) && !changesAccess))
        {
            // What leaves the experimental stage is new to those who keep to the stable API.
            if (old.IsExperimental && !member.IsExempt)
            {
                Widened.Add(member);
            }

            return;
        }

        if (old.Value is not null && member.Value is not null && old.Value != member.Value)
        {
            Narrowed.Add(old with { Place = member.Place });
            Widened.Add(member);
        }

        if (old.Promises.SequenceEqual(member.Promises) && old.Demands.SequenceEqual(member.Demands))
        {
            return;
        }

        // To add an optional parameter safely, one moves the defaults to a new overload.
        var hasNewOverload = overloaded.Contains(member.FullName);
        var lost = old
            .Promises.Except(member.Promises)
            .Where(promise => !hasNewOverload || !promise.StartsWith(Member.Optional, StringComparison.Ordinal))
            .Where(promise => promise != Member.Overridable || before.HasConstructor(old.Owner));
        Note(Narrowed, old with { Place = member.Place }, lost, member.Demands.Except(old.Demands));
        Note(Widened, member, old.Demands.Except(member.Demands), member.Promises.Except(old.Promises));
    }
}

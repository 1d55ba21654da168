using GitSemver.Text;

namespace GitSemver.Api.Comparison;

/// <summary>How all the libraries of a project differ between two commits.</summary>
/// <param name="Libraries">The changes in each.</param>
/// <param name="Warnings">What could not be compared.</param>
internal sealed record LibraryChanges(IReadOnlyList<MemberChanges> Libraries, IReadOnlyList<Finding> Warnings)
{
    /// <summary>The members of the listings that only the earlier commit has, which may have moved.</summary>
    public IEnumerable<Member> Dropped { get; init; } = [];

    /// <summary>Likewise for the later commit.</summary>
    public IEnumerable<Member> Fresh { get; init; } = [];

    /// <param name="ignored">The patterns of <c>api-ignore</c>.</param>
    public ApiChanges Sum(IReadOnlyList<string> ignored)
    {
        List<Member> Counted(IEnumerable<Member> members) => [.. members.Where(member => !IsIgnored(member, ignored))];

        var lost = Libraries.SelectMany(library => library.Removed).ToList();
        var gained = Libraries.SelectMany(library => library.Added).ToList();
        var added = Counted([
            .. Unmoved(gained, lost.Concat(Dropped)),
            .. Libraries.SelectMany(library => library.Widened),
        ]);
        var removed = Counted([
            .. Unmoved(lost, gained.Concat(Fresh)),
            .. Libraries.SelectMany(library => library.Narrowed),
        ]);
        return new ApiChanges(
            ApiChanges.Sorted(added.Select(member => member.Text)),
            ApiChanges.Sorted(removed.Select(member => member.Text))
        )
        {
            Warnings = Warnings,
            Places = removed
                .Where(member => member.Place is not null)
                .DistinctBy(member => member.Text)
                .ToDictionary(member => member.Text, member => member.Place!),
        };
    }

    /// <summary>A pattern for a namespace or a type takes in all that it holds.</summary>
    private static bool IsIgnored(Member member, IReadOnlyList<string> patterns) =>
        patterns.Any(pattern =>
            Glob.Matches(pattern, member.FullName) || Glob.Matches(pattern + ".*", member.FullName)
        );

    /// <summary>A member that leaves one library and enters another has only moved.</summary>
    private static IEnumerable<Member> Unmoved(List<Member> members, IEnumerable<Member> opposite)
    {
        // An older framework lacks the attribute, so its listing cannot show that a member is experimental.
        var experimental = members.Where(member => member.IsExperimental).Select(member => member.Key).ToHashSet();
        var counted = members.Where(member => !member.IsExempt && !experimental.Contains(member.Key)).ToList();
        var moved = counted.Count == 0 ? [] : opposite.Select(member => member.Key).ToHashSet();
        return counted.Where(member => !moved.Contains(member.Key));
    }
}

namespace GitSemver.Api;

/// <summary>How the public API differs between two commits. A member that changed is removed, and added anew.</summary>
/// <param name="Added">In ordinal order.</param>
/// <param name="Removed">Likewise. Each is a break.</param>
internal sealed record ApiChanges(IReadOnlyList<string> Added, IReadOnlyList<string> Removed)
{
    /// <summary>Stands for no comparison at all.</summary>
    public static ApiChanges None { get; } = new([], []);

    public bool IsCompared => !ReferenceEquals(this, None);

    public bool IsEmpty => Added.Count == 0 && Removed.Count == 0;

    /// <summary>What is amiss with the files that <c>api-files</c> matches.</summary>
    public IReadOnlyList<Finding> Warnings { get; init; } = [];

    /// <summary>Those of several projects that are released together.</summary>
    public static ApiChanges Sum(IReadOnlyList<ApiChanges> all) =>
        new(Sorted(all.SelectMany(changes => changes.Added)), Sorted(all.SelectMany(changes => changes.Removed)));

    public static List<string> Sorted(IEnumerable<string> texts) => [.. texts.Distinct().Order(StringComparer.Ordinal)];
}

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

    /// <summary>What could not be compared.</summary>
    public IReadOnlyList<Finding> Warnings { get; init; } = [];

    /// <summary>The <c>file:line</c> of each removed member that was read from source.</summary>
    public IReadOnlyDictionary<string, string> Places { get; init; } = new Dictionary<string, string>();

    /// <summary>Whether the API of a project that this one is built from has changed, which asks for a patch.</summary>
    public bool HasReferenceChanged { get; init; }

    /// <summary>Those of several projects, or of one project's listings and its source.</summary>
    public static ApiChanges Sum(IReadOnlyList<ApiChanges> all) =>
        new(Sorted(all.SelectMany(changes => changes.Added)), Sorted(all.SelectMany(changes => changes.Removed)))
        {
            Warnings = [.. all.SelectMany(changes => changes.Warnings)],
            Places = all.SelectMany(changes => changes.Places).DistinctBy(place => place.Key).ToDictionary(),
            HasReferenceChanged = all.Any(changes => changes.HasReferenceChanged),
        };

    public static List<string> Sorted(IEnumerable<string> texts) => [.. texts.Distinct().Order(StringComparer.Ordinal)];

    /// <summary>A removed member as a message names it.</summary>
    public string WithPlace(string member) =>
        Places.TryGetValue(member, out var place) ? $"{member} at {place}" : member;
}

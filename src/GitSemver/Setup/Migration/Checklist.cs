namespace GitSemver.Setup.Migration;

/// <summary>What the user has to do after <c>init</c>.</summary>
/// <param name="From">What versioned the folder so far.</param>
/// <param name="Edits">Each starts with its file.</param>
/// <param name="Tags">The tags to make once the edits are committed.</param>
internal sealed record Checklist(string From, IReadOnlyList<string> Edits, IReadOnlyList<string> Tags)
{
    /// <summary>One note for each old tool. What several projects share is said once.</summary>
    public static IEnumerable<string> Notes(IEnumerable<Checklist> lists) =>
        from list in lists
        group list by list.From into alike
        let steps = alike.SelectMany(list => list.Edits).Concat(alike.SelectMany(list => list.Tags)).Distinct()
        where steps.Any()
        select $"To finish the switch from {alike.Key}:\n{string.Join('\n', steps)}";
}

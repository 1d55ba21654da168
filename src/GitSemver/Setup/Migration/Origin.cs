namespace GitSemver.Setup.Migration;

/// <summary>Something in another tool's files.</summary>
/// <param name="Place">Its <c>file:line</c>.</param>
/// <param name="Name">What messages call it.</param>
internal sealed record Origin(string Place, string Name = "")
{
    /// <summary>The step that removes it.</summary>
    public string Deletion => Step($"delete {Name}");

    public static Origin OfFile(string shown) => new($"{shown}:1", "this file");

    /// <summary>A line of the checklist.</summary>
    public string Step(string action) => $"{Place}: {action}.";
}

namespace GitSemver.Api;

/// <summary>
/// One entry of a listing, as it is written. Most are the same in both commits, and are never parsed.
/// </summary>
internal readonly record struct Declaration(Scope Scope, string Text, bool IsExperimental = false);

/// <summary>What a declaration's meaning depends on, beside its own text.</summary>
/// <param name="Type">The type that it stands in; empty where it names that itself.</param>
/// <param name="Header">That type's own declaration, or the file's header.</param>
internal sealed record Scope(string Type, string Header)
{
    private readonly int hash = HashCode.Combine(Type, Header);

    public static Scope None { get; } = new("", "");

    public override int GetHashCode() => hash;
}

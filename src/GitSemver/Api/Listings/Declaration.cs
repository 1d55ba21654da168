using GitSemver.Api.CSharp;

namespace GitSemver.Api.Listings;

/// <summary>One entry of a listing. Most are the same in both commits, and are never turned into members.</summary>
internal readonly record struct Declaration(Scope Scope, string Text, bool IsExperimental = false)
{
    /// <summary>The member, in a listing that is C#. The text stands for it in comparisons.</summary>
    public MemberDeclaration? Parsed { get; init; }

    public bool Equals(Declaration other) =>
        Text == other.Text && IsExperimental == other.IsExperimental && Scope == other.Scope;

    public override int GetHashCode() => HashCode.Combine(Scope, Text);
}

/// <summary>What a declaration's meaning depends on, beside its own text.</summary>
/// <param name="Type">The type that it stands in; empty where it names that itself.</param>
/// <param name="Header">That type's own declaration, or the file's header.</param>
internal sealed record Scope(string Type, string Header)
{
    private readonly int hash = HashCode.Combine(Type, Header);

    public static Scope None { get; } = new("", "");

    /// <summary>The type, in a listing that is C#. The header stands for it in comparisons.</summary>
    public CSharpType? Parsed { get; init; }

    public bool Equals(Scope? other) => other is not null && Type == other.Type && Header == other.Header;

    public override int GetHashCode() => hash;
}

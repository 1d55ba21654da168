namespace GitSemver.Api;

/// <summary>One thing that callers can use: a type, a method, an accessor, a field or a base type.</summary>
/// <param name="Owner">The type that has it, or that it is.</param>
/// <param name="Signature">What tells it from the owner's other members, in one spelling.</param>
/// <param name="Text">How it is shown.</param>
internal sealed record Member(string Owner, string Signature, string Text)
{
    /// <summary>The promise that a parameter can be left out; its position follows.</summary>
    public const string Optional = "optional in parameter ";

    /// <summary>The promise that a derived class can override it.</summary>
    public const string Overridable = "overridable";

    public (string Owner, string Signature) Key => (Owner, Signature);

    /// <summary>What a method shares with its overloads.</summary>
    public (string Owner, string Name) Overloads => (Owner, Signature.Split('(', '`')[0]);

    /// <summary>Whether it comes and goes without being a change, as an override does.</summary>
    public bool IsExempt
    {
        get => field || IsExperimental;
        init;
    }

    public bool IsExperimental { get; init; }

    public bool IsConstructor { get; init; }

    /// <summary>Whether a type has it if one of its base types does.</summary>
    public bool IsInheritable { get; init; }

    /// <summary>What callers may rely on, such as <c>overridable</c>. To lose one is a break.</summary>
    public IReadOnlyList<string> Promises { get; init; } = [];

    /// <summary>What callers must meet, such as a constraint. To gain one is a break.</summary>
    public IReadOnlyList<string> Demands { get; init; } = [];
}

using System.Text.RegularExpressions;

namespace GitSemver.Api;

/// <summary>One thing that callers can use: a type, a method, an accessor, a field or a base type.</summary>
/// <param name="Owner">The type that has it, or that it is.</param>
/// <param name="Signature">What tells it from the owner's other members, in one spelling.</param>
/// <param name="Text">How it is shown.</param>
internal sealed partial record Member(string Owner, string Signature, string Text)
{
    /// <summary>The promise that a parameter can be left out; its position follows.</summary>
    public const string Optional = "optional in parameter ";

    public const string Public = "public";
    public const string Writable = "writable";
    public const string Overridable = "overridable";
    public const string Derivable = "open to derived classes";
    public const string Abstract = "abstract";

    /// <summary>What the signature of a base type starts with.</summary>
    public const string BaseMark = ": ";

    /// <summary>What a method shares with its overloads; empty for a type and for a base type.</summary>
    public string Name { get; init; } = "";

    public string Key => $"{Owner} {Signature}";

    /// <summary>The dotted name that <c>api-ignore</c> is matched with.</summary>
    public string FullName => $"{WithoutArity(Owner).Replace('$', '.')}.{Name}".TrimEnd('.');

    /// <summary>Null unless it stands for a base type.</summary>
    public string? BaseType =>
        Signature.StartsWith(BaseMark, StringComparison.Ordinal) ? Signature[BaseMark.Length..] : null;

    /// <summary>A constant's value, where that is known and is not part of the signature.</summary>
    public string? Value { get; init; }

    /// <summary>Its <c>file:line</c> in the source; null for a member of a listing.</summary>
    public string? Place { get; init; }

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

    /// <summary>A promise or a demand, or none.</summary>
    public static string[] If(bool holds, string word) => holds ? [word] : [];

    public static string WithoutArity(string name) => name.Contains('`') ? Arity().Replace(name, "") : name;

    /// <summary>In Kotlin's dumps and in older code, only a name can say that a member may go.</summary>
    public static bool HasUnstableName(string fullName) =>
        UnstableName().IsMatch(fullName);

    [GeneratedRegex(@"`\d+")]
    private static partial Regex Arity();

    [GeneratedRegex(@"^(?:[\w`$]+\.)*(?:Experimental(?![a-z])|(?:experimental|internal)\.)")]
    private static partial Regex UnstableName();
}

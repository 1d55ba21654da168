namespace GitSemver.Api.CSharp;

/// <summary>The keywords, and the one attribute, that bear on an API.</summary>
[Flags]
internal enum Modifiers
{
    None = 0,
    Public = 1 << 0,
    Protected = 1 << 1,

    /// <summary>Private, internal, <c>private protected</c> or local to a file.</summary>
    Hidden = 1 << 2,
    Static = 1 << 3,
    Abstract = 1 << 4,
    Virtual = 1 << 5,
    Override = 1 << 6,
    Sealed = 1 << 7,
    ReadOnly = 1 << 8,
    Partial = 1 << 9,
    Ref = 1 << 10,
    Record = 1 << 11,
    Experimental = 1 << 12,

    /// <summary>Added by the compiler, unless the type declares it.</summary>
    Synthesized = 1 << 13,

    Visible = Public | Protected,
    Access = Visible | Hidden,
}

internal static class ModifiersExtensions
{
    public static bool HasAny(this Modifiers modifiers, Modifiers wanted) => (modifiers & wanted) != 0;
}

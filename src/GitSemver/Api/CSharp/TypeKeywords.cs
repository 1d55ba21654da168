namespace GitSemver.Api.CSharp;

/// <summary>The keywords that C# has for types of the System namespace.</summary>
internal static class TypeKeywords
{
    private const string System = "System.";

    private static readonly Dictionary<string, string> Keywords = new()
    {
        ["Boolean"] = "bool",
        ["Byte"] = "byte",
        ["SByte"] = "sbyte",
        ["Char"] = "char",
        ["Int16"] = "short",
        ["UInt16"] = "ushort",
        ["Int32"] = "int",
        ["UInt32"] = "uint",
        ["Int64"] = "long",
        ["UInt64"] = "ulong",
        ["IntPtr"] = "nint",
        ["UIntPtr"] = "nuint",
        ["Single"] = "float",
        ["Double"] = "double",
        ["Decimal"] = "decimal",
        ["String"] = "string",
        ["Object"] = "object",
        ["Void"] = "void",
    };

    /// <summary>The name itself where it has no keyword.</summary>
    /// <param name="name">A type's name.</param>
    /// <param name="isQualified">Whether the name has its namespace.</param>
    public static string For(string name, bool isQualified)
    {
        if (name == "dynamic")
        {
            return "object";
        }

        if (!isQualified)
        {
            return Keywords.GetValueOrDefault(name, name);
        }

        return name.StartsWith(System, StringComparison.Ordinal)
            ? Keywords.GetValueOrDefault(name[System.Length..], name)
            : name;
    }
}

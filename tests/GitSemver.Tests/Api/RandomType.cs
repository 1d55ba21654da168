namespace GitSemver.Tests.Api;

/// <summary>A random C# type, which can be changed in one respect and written down in many ways.</summary>
/// <param name="Access">Of the type.</param>
/// <param name="Kind">With its modifiers.</param>
/// <param name="Outer">The access of the class round it; empty for none.</param>
/// <param name="Base">Empty for none.</param>
/// <param name="Members">Each has a name of its own.</param>
internal sealed record RandomType(string Access, string Kind, string Outer, string Base, RandomMember[] Members)
{
    /// <summary>The types that the declarations use.</summary>
    public const string Prelude = """
        global using Text = System.String;
        using System; using System.Collections.Generic; using Number = System.Int32;
        public enum Mode { On } public class Item { } public interface IFirst { } public interface ISecond : IFirst { }
        internal interface IHidden { }

        """;

    private static readonly string[] ClassKinds = ["class", "class", "sealed class", "abstract class"];

    private bool IsClass => ClassKinds.Contains(Kind);

    public static RandomType Next(Random random) =>
        new(
            random.Pick("public", "public", "public", "internal"),
            random.Pick([.. ClassKinds, "struct", "record", "sealed record", "static class"]),
            random.Pick("", "", "public", "internal"),
            NextBase(random),
            [.. Enumerable.Range(0, random.Next(1, 4)).Select(number => RandomMember.Next(random, number))]
        );

    public RandomType Changed(Random random)
    {
        var index = random.Next(Members.Length);
        return random.Next(12) switch
        {
            0 => this with { Access = Access == "public" ? "internal" : "public" },
            1 when IsClass => this with { Kind = random.Pick(ClassKinds) },
            2 => this with { Base = NextBase(random) },
            3 => this with { Members = [.. Members[..index], .. Members[(index + 1)..]] },
            4 => this with { Members = [.. Members, RandomMember.Next(random, Members.Length)] },
            5 => this,
            _ => this with
            {
                Members = [.. Members[..index], Members[index].Changed(random), .. Members[(index + 1)..]],
            },
        };
    }

    /// <summary>In one piece or in two parts, with its members in any order.</summary>
    public string Write(Random random)
    {
        var members = Members.Select(member => member.Write(random, Kind)).ToArray();
        random.Shuffle(members);
        var words = Kind.Split(' ');
        var bases = Base.Length == 0 || words[0] == "static" ? "" : $": {Base}";
        var split = random.Next(members.Length + 1);
        var text = random.Pick(
            $"{Access} {Kind} C {bases} {{ {string.Concat(members)} }}",
            $"partial {words[^1]} C {bases} {{ {string.Concat(members[..split])} }} "
                + $"{Access} {string.Concat(words[..^1])} partial {words[^1]} C {{ {string.Concat(members[split..])} }}"
        );
        return Outer.Length == 0 ? text : $"{Outer} static class Outer {{ {text} }}";
    }

    private static string NextBase(Random random) =>
        random.Pick("", "", "IFirst", "ISecond", "IHidden", "IFirst, ISecond");
}

/// <param name="Number">Gives it its name.</param>
/// <param name="Kind">Such as <c>method</c>.</param>
/// <param name="Access">Internal in place of protected, in a type that cannot have that.</param>
/// <param name="Type">An index into the types.</param>
/// <param name="Parameters">Likewise.</param>
/// <param name="IsVirtual">Where the type allows that.</param>
/// <param name="Variant">Chooses a setter, a constraint or the values of an enum.</param>
internal sealed record RandomMember(
    int Number,
    string Kind,
    string Access,
    int Type,
    int[] Parameters,
    bool IsVirtual,
    int Variant
)
{
    /// <summary>Each type, in all its spellings.</summary>
    private static readonly string[][] Types =
    [
        ["int", "Int32", "System.Int32", "Number"],
        ["int?", "Nullable<int>", "Number?"],
        ["string", "string?", "String", "global::System.String", "Text?"],
        ["Mode", "global::Mode"],
        ["Mode?", "System.Nullable<Mode>"],
        ["Item", "Item?"],
        ["List<string>", "System.Collections.Generic.List<Text?>?"],
        ["List<int?>"],
        ["int[]", "Number[]?"],
        ["int[,]"],
        ["(int, string)", "ValueTuple<int, string?>"],
    ];

    public static RandomMember Next(Random random, int number) =>
        new(
            number,
            random.Pick("method", "method", "generic", "property", "field", "event", "enum", "delegate", "special"),
            NextAccess(random),
            random.Next(Types.Length),
            NextParameters(random),
            random.Next(2) == 0,
            random.Next(3)
        );

    public RandomMember Changed(Random random) =>
        random.Next(5) switch
        {
            0 => this with { Access = NextAccess(random) },
            1 => this with { Type = random.Next(Types.Length) },
            2 => this with { Parameters = NextParameters(random) },
            3 => this with { IsVirtual = !IsVirtual },
            _ => this with { Variant = random.Next(3) },
        };

    public string Write(Random random, string ownerKind)
    {
        var isStatic = ownerKind == "static class";
        var isOpen = ownerKind is "class" or "abstract class" or "record";
        var allowsProtected = !isStatic && ownerKind != "struct";
        var access = Access.Contains("protected", StringComparison.Ordinal) && !allowsProtected ? "internal" : Access;

        // ApiCompat passes a class that becomes abstract if its constructor stays public, though callers fail.
        var ofConstructor = access == "public" && ownerKind == "abstract class" ? "protected" : access;
        var lead = isStatic ? $"{access} static" : access;
        var overridable = IsVirtual && isOpen && access != "private" ? $"{lead} virtual" : lead;
        var type = random.Pick(Types[Type]);
        var parameters = string.Join(
            ", ",
            Parameters.Select((index, position) => $"{random.Pick(Types[index])} {random.Pick("a", "b")}{position}")
        );
        var constraint = OneOf("", "where T : class", "where T : IFirst");
        var setter = access == "public" ? "private set;" : "";
        return Kind switch
        {
            "generic" => $"{overridable} void M{Number}<T>({parameters}) {constraint} {{ }} ",
            "property" => $"{overridable} {type} P{Number} {{ get; {OneOf("", "set;", setter)} }} ",
            "field" => $"{lead} {type} F{Number}; ",
            "event" => $"{overridable} event Action{random.Pick("", "?")} E{Number}; ",
            "enum" => $"{access} enum N{Number} {{ {Values(random)} }} ",
            "delegate" => $"{access} delegate {type} D{Number}({parameters}); ",
            "special" when Number == 0 && !isStatic && ownerKind != "struct" =>
                $"{ofConstructor} C({parameters}) {{ }} ",
            "special" when Number == 1 && !isStatic =>
                $"{overridable} {type} this[{random.Pick(Types[Variant])} i] => default!; ",
            _ => $"{overridable} {type} M{Number}({parameters}) => default!; ",
        };
    }

    private static string NextAccess(Random random) =>
        random.Pick("public", "public", "public", "protected", "protected internal", "private protected", "private");

    private static int[] NextParameters(Random random) =>
        [.. Enumerable.Range(0, random.Next(3)).Select(_ => random.Next(Types.Length))];

    private string OneOf(params string[] variants) => variants[Variant];

    private string Values(Random random) =>
        OneOf(
            random.Pick("A, B, C", "C = 2, A = 0, B", "A, B = 0x1, C = B << 1"),
            random.Pick("A = 1, B, C = 4", "A = 1 << 0, C = A << 2, B = C / 2"),
            random.Pick("A, B, C, D = A | B | C", "A, B, C, D")
        );
}

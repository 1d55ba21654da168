using System.Text;
using GitSemver.Api.CSharp.Syntax;
using GitSemver.Api.Listings;
using GitSemver.Api.Listings.Generator;

namespace GitSemver.Tests.Api;

/// <summary>What is a change between two commits' listings, and what is not.</summary>
public class ListingTests : Scenario
{
    private const string Client = "Acme.Client\nAcme.Client.Send() -> void\n";
    private const string Close = "Acme.Client.Close() -> void";

    [Theory]
    [InlineData("A.B.M(string a) -> void", "~A.B.M(string b) -> void", "")]
    [InlineData("A.B.M(string! a) -> A.C<string!>!", "A.B.M(string? a) -> A.C<string?>?", "")]
    [InlineData("A.B", "A.B\n[EXP001]A.B.M() -> void", "")]
    [InlineData("A.B\n[EXP001]A.B.M() -> void", "A.B", "")]
    [InlineData("A.B\n[EXP001]A.B.M() -> void", "A.B\nA.B.M() -> void", "+")]
    [InlineData("A.B", "A.B (forwarded, contained in A.Core)", "")]
    [InlineData("A.B\nA.B.M() -> void", "A.B\nA.B.M() -> void\n*REMOVED*A.B.M() -> void", "-")]
    [InlineData(
        "A.B.M(A.C a) -> void",
        "A.B.M(A.C a) -> void\n*REMOVED*A.B.M(A.C a) -> void\nA.B.M(A.C! a) -> void",
        ""
    )]
    [InlineData("A.B.M(int a = 0) -> void", "A.B.M(int a) -> void", "-")]
    [InlineData("A.B.M(int a = 0) -> void", "A.B.M(int a) -> void\nA.B.M(int a = 0, int b = 0) -> void", "+")]
    [InlineData("A.B.M() -> ref int", "A.B.M() -> ref readonly int", "+-")]
    [InlineData("A.B.M(ref readonly int a) -> void", "A.B.M(ref int a) -> void", "-")]
    [InlineData("A.B.M(delegate* unmanaged<int> a) -> void", "A.B.M(delegate* unmanaged<long> a) -> void", "+-")]
    [InlineData("A.B.M() -> delegate*<ref int, string!>", "A.B.M() -> delegate*<ref int, string?>", "")]
    [InlineData("A.B.M() -> delegate* unmanaged<int>", "A.B.M() -> delegate*<int>", "+-")]
    [InlineData("#nullable enable\nA.I<out T>", "#nullable enable\nA.I<T>", "-")]
    [InlineData("A.E.extension(string!).P.get -> int", "A.E.extension(string?).P.get -> int", "")]
    [InlineData("A.E.extension(string!).P.get -> int", "A.E.extension(object!).P.get -> int", "+-")]
    public void Roslyns_lines_are_members(string before, string after, string expected) =>
        Assert.Equal(expected, Difference(before, after));

    [Theory]
    [InlineData("public class B {|public System.Nullable<>[] M();|}", "public class B {|public int?[] M();|}", "")]
    [InlineData("public class B {|public int P { get; }|}", "public class B {|public required int P { get; }|}", "")]
    [InlineData("public class static B { }", "public static class B { }", "")]
    [InlineData("public class B {|public System.Nullable<int> M();|}", "public class B {|public int? M();|}", "")]
    [InlineData("public class B {|public void M() { }|}", "public class B {|[X(\"]\")]|public void M() { }|}", "")]
    [InlineData("[System.Diagnostics.CodeAnalysis.Experimental(\"X\")]|public class B {|public B() { }|}", "", "")]
    [InlineData(
        "public class B {|public void M() { }|}",
        "public class B { }|public class C {|public void M();|}",
        "+-"
    )]
    [InlineData(
        "public class B : A.C {|public void M() { }|}|public class C { }",
        "public class B : A.C { }|public class C {|public void M() { }|}",
        "+"
    )]
    [InlineData("public struct S { }", "public ref struct S { }", "-")]
    [InlineData("public interface I<in T> { }", "public interface I<T> { }", "-")]
    [InlineData("public delegate ref int D();", "public delegate ref readonly int D();", "+-")]
    [InlineData("public delegate X.C D();", "public delegate Y.C D();", "+-")]
    [InlineData(
        "public class B {|public static bool ==(A.B a, A.B b) { }|}",
        "public class B {|public static bool operator ==(A.B a, A.B b) { }|}",
        ""
    )]
    public void The_generators_text_is_read_by_its_structure(string before, string after, string expected)
    {
        static string Text(string types) => $"namespace A\n{{\n{types.Replace('|', '\n')}\n}}";
        Assert.Equal(expected, Difference(Text(before), Text(after)));
    }

    [Theory]
    [InlineData("", "public final fun m (I)V", "+")]
    [InlineData("public final fun m (I)V", "public final fun m (J)V", "+-")]
    [InlineData("public final fun m ()V", "public final synthetic fun m ()V", "")]
    [InlineData("", "public fun toString ()Ljava/lang/String;", "")]
    [InlineData("public fun m ()V", "public final fun m ()V", "")]
    [InlineData("public fun <init> ()V\npublic fun m ()V", "public fun <init> ()V\npublic final fun m ()V", "-")]
    public void Kotlins_dump_for_the_JVM_is_read(string before, string after, string expected)
    {
        static string Text(string member) => $"public class a/B : java/io/Closeable {{\n\t{member}\n}}\n";
        Assert.Equal(expected, Difference(Text(before), Text(after)));
    }

    [Theory]
    [InlineData("final fun m(kotlin/String?) // a/B.m|m(kotlin.String?){}[0]", "")]
    [InlineData("final fun m(kotlin/Int) // a/B.m|m(kotlin.Int){}[0]", "+-")]
    public void Kotlins_dump_for_other_platforms_is_read(string after, string expected)
    {
        static string Text(string member) => $"// Klib ABI Dump\nfinal class a/B {{ // a/B|null[0]\n    {member}\n}}";
        const string Before = "final fun m(kotlin/String) // a/B.m|m(kotlin.String){}[0]";
        Assert.Equal(expected, Difference(Text(Before), Text(after)));
    }

    [Theory]
    [InlineData("public class a/B {|}", "public final class a/B {|}")]
    [InlineData("public class a/B {|}", "public abstract class a/B {|}")]
    [InlineData("public class a/B {|}", "protected class a/B {|}")]
    [InlineData("public class a/B : a/C {|}", "public class a/B {|}")]
    [InlineData("public abstract interface annotation class a/B {|}", "public abstract interface class a/B {|}")]
    [InlineData("public final class a/B {|public field f I|}", "public final class a/B {|public final field f I|}")]
    [InlineData("public class a/B {|public fun m ()V|}", "public class a/B {|protected fun m ()V|}")]
    [InlineData("public class a/B {|public fun m ()V|}", "public class a/B {|public static fun m ()V|}")]
    [InlineData("public class a/B {|public fun m ()V|}", "public class a/B {|public abstract fun m ()V|}")]
    public void A_JVM_class_that_allows_less_is_a_break(string before, string after) =>
        Assert.EndsWith("-", Difference(before.Replace('|', '\n'), after.Replace('|', '\n')), StringComparison.Ordinal);

    [Theory]
    [InlineData("final class a/B : a/C", "open")]
    [InlineData("abstract class a/B : a/C", "open")]
    [InlineData("abstract interface a/B : a/C", "open")]
    [InlineData("open class a/B", "open")]
    [InlineData("open class a/B : a/C", "final")]
    [InlineData("open class a/B : a/C", "abstract")]
    public void A_klib_class_that_allows_less_is_a_break(string header, string modality)
    {
        static string Text(string header, string modality) =>
            $"// Klib ABI Dump\n{header} {{ // a/B|null[0]\nconstructor <init>() // a/B.<init>|<init>(){{}}[0]\n"
            + $"{modality} fun m() // a/B.m|m(){{}}[0]\n}}";
        var signs = Difference(Text("open class a/B : a/C", "open"), Text(header, modality));
        Assert.EndsWith("-", signs, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("namespace A|{|class B|{|int P { get; }|}|[X]|enum E { }|delegate void D();|}|class C { }", 4)]
    [InlineData("[assembly: X(@\"a\\\")]|namespace A;|class B<T>|where T : C { }|class C { }", 3)]
    [InlineData("namespace A {|class B {|const string S = \"}\\\"}\";|const char C = '}'; // }|}|}", 1)]
    [InlineData("namespace A|{|class B|{|const string S = @\"|}|class X|{|\";|}|class C { }|}", 1)]
    [InlineData("namespace A|{|class B|{|/*|}|class X|{|*/|}|class C { }|}", 1)]
    [InlineData("namespace A|{|class B { }|class C { } }", 1)]
    [InlineData("namespace A|{|class B { }|class C { }", 1)]
    public void The_generators_text_is_cut_only_between_whole_types(string text, int expected)
    {
        static IEnumerable<string> TypesIn(string piece) =>
            from type in CSharpReader.Read("", piece).Types
            select $"{type.Context.Namespace}.{type.Name} {type.Members.Count}";

        var pieces = OutermostTypes.Cut([.. text.Split('|')]);

        Assert.Equal(expected, pieces.Count);
        Assert.Equal(TypesIn(text.Replace('|', '\n')), pieces.SelectMany(TypesIn));
    }

    [Fact]
    public void A_type_that_is_as_it_was_still_bears_on_those_that_changed()
    {
        const string Same = "namespace A;\npublic struct S { }\npublic class Base {\npublic void M() { }\n}\n";
        string Class(string member) => $"{Same}public class B : A.Base {{\n{member}\n}}";

        Assert.Equal("", Difference(Class("public new void M() { }"), Class("")));
        Assert.Equal("+-", Difference(Class("public A.S N() { }"), Class("public A.S? N() { }")));
    }

    [Fact]
    public void The_types_of_an_assembly_that_is_no_longer_experimental_are_new()
    {
        const string Types = "namespace A;\npublic class B { }";
        Assert.Equal("+", Difference($"[assembly: Experimental(\"X\")]\n{Types}", Types));
    }

    [Fact]
    public void A_listing_may_have_one_namespace_for_the_whole_file() =>
        Assert.Equal("-", Difference("namespace A;\npublic enum E { X }", "namespace A;\npublic enum E { }"));

    [Fact]
    public void UTF16_is_read() =>
        Assert.Equal(
            ListingLine.AllIn(Encoding.UTF8.GetBytes(Client)),
            ListingLine.AllIn(Encoding.Unicode.GetBytes("\uFEFF" + Client))
        );

    [Theory]
    [InlineData("<p>hello</p>")]
    [InlineData("{\n  Name: a\n}")]
    [InlineData("one\ntwo")]
    [InlineData("using System;\nnamespace A\n{\n}")]
    public void Other_text_is_no_listing(string text) =>
        Assert.True(ListingFile.Of(Encoding.UTF8.GetBytes(text)).IsStrange);

    [Theory]
    [InlineData("a", "b")]
    [InlineData("a/net6.0", "a/net8.0")]
    [InlineData("a/net6.0 a/net8.0", "a/net8.0")]
    [InlineData("a/net6.0", "a/net6.0 a/net8.0+")]
    [InlineData("a/net6.0+ a/net8.0", "a/net8.0")]
    [InlineData("a/net6.0 a/net8.0+", "b/net6.0 b/net8.0+")]
    [InlineData("", "a")]
    public void A_listing_may_move_or_come_and_go_with_its_framework(string before, string after) =>
        Assert.Equal("", Between(() => List(before), () => List(after)));

    [Fact]
    public void A_listing_that_moves_is_still_compared() =>
        Assert.Equal("-", Between(() => List("a+"), () => List("b")));

    [Fact]
    public void A_library_that_is_gone_is_a_break() => Assert.Equal("-", Between(() => List("a"), () => List("")));

    [Theory]
    [InlineData("a/A.csproj", "")]
    [InlineData("b/B.csproj", "-")]
    public void A_listing_may_go_while_its_project_stays(string left, string expected)
    {
        void WriteBefore()
        {
            List("a/net8.0");
            Repo.Write("a/A.csproj", "<Project />");
        }

        Assert.Equal(expected, Between(WriteBefore, () => Repo.Write(left, "<Project />")));
    }

    [Fact]
    public void A_Kotlin_type_stays_when_it_gets_its_first_member()
    {
        const string Outer = "// Klib ABI Dump\nfinal class a/B { // a/B|null[0]\nfinal object C";
        const string Inner = " // a/B.C|null[0]\n";
        Assert.Equal("+", Difference($"{Outer}{Inner}}}", $"{Outer} {{{Inner}final fun m() // a/B.C.m|m()[0]\n}}\n}}"));
    }

    [Fact]
    public void Order_encoding_and_shipping_are_no_change() =>
        Assert.Equal(
            "",
            Between(
                () => Repo.Write("PublicAPI.Shipped.txt", Client).Write("PublicAPI.Unshipped.txt", Close),
                () => Repo.Write("PublicAPI.Shipped.txt", $"\uFEFF{Close}\n{Client}".ReplaceLineEndings("\r\n"))
            )
        );

    [Theory]
    [InlineData(
        "#nullable enable\nA.B<T>\nstatic A.B<T>.M<U>((int a, T[]!) b = default) -> A.C<U?>!\nA.E.X = 1 -> A.E"
    )]
    [InlineData(
        "namespace A\n{\n[X]\npublic class B<T> : A.C<T> where T : new()\n{\npublic T this[int a] { get; }\n}\n}"
    )]
    [InlineData("public class a/B : a/C {\n\tpublic fun <init> ()V\n\tpublic static final field A I\n}")]
    [InlineData(
        "// Klib ABI Dump\nfinal class a/B : a/C { // a/B|null[0]\nfinal fun m(): kotlin/Int // a/B.m|m(){}[0]\n}"
    )]
    public void A_damaged_listing_is_compared_or_passed_over(string text)
    {
        var random = new Random(1);
        for (var i = 0; i < 2000; i++)
        {
            var at = random.Next(text.Length);
            var damaged = text.Remove(at, Math.Min(random.Next(12), text.Length - at))
                .Insert(at, random.Pick("", "(", ")", "<", ">", "[", "]", "{", "}", "\"", "\n", " ", " -> ", "=", "."));
            Assert.Equal("", Difference(damaged, damaged));
            Assert.Matches(@"^\+?-?$", Difference(text, damaged));
        }
    }

    private static string Signs(int added, int removed) => (added > 0 ? "+" : "") + (removed > 0 ? "-" : "");

    private static string Difference(string before, string after)
    {
        static Dictionary<string, Lazy<Listing>> Listings(string text)
        {
            var (lines, format) = ListingFile.Of(Encoding.UTF8.GetBytes(text));
            return new() { ["api"] = new(new Listing("api", format, format?.Read([lines]) ?? [])) };
        }

        var changes = ListingComparison.Between(Listings(before), Listings(after), ["api"], _ => false).Sum([]);
        return Signs(changes.Added.Count, changes.Removed.Count);
    }

    /// <summary>A listing in each folder. One with a plus has a member more.</summary>
    private void List(string folders)
    {
        foreach (var folder in Command.Words(folders))
        {
            Repo.Write($"{folder.TrimEnd('+')}/PublicAPI.Shipped.txt", folder.EndsWith('+') ? Client + Close : Client);
        }
    }

    private string Between(Action writeBefore, Action writeAfter)
    {
        foreach (var write in (Action[])[writeBefore, writeAfter])
        {
            Repo.Do("rm -rq --ignore-unmatch .").Settings("api-files: PublicAPI.*.txt");
            write();
            Repo.Do("add .").Commit();
        }

        var api = Repo.Json("notes --from HEAD~").GetProperty("Api");
        return Signs(api.GetProperty("Added").GetArrayLength(), api.GetProperty("Removed").GetArrayLength());
    }
}

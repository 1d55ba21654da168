using System.Text;

namespace GitSemver.Tests.Api;

/// <summary>What is a change between two commits' C# source, and what is not.</summary>
public class SourceTests : Scenario
{
    private const string Client = "public class Client { public void Send() { } }";
    private const string Empty = "public class Client { }";

    /// <summary>A bar starts a new line. The signs say whether members are added and removed.</summary>
    private static readonly Change[] Changes =
    [
        new("public class C { }", "public class C { public C() { } }", ""),
        new("public class C(int a);", "public class C { public C(int b) { } }", ""),
        new("public class C { }", "public class C(int a);", "+-"),
        new("public class C { static C() { } }", "public class C { ~C() { } }", ""),
        new("public class C { public int A { get; set; } }", "public class C { public int A { get; init; } }", "+-"),
        new("public record R(int A);", "public record R(int A) { public int A { get; init; } = A; }", ""),
        new("public record R(int A);", "public record R(int A) { public int A { get; } = A; }", "-"),
        new("public record struct R(int A);", "public readonly record struct R(int A);", "+-"),
        new("public record R;", "public class R;", "-"),
        new("public struct S;", "public ref struct S;", "-"),
        new("public interface I<out T>;", "public interface I<T>;", "-"),
        new("public interface I { void M() { } }", "public interface I { void M(); }", "-"),
        new("public interface I { }", "public interface I { class Inner; }", "+"),
        new("public interface I : J { }", "public interface I : J { void J.M() { } private void N() { } }", ""),
        new("public class C<T> where T : struct;", "public class C<U> where U : new();", "+"),
        new("public delegate ref int D();", "public delegate ref readonly int D();", "+-"),
        new("public delegate void D(ref readonly int a);", "public delegate void D(ref int a);", "-"),
        new("public delegate void D(delegate*<int> f);", "public delegate void D(delegate*<long> f);", "+-"),
        new("public delegate T? D<T>();", "public delegate T D<T>();", ""),
        new("public delegate T? D<T>() where T : struct;", "public delegate T D<T>() where T : struct;", "+-"),
        new("using A = List<int>; public delegate A D();", "public delegate List<Int32> D();", ""),
        new("using A = int; public delegate A D();", "using A = long; public delegate A D();", "+-"),
        new("public enum E { A, B }", "public enum E { A, X, B }", "+-"),
        new("public enum E : uint { A = ~0u }", "public enum E : uint { A = uint.MaxValue }", ""),
        new("public enum E { A = 1 }", "public enum E { A = Elsewhere.One }", ""),
        new(
            "public class C { public const string A = \"A\"; }",
            "public class C { public const string A = nameof(A); }",
            ""
        ),
        new("public class C { public const double A = 1; }", "public class C { public const double A = 1.0; }", ""),
        new("public class C : IList<int>, IEnumerable<int>;", "public class C : IList<int>;", ""),
        new("public class C : IComparable, IDisposable;", "public class C : IComparable;", "-"),
        new("interface H : IDisposable; public class C : H;", "public class C : IDisposable;", ""),
        new("public class C { public C() { } }", "public abstract class C { public C() { } }", "-"),
        new("public class C : Exception;", "public class C : IOException;", "+"),
        new("public class C : IEquatable<int>, IEquatable<C>;", "public class C : IEquatable<C>;", "-"),
        new(
            "public class B<T>; public class C : B<int> { public void M(int a) { } }",
            "public class B<T> { public void M(T a) { } } public class C : B<int>;",
            "+"
        ),
        new(
            "public class B; public class C : B { public void M() { } }",
            "public class B { protected void M() { } } public class C : B;",
            "+-"
        ),
        new(
            "public static class E { public static T M<T>(this T[] a) => a[0]; }",
            "public static class E { extension<T>(T[] a) { public T M() => a[0]; } }",
            ""
        ),
        new(
            "public static class E { extension(int a) { public int P => 0; } }",
            "public static class E { extension(long a) { public int P => 0; } }",
            "+-"
        ),
        new("|#if A && !B|public class C;|#elif B|public class D;|#endif|", "public class C; public class D;", ""),
        new("|#if A|#if B|public class C;|#endif|#endif|", "", "-"),
        new("|#if DEBUG|public class C;|#endif|#if false|public class D;|#endif|", "", ""),
        new("public class C { public int A =|#if X|1|#elif Y|2|#endif|; }", "public class C;", "-"),
        new("|#if !DEBUG|public class C;|#endif|", "", "-"),
        new("|#if OPEN|public|#else|internal|#endif|class C;", "public class C;", ""),
        new("|#if NEW|[Experimental(\"X\")]|#endif|public class C { public int A; }", "", ""),
        new("public class A : B; public class B : A { public int F; }", "public class A : B; public class B : A;", "-"),
    ];

    public SourceTests() => Project("Lib").Settings("api-source: true");

    [Fact]
    public void Declarations_are_compared_as_a_caller_sees_them()
    {
        foreach (var (i, change) in Changes.Index())
        {
            Repo.Write($"Lib/{i}.cs", $"namespace Case{i}; {change.Before.Replace('|', '\n')}");
        }

        Release();
        foreach (var (i, change) in Changes.Index())
        {
            Repo.Write($"Lib/{i}.cs", $"namespace Case{i}; {change.After.Replace('|', '\n')}");
        }

        Assert.Equal("", Save().Run("notes").Errors);
        var api = Repo.Json("notes").GetProperty("Api");
        string Sign(string side, string sign, int number) =>
            api.GetProperty(side).GetRawText().Contains($"Case{number}.", StringComparison.Ordinal) ? sign : "";
        Assert.All(Changes, (change, i) => Assert.Equal(change.Signs, Sign("Added", "+", i) + Sign("Removed", "-", i)));
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void An_undeclared_break_is_named_with_its_file_and_line(string engine)
    {
        Release("Lib/Client.cs", $"namespace Acme;\n\n{Client}");
        Save("Lib/Client.cs", $"namespace Acme; {Empty}")
            .Refuses($"tag --if-needed --engine {engine}", 4, "Acme.Client.Send() -> void at Lib/Client.cs:3");
    }

    [Theory]
    [InlineData("public partial class C;", "partial class C { public int A; }", "partial class C;", "2.0.0")]
    [InlineData("partial class C { public class D; }", "public partial class C;", "partial class C;", "2.0.0")]
    [InlineData(
        "partial class C { C(int a) { } }",
        "public partial class C { public C() { } }",
        "public partial class C;",
        "2.0.0"
    )]
    [InlineData("public enum E;", "public delegate E? D();", "public delegate E D();", "2.0.0")]
    [InlineData("public class E;", "public delegate E? D();", "public delegate E D();", "1.0.1")]
    [InlineData(
        "public class B { public int A; }",
        "public class C : B { public int A; }",
        "public class C : B;",
        "1.0.1"
    )]
    [InlineData("public delegate N D();", "global using N = int;", "global using N = long;", "2.0.0")]
    [InlineData("[assembly: Experimental(\"X\")]", Client, Empty, "1.0.1")]
    [InlineData("", Client, "[assembly: TypeForwardedTo(typeof(Client))]", "1.0.1")]
    public void An_unchanged_file_bears_on_a_changed_one(string unchanged, string before, string after, string next)
    {
        Repo.Write("Lib/A.cs", unchanged);
        Release("Lib/B.cs", before);
        Assert.Equal(next, Save("Lib/B.cs", after).Run("next-version").Output);
    }

    [Theory]
    [InlineData("Other", "", "2.0.0")]
    [InlineData("Other.Tests", "", "1.0.1")]
    [InlineData("samples/Other", "", "1.0.1")]
    [InlineData("Other", "<PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>", "1.0.1")]
    [InlineData("Other", "<PropertyGroup><IsPackable>false</IsPackable></PropertyGroup>", "1.0.1")]
    [InlineData("Other", "<PropertyGroup><IsRoslynComponent>true</IsRoslynComponent></PropertyGroup>", "1.0.1")]
    [InlineData("Other", "<PropertyGroup><EnableDefaultItems>false</EnableDefaultItems></PropertyGroup>", "1.0.1")]
    [InlineData("Other", "<ItemGroup><Compile Remove='old\\**' /></ItemGroup>", "1.0.1")]
    [InlineData(
        "Other",
        "<ItemGroup><Compile Remove='Old/*' Condition=\"$(TargetFramework) == 'a'\" /></ItemGroup>",
        "2.0.0"
    )]
    public void Only_what_a_packed_library_compiles_counts(string folder, string content, string next)
    {
        Project(folder, content);
        Release($"{folder}/Old/Client.cs", Client);
        Assert.Equal(next, Save($"{folder}/Old/Client.cs", Empty).Run("next-version").Output);
    }

    [Fact]
    public void A_change_of_the_project_file_alone_can_change_the_API()
    {
        Release("Shared/Client.cs", Client);
        Project("Lib", "<ItemGroup><Compile Include='../shared/*.cs' /></ItemGroup>");
        Save().Prints("tag", "v1.1.0");
        Project("Lib");
        Save().Refuses("tag", 4, "Shared/Client.cs:1");
    }

    [Fact]
    public void A_library_may_be_renamed_and_a_type_may_move_to_another()
    {
        Repo.Write("Lib/Mode.cs", "public enum Mode { On }");
        Release("Lib/Client.cs", Client).Do("mv Lib Core").Do("mv Core/Lib.csproj Core/Core.csproj");
        Save().Prints("next-version", "1.0.1");
        Project("Modes").Do("mv Core/Mode.cs Modes");
        Save().Prints("next-version", "1.0.1");
        Repo.Do("rm -rq Modes").Commit().Refuses("tag", 4, "Mode.On");
    }

    [Fact]
    public void A_file_that_does_not_parse_takes_no_members_away()
    {
        Release("Lib/Client.cs", Client);
        var outcome = Save("Lib/Client.cs", "\npublic clas Client { public void Send( }").Run("tag");
        Assert.Equal("v1.0.1", outcome.Output);
        Assert.Contains("Lib/Client.cs:2 does not parse", outcome.Errors, StringComparison.Ordinal);
        Assert.Equal("1.0.2", Save("Lib/Client.cs", Client).Run("next-version").Output);
    }

    [Theory]
    [InlineData("public class C { ", "}", 5000)]
    [InlineData("namespace A { ", "}", 5000)]
    [InlineData("#if A\n", "#endif\n", 250)]
    public void Nesting_without_end_is_no_crash(string opening, string closing, int depth)
    {
        Release();
        var text = string.Concat([.. Enumerable.Repeat(opening, depth), .. Enumerable.Repeat(closing, depth)]);
        Assert.Equal(0, Save("Lib/Deep.cs", text).Run("next-version").Code);
    }

    [Fact]
    public void A_project_file_that_cannot_be_read_takes_no_members_away()
    {
        Release("Lib/Client.cs", Client);
        var outcome = Save("Lib/Lib.csproj", "<Project").Run("next-version");
        Assert.Equal("1.0.1", outcome.Output);
        Assert.Contains("Lib/Lib.csproj cannot be read", outcome.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_project_with_no_library_gets_a_warning()
    {
        Release().Do("rm -rq Lib").Commit();
        Assert.Contains("finds no committed C# library", Repo.Answer("check"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Acme.*", "1.0.1")]
    [InlineData("Acme.Client", "1.0.1")]
    [InlineData("'*.Send'", "1.0.1")]
    [InlineData("Acme.Cli", "2.0.0")]
    public void Ignored_names_are_no_part_of_source_or_listing(string pattern, string next)
    {
        Repo.Settings("api-source: true", "api-files: PublicAPI.*.txt", $"api-ignore: [{pattern}]");
        Repo.Write("PublicAPI.Shipped.txt", "Acme.Client<T>\nAcme.Client<T>.Send() -> void");
        Release("Lib/Client.cs", $"namespace Acme; {Client}").Write("PublicAPI.Shipped.txt", "Acme.Client<T>");
        Assert.Equal(next, Save("Lib/Client.cs", $"namespace Acme; {Empty}").Run("next-version").Output);
    }

    [Fact]
    public void A_change_in_a_referenced_projects_API_is_a_patch()
    {
        Project("Web", "<ItemGroup><ProjectReference Include='../Lib/Lib.csproj' /></ItemGroup>");
        Repo.In("Lib").Settings("paths: [.]", "tag-prefix: lib-");
        Repo.In("Web").Settings("paths: [.]", "tag-prefix: web-", "follow-references: true");
        Save("Lib/Client.cs", Empty).Tag("lib-1.0.0", "web-1.0.0");
        Repo.Write("Lib/Client.cs", Client).Do("add --all").Commit("Send");
        Repo.Prints("tag --all --if-needed", "Lib\tlib-1.1.0\nWeb\tweb-1.0.1");

        Repo.In("Lib").Settings("paths: [.]", "tag-prefix: lib-", "api-ignore: Client");
        Repo.Write("Lib/Client.cs", Empty).Do("add --all").Commit("Tidy").NeedsNoRelease("-C Web");
    }

    [Fact]
    public void A_file_in_a_code_page_is_read()
    {
        Repo.Write("Lib/Mode.cs", Encoding.Latin1.GetBytes("public enum Mode { Caf\u00e9, Tea }"));
        Release().Write("Lib/Mode.cs", "public enum Mode { Caf\u00e9 }");
        Save().Refuses("tag", 4, "1 member ", "Mode.Tea");
    }

    [Theory]
    [InlineData("Tune it", "patch-types api-source")]
    [InlineData("chore: tune it", "api-source")]
    public void Init_lets_the_source_decide(string message, string keys)
    {
        File.Delete(Repo.PathOf("version.yml"));
        Release("Lib/Client.cs", Empty).Commit(message).Commit(message).Answer("init");
        var lines = File.ReadAllLines(Repo.PathOf("version.yml"));
        Assert.Equal(keys, string.Join(' ', lines.Select(line => line.Split(':')[0])));
        Repo.Write("Lib/Client.cs", Client).Do("add --all").Commit("Send").Prints("tag --if-needed", "v1.1.0");
    }

    [Fact]
    public void Init_sets_each_project_up_by_what_it_has_and_leaves_it_at_its_tag()
    {
        Project("Web").Settings("api-files: PublicAPI.*.txt");
        Save("Web/PublicAPI.Shipped.txt", "Acme.Page").Tag("Lib/v1.0.0", "Web/v2.0.0").Answer("init --all");
        Assert.Contains("api-source: true", Repo.Read("Lib/version.yml"), StringComparison.Ordinal);
        Assert.DoesNotContain("api-source", Repo.Read("Web/version.yml"), StringComparison.Ordinal);
        Save().Prints("version --all --format {SemVer}", "Lib\t1.0.0\nWeb\t2.0.0");
    }

    private Repo Project(string folder, string content = "") =>
        Repo.Write($"{folder}/{folder.Split('/')[^1]}.csproj", $"<Project Sdk='Microsoft.NET.Sdk'>{content}</Project>");

    private Repo Release(string file = "notes.txt", string text = "") => Save(file, text).Tag("v1.0.0");

    private Repo Save(string file = "notes.txt", string text = "") =>
        Repo.Write(file, text).Do("add --all").Commit("fix: work");

    private sealed record Change(string Before, string After, string Signs);
}

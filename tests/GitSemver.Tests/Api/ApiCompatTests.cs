using System.Text.Json;
using System.Text.RegularExpressions;

namespace GitSemver.Tests.Api;

/// <summary>
/// Holds the readers to Microsoft's ApiCompat, on listings that the real tools write. Each case is the members of a
/// class, before and after, in a namespace of its own.
/// </summary>
public class ApiCompatTests : Scenario
{
    private static readonly (string, string)[] Same =
    [
        ("public void M(string a) { }", "public void M(string? b) { }"),
        ("public List<string> M() => null!;", "public List<string?>? M() => null;"),
        ("public void M() { }", "[Obsolete] public void M() { }"),
        ("public void M() { } public void N() { }", "public void N() { } public void M() { }"),
        ("", "public override string ToString() => \"\";"),
        ("public override int GetHashCode() => 0;", ""),
        ("public void M(int a = 1) { }", "public void M(int a = 2) { }"),
        ("internal C() { } public virtual void M() { }", "internal C() { } public void M() { }"),
        ("private void M() { }", "internal void N() { }"),
        ("public void M(string a = \", (\") { }", "public void M(string a = \"> ]\") { }"),
    ];

    private static readonly (string, string)[] Added =
    [
        ("", "public void M() { }"),
        ("", "public class D { }"),
        ("public void M() { }", "public void M() { } public void M(int a) { }"),
        ("public int P { get; }", "public int P { get; set; }"),
        ("public enum E { A }", "public enum E { A, B }"),
        ("public void M(int a) { }", "public void M(int a = 0) { }"),
        ("", "public static C operator <<(C a, int b) => a;"),
    ];

    private static readonly (string, string)[] Broken =
    [
        ("public void M() { }", ""),
        ("public void M() { }", "internal void M() { }"),
        ("public class D { }", ""),
        ("public class D<T> { }", "public class D<T, U> { }"),
        ("", "private C() { }"),
        ("public void M(int a) { }", "public void M(long a) { }"),
        ("public void M(int a) { }", "public void M(int? a) { }"),
        ("public enum E { } public void M(E? a) { }", "public enum E { } public void M(E a) { }"),
        ("public void M(int a) { }", "public void M(int a, int b = 0) { }"),
        ("public void M(List<int> a) { }", "public void M(List<long> a) { }"),
        ("public int M() => 0;", "public long M() => 0;"),
        ("public ref int M() => throw null!;", "public ref long M() => throw null!;"),
        ("public virtual void M() { }", "public void M() { }"),
        ("public int P { get; set; }", "public int P { get; }"),
        ("public int this[int i] => 0;", "public int this[long i] => 0;"),
        ("public event Action? E;", ""),
        ("public enum E { A, B }", "public enum E { B, A }"),
        ("public delegate void D(int a);", "public delegate void D(long a);"),
        ("public static bool operator !(C a) => true;", ""),
        ("public static implicit operator int(C a) => 0;", "public static implicit operator long(C a) => 0;"),
        ("public record R(int A);", "public record R(int A, int B);"),
        ("public interface I { void M(); }", "public interface I { }"),
    ];

    private static readonly (string, string)[] BrokenBeyondRoslynsListing =
    [
        ("public class D { }", "public sealed class D { }"),
        ("public class D : Exception { }", "public class D { }"),
        ("public void M() { }", "protected void M() { }"),
        ("public void M<T>() { }", "public void M<T>() where T : class { }"),
        ("public enum E { A }", "public enum E : long { A }"),
    ];

    /// <summary>C# does not tell whether another library's type is a struct.</summary>
    private static readonly (string, string)[] BrokenBeyondSyntax =
    [
        ("public void M(DayOfWeek? a) { }", "public void M(DayOfWeek a) { }"),
    ];

    private static readonly (string, string)[] BrokenBeyondGeneratorsListing =
    [
        ("public void M(int[] a) { }", "public void M(int[,] a) { }"),
    ];

    /// <summary>In source a type is known by its simple name.</summary>
    private static readonly (string, string)[] BrokenBeyondSource =
    [
        (
            "public class D { } public class E { public class D { } } public D? F;",
            "public class D { } public class E { public class D { } } public E.D? F;"
        ),
    ];

    /// <summary>ApiCompat reports these, but compiled callers see no such names.</summary>
    private static readonly (string, string)[] Renamed =
    [
        ("public T M<T>(T a) => a;", "public U M<U>(U a) => a;"),
        ("public (int A, int B) M() => default;", "public (int X, int Y) M() => default;"),
    ];

    /// <summary>ApiCompat passes these, but compiled callers fail.</summary>
    private static readonly (string, string)[] BrokenBeyondApiCompat =
    [
        ("public void M(int a) { }", "public void M(ref int a) { }"),
        ("public int P;", "public int P { get; set; }"),
        ("public void M() { }", "public static void M() { }"),
        ("public const int N = 1;", "public const int N = 2;"),
        ("public int F;", "public readonly int F;"),
        ("public void M(ref readonly int a) { }", "public void M(ref int a) { }"),
    ];

    /// <summary>These break only those who implement the type, and count as additions.</summary>
    private static readonly (string, string)[] AddedToImplement =
    [
        ("public interface I { }", "public interface I { void M(); }"),
        ("public abstract class D { }", "public abstract class D { public abstract void M(); }"),
    ];

    private static readonly (string Before, string After)[] Cases =
    [
        .. Same,
        .. Added,
        .. Broken,
        .. BrokenBeyondRoslynsListing,
        .. BrokenBeyondGeneratorsListing,
        .. BrokenBeyondSyntax,
        .. BrokenBeyondSource,
        .. Renamed,
        .. BrokenBeyondApiCompat,
        .. AddedToImplement,
    ];

    [Fact]
    public async Task The_readers_find_the_breaks_that_ApiCompat_finds()
    {
        var (earlier, later) = (
            SourceOf(Cases.Select(pair => pair.Before)),
            SourceOf(Cases.Select(pair => pair.After))
        );
        var before = new Library(earlier, Scratch.Folder("before"));
        var after = new Library(later, Scratch.Folder("after"));
        AssertAre([.. Cases.Except([.. Same, .. Added, .. BrokenBeyondApiCompat])], before.BrokenIn(after));
        (string, string)[] breaks = [.. Cases.Except([.. Same, .. Added, .. Renamed, .. AddedToImplement])];

        var (added, removed) = Compare("Acme.approved.txt", before.GeneratorListing(), after.GeneratorListing());
        AssertAre([.. breaks.Except([.. BrokenBeyondSyntax, .. BrokenBeyondGeneratorsListing])], removed);
        AssertAre([.. Added, .. AddedToImplement], added, except: CasesIn(removed));

        (added, removed) = Compare("PublicAPI.Shipped.txt", await before.RoslynListing(), await after.RoslynListing());
        AssertAre([.. breaks.Except(BrokenBeyondRoslynsListing)], removed);
        AssertAre([.. Added, .. AddedToImplement], added, except: CasesIn(removed));

        (added, removed) = Compare("Acme.cs", earlier, later);
        AssertAre([.. breaks.Except([.. BrokenBeyondSyntax, .. BrokenBeyondSource])], removed);
        AssertAre([.. Added, .. AddedToImplement], added, except: CasesIn(removed));
    }

    [Theory]
    [MemberData(nameof(Seeds), 1)]
    public void The_source_reader_agrees_with_ApiCompat_on_random_changes(int seed)
    {
        var random = new Random(seed);
        var types = Enumerable.Range(0, 600).Select(_ => RandomType.Next(random)).ToList();
        var earlier = types.ConvertAll(type => type.Write(random));
        var later = types.ConvertAll(type => type.Changed(random).Write(random));
        static string Source(List<string> texts) =>
            RandomType.Prelude + string.Concat(texts.Select((text, i) => $"namespace Case{i} {{ {text} }}\n"));
        static HashSet<int> Numbers(List<string> members) =>
            [.. members.Select(member => int.Parse(Regex.Match(member, @"Case(\d+)\.").Groups[1].Value, null))];

        var before = new Library(Source(earlier), Scratch.Folder("before"));
        var expected = Numbers(before.BrokenIn(new Library(Source(later), Scratch.Folder("after"))));
        var found = Numbers(Compare("Acme.cs", Source(earlier), Source(later)).Removed);

        Assert.InRange(expected.Count, types.Count / 10, types.Count / 2);
        var faults = expected
            .Except(found)
            .Concat(found.Except(expected))
            .Select(i => $"{(found.Contains(i) ? "also" : "missed")}\n  {earlier[i]}\n  {later[i]}\n");
        Assert.True(expected.SetEquals(found), string.Concat(faults));
    }

    private static string SourceOf(IEnumerable<string> classes) =>
        "using System; using System.Collections.Generic;"
        + string.Concat(classes.Select((members, i) => $"namespace Case{i} {{ public class C {{ {members} }} }}\n"));

    private static List<(string, string)> CasesIn(List<string> members) =>
        [.. Cases.Where((_, i) => members.Exists(member => member.Contains($"Case{i}.", StringComparison.Ordinal)))];

    private static void AssertAre(
        (string, string)[] expected,
        List<string> members,
        List<(string, string)>? except = null
    )
    {
        var found = CasesIn(members).Except(except ?? []).ToList();
        var wrong = expected.Except(found).Select(pair => $"missed {pair}");
        var faults = string.Join('\n', wrong.Concat(found.Except(expected).Select(pair => $"also {pair}")));
        Assert.True(faults.Length == 0, faults);
    }

    private (List<string> Added, List<string> Removed) Compare(string file, string before, string after)
    {
        var key = file.EndsWith(".cs", StringComparison.Ordinal) ? "api-source: true" : $"api-files: {file}";
        Repo.Write("Acme.csproj", "<Project Sdk='Microsoft.NET.Sdk' />");
        Repo.Settings(key).Write(file, before).Do("add .").Commit();
        var api = Repo.Write(file, after).Do("add .").Commit().Json("notes --from HEAD~").GetProperty("Api");
        static List<string> Texts(JsonElement list) => [.. list.EnumerateArray().Select(member => member.GetString()!)];
        return (Texts(api.GetProperty("Added")), Texts(api.GetProperty("Removed")));
    }
}

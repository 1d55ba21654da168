using System.Text.RegularExpressions;
using GitSemver.Api.CSharp;

namespace GitSemver.Api;

/// <summary>The public API of one library, perhaps for one target framework, at one commit.</summary>
/// <param name="name">Its path, which a Shipped and an Unshipped file share.</param>
/// <param name="format">Null where its files are empty, or are no listing.</param>
/// <param name="declarations">Its entries.</param>
internal sealed partial class Listing(string name, ListingFormat? format, List<Declaration> declarations)
{
    private readonly Dictionary<string, bool> constructible = [];

    public string Name => name;

    public ListingFormat? Format => format;

    public List<Declaration> Declarations => declarations;

    /// <summary>The target frameworks in its path; empty for none.</summary>
    public string Framework => string.Concat(FrameworkInPath().Matches(name).Select(match => match.Groups[1].Value));

    /// <summary>The types that have a scope of their own.</summary>
    public IEnumerable<Scope> Scopes =>
        field ??= [.. declarations.Where(declaration => declaration.Text == declaration.Scope.Header).Select(declaration => declaration.Scope)];

    private ILookup<Scope, Declaration> ByScope => field ??= declarations.ToLookup(declaration => declaration.Scope);

    private ILookup<string, Scope> ScopesByType => field ??= Scopes.ToLookup(scope => CSharpText.Bare(scope.Type));

    private HashSet<string> Types =>
        field ??= [.. MembersOf(declarations, new TypeHints()).Select(member => CSharpText.Bare(member.Owner))];

    public static string NameOf(string path) => Shipped().Replace(path, "Shipped");

    /// <summary>What the names of one library's listings for different frameworks share.</summary>
    public static string LibraryOf(string name) => FrameworkInPath().Replace(name, "");

    public int CountSharedTypes(Listing other) => Types.Count(other.Types.Contains);

    public IEnumerable<Member> MembersOf(IEnumerable<Declaration> some, TypeHints hints) =>
        some.SelectMany(declaration =>
            format!
                .MembersOf(declaration, hints)
                .Select(member =>
                    declaration.IsExperimental || UnstableName().IsMatch($"{member.Owner}.{member.Signature}")
                        ? member with
                        {
                            IsExperimental = true,
                        }
                        : member
                )
        );

    /// <summary>Without one, nobody else can derive from the type.</summary>
    public bool HasConstructor(string owner)
    {
        if (!constructible.TryGetValue(owner, out var has))
        {
            var start = owner.Split('`')[0];
            var near = declarations.Where(declaration =>
                declaration.Scope.Type.StartsWith(start, StringComparison.Ordinal)
                || declaration.Text.Contains(start, StringComparison.Ordinal)
            );
            constructible[owner] = has = MembersOf(near, new TypeHints())
                .Any(member => member.Owner == owner && member is { IsConstructor: true, IsExempt: false });
        }

        return has;
    }

    /// <summary>The signatures that a type gets from those of its base types that are listed here.</summary>
    public HashSet<string> InheritedBy(string owner, TypeHints hints)
    {
        HashSet<string> signatures = [];
        foreach (var type in ScopesByType[CSharpText.Bare(owner)])
        {
            HashSet<Scope> met = [type];
            var pending = new Queue<Scope>(met);
            while (pending.TryDequeue(out var next))
            {
                var bases = format!.BasesOf(next).SelectMany(each => ScopesByType[CSharpText.Bare(each)]);
                foreach (var parent in bases.Where(scope => format.Inherits(type, scope) && met.Add(scope)))
                {
                    pending.Enqueue(parent);
                    var members = MembersOf(ByScope[parent], hints).Where(member => member.IsInheritable);
                    signatures.UnionWith(members.Select(member => member.Signature));
                }
            }
        }

        return signatures;
    }

    // Before there was an attribute, and in Kotlin's dumps, only a name can say that a member may go.
    [GeneratedRegex(@"^(?:[\w`$]+\.)*(?:Experimental(?![a-z])|(?:experimental|internal)\.)")]
    private static partial Regex UnstableName();

    [GeneratedRegex("(?:un)?shipped(?=[^/]*$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Shipped();

    // net8.0-windows, netstandard2.0, and Verify's DotNet8_0, Core3_1 and Net4_8; each with the mark that follows it.
    [GeneratedRegex(
        @"(?<![a-z0-9])((?:(?:dot)?net(?:standard|coreapp|core|framework)?|core|mono|uap)[0-9]+(?:[._][0-9]+)*"
            + @"(?:-[a-z]+(?:[0-9]+(?:\.[0-9]+)*)?)?|jvm|android)(?:[./+_-]|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FrameworkInPath();
}

using GitSemver.Api.Comparison;
using GitSemver.Api.CSharp;

namespace GitSemver.Api.Source;

/// <summary>Compares one library's source at two commits, in the types that its changed files declare.</summary>
internal sealed class SourceComparison(SourceLibrary before, SourceLibrary after, SourceReader reader)
{
    public const string Rule = "api-syntax";

    private TypeHints Hints => field ??= new TypeHints { AskSource = IsValueType };

    private CSharpMembers Members => field ??= new CSharpMembers(Hints);

    private CSharpHierarchy HierarchyBefore => field ??= new CSharpHierarchy(before, Hints);

    private CSharpHierarchy HierarchyAfter => field ??= new CSharpHierarchy(after, Hints);

    public LibraryChanges Compare()
    {
        var (earlier, later) = (OnlyIn(before, after), OnlyIn(after, before));
        if (earlier.Count + later.Count == 0 && before.ProjectAliases.SequenceEqual(after.ProjectAliases))
        {
            return new LibraryChanges([], []);
        }

        List<SourceFile> changed = [.. earlier, .. later];
        changed.ForEach(file => reader.StartParsing(file));
        var affected = before.AssemblyContext == after.AssemblyContext ? changed : [.. before.Files, .. after.Files];
        var (brokenBefore, brokenAfter) = (earlier.FindAll(IsBroken), later.FindAll(IsBroken));
        var unknownBefore = TypeNamesIn(brokenBefore, changed);
        var unknownAfter = TypeNamesIn(brokenAfter, changed);
        unknownAfter.UnionWith(after.ForwardedTypes.Where(name => after.Outermost(name).Count == 0));

        // One name at a time, so that the members which stay are never all in memory.
        var changes = affected
            .SelectMany(file => reader.Parse(file).Types)
            .Where(part => !unknownBefore.Contains(part.Name))
            .GroupBy(part => part.Name, part => part.Context.Namespace)
            .Select(namespaces => CompareTypes(namespaces, canLoseMembers: !unknownAfter.Contains(namespaces.Key)));
        var mended = brokenBefore.ExceptBy(brokenAfter.Select(file => file.Path), file => file.Path);
        return new LibraryChanges(
            [MemberChanges.Sum(changes)],
            [
                .. brokenAfter.Select(file => DoesNotParse(file, "")),
                .. mended.Select(file => DoesNotParse(file, " at the earlier commit")),
            ]
        );
    }

    /// <summary>A file that is only moved is in both.</summary>
    private static List<SourceFile> OnlyIn(SourceLibrary library, SourceLibrary other) =>
        [.. library.Files.ExceptBy(other.Files.Select(file => file.Blob), file => file.Blob)];

    /// <summary>The outermost types of one name, in some namespaces.</summary>
    private MemberChanges CompareTypes(IGrouping<string, string> namespaces, bool canLoseMembers)
    {
        IEnumerable<Member> MembersIn(SourceLibrary library) =>
            library
                .Outermost(namespaces.Key)
                .Where(type => namespaces.Contains(type.Namespace))
                .SelectMany(type => type.SelfAndNested())
                .SelectMany(Members.AllOf);

        var changes = MemberChanges.Between(
            new ApiVersion(MembersIn(before), HierarchyBefore),
            new ApiVersion(MembersIn(after), HierarchyAfter)
        );
        return canLoseMembers ? changes : changes with { Removed = [], Narrowed = [] };
    }

    private bool IsBroken(SourceFile file) => reader.Parse(file).ErrorLine is not null;

    /// <summary>The types that some files may declare, or that another version of one of them does.</summary>
    private HashSet<string> TypeNamesIn(List<SourceFile> files, List<SourceFile> versions) =>
        [
            .. files
                .Concat(versions.Where(version => files.Exists(file => file.Path == version.Path)))
                .SelectMany(file => reader.OutlineOf(file).TypeNames),
        ];

    private Finding DoesNotParse(SourceFile file, string when) =>
        Finding.Warning(
            Rule,
            $"{file.Path}:{reader.Parse(file).ErrorLine} does not parse as C#{when}, so no member of that file's types "
                + "counts as removed.",
            "If it has a breaking change, say so in a commit."
        );

    /// <summary>Both commits must give one answer, or an unchanged member would have two spellings.</summary>
    private bool? IsValueType(TypeReference type, DeclarationContext context)
    {
        var name = type.Name;
        if (!TypeHints.IsWellKnownValue(name) && !before.MayReachValueType(name) && !after.MayReachValueType(name))
        {
            return null;
        }

        List<CSharpType> declared = [.. before.Resolve(type, context), .. after.Resolve(type, context)];
        return declared.Count == 0 ? null : declared.TrueForAll(candidate => candidate.IsValueType);
    }
}

using GitSemver.Api.Comparison;
using GitSemver.Api.CSharp;

namespace GitSemver.Api.Source;

/// <summary>Compares one library's source at two commits, in the types that its changed files declare.</summary>
internal sealed class SourceComparison(SourceLibrary before, SourceLibrary after, SourceReader reader)
{
    public const string Rule = "api-syntax";

    private readonly Dictionary<string, bool?> valueTypes = [];

    public LibraryChanges Compare()
    {
        var (earlier, later) = (OnlyIn(before, after), OnlyIn(after, before));
        if (earlier.Count + later.Count == 0 && before.ProjectAliases.SequenceEqual(after.ProjectAliases))
        {
            return new LibraryChanges([], []);
        }

        earlier.Concat(later).ToList().ForEach(file => reader.StartParsing(file));
        var affected = before.AssemblyContext == after.AssemblyContext
            ? earlier.Concat(later)
            : before.Files.Concat(after.Files);
        var declarations = affected.SelectMany(file => reader.Parse(file).Types).ToList();
        var hints = new TypeHints { AskSource = IsValueType };
        var changes = MemberChanges.Between(
            VersionOf(before, declarations, hints),
            VersionOf(after, declarations, hints)
        );

        var (brokenBefore, brokenAfter) = (earlier.FindAll(IsBroken), later.FindAll(IsBroken));
        var uncertain = TypeNamesIn([.. brokenBefore, .. brokenAfter], [.. earlier, .. later]);
        changes.Removed.RemoveAll(IsWithin([.. uncertain, .. after.ForwardedTypes]));
        changes.Narrowed.RemoveAll(IsWithin(uncertain));
        var unread = IsWithin(TypeNamesIn(brokenBefore, later));
        changes.Added.RemoveAll(unread);
        changes.Widened.RemoveAll(unread);
        return new LibraryChanges(
            [changes],
            [
                .. brokenAfter.Select(file => DoesNotParse(file, "")),
                .. brokenBefore
                    .ExceptBy(brokenAfter.Select(file => file.Path), file => file.Path)
                    .Select(file => DoesNotParse(file, " at the earlier commit")),
            ]
        );
    }

    /// <summary>A file that is only moved is in both.</summary>
    private static List<SourceFile> OnlyIn(SourceLibrary library, SourceLibrary other) =>
        [.. library.Files.ExceptBy(other.Files.Select(file => file.Blob), file => file.Blob)];

    private static ApiVersion VersionOf(SourceLibrary library, List<TypeDeclaration> affected, TypeHints hints)
    {
        var types = affected
            .GroupBy(part => part.Name, part => part.Context.Namespace)
            .SelectMany(namespaces => library.Outermost(namespaces.Key).Where(type => namespaces.Contains(type.Namespace)))
            .SelectMany(type => type.SelfAndNested());
        return new ApiVersion(types.SelectMany(new CSharpMembers(hints).AllOf), new CSharpHierarchy(library, hints));
    }

    private static Predicate<Member> IsWithin(HashSet<string> typeNames) =>
        member => Member.WithoutArity(member.Owner).Split('.').Any(typeNames.Contains);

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
    private bool? IsValueType(string name)
    {
        if (!valueTypes.TryGetValue(name, out var isValue))
        {
            var mayBeValue =
                TypeHints.IsWellKnownValue(name) || before.MayReachValueType(name) || after.MayReachValueType(name);
            List<CSharpType> declared = mayBeValue ? [.. before.Reachable(name), .. after.Reachable(name)] : [];
            valueTypes[name] = isValue = declared.Count == 0 ? null : declared.TrueForAll(type => type.IsValueType);
        }

        return isValue;
    }
}

using GitSemver.Api.Comparison;
using GitSemver.Api.CSharp;

namespace GitSemver.Api.Source;

/// <summary>Compares one library's source at two commits, in the types that its changed files declare.</summary>
internal sealed class SourceComparison(SourceLibrary before, SourceLibrary after, SourceReader reader)
{
    public const string Rule = "api-syntax";

    public LibraryChanges Compare()
    {
        var (earlier, later) = (OnlyIn(before, after), OnlyIn(after, before));
        if (earlier.Count + later.Count == 0 && before.ProjectAliases.SequenceEqual(after.ProjectAliases))
        {
            return new LibraryChanges([], []);
        }

        List<SourceFile> changed = [.. earlier, .. later];
        changed.ForEach(file => reader.StartParsing(file));
        var changes = CompareTypesIn(
            before.AssemblyContext == after.AssemblyContext ? changed : [.. before.Files, .. after.Files]
        );

        var (brokenBefore, brokenAfter) = (earlier.FindAll(IsBroken), later.FindAll(IsBroken));
        var uncertain = TypeNamesIn([.. brokenBefore, .. brokenAfter], changed);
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

    private static Predicate<Member> IsWithin(HashSet<string> typeNames) =>
        member => Member.WithoutArity(member.Owner).Split('.').Any(typeNames.Contains);

    /// <summary>One name at a time, so that the members which stay are never all in memory.</summary>
    private MemberChanges CompareTypesIn(List<SourceFile> files)
    {
        var hints = new TypeHints { AskSource = IsValueType };
        var members = new CSharpMembers(hints);
        var (earlier, later) = (new CSharpHierarchy(before, hints), new CSharpHierarchy(after, hints));
        IEnumerable<Member> MembersOf(SourceLibrary library, IGrouping<string, string> namespaces) =>
            library
                .Outermost(namespaces.Key)
                .Where(type => namespaces.Contains(type.Namespace))
                .SelectMany(type => type.SelfAndNested())
                .SelectMany(members.AllOf);

        return MemberChanges.Sum(
            files
                .SelectMany(file => reader.Parse(file).Types)
                .GroupBy(part => part.Name, part => part.Context.Namespace)
                .Select(namespaces =>
                    MemberChanges.Between(
                        new ApiVersion(MembersOf(before, namespaces), earlier),
                        new ApiVersion(MembersOf(after, namespaces), later)
                    )
                )
        );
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

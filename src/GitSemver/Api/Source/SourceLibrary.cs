using GitSemver.Api.CSharp;
using GitSemver.Api.CSharp.Syntax;

namespace GitSemver.Api.Source;

/// <summary>One library's source at one commit. A file is parsed only when one of its types is asked for.</summary>
/// <param name="name">Its package's name.</param>
/// <param name="files">What it compiles.</param>
/// <param name="reader">Reads them.</param>
internal sealed class SourceLibrary(string name, IReadOnlyList<SourceFile> files, SourceReader reader) : TypeCatalog
{
    private readonly Dictionary<string, List<CSharpType>> outermost = [];
    private readonly Dictionary<string, List<CSharpType>> named = [];

    public string Name => name;

    public IReadOnlyList<SourceFile> Files => files;

    /// <summary>The aliases in its project file, with the types that they stand for.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> ProjectAliases { get; init; } = [];

    /// <summary>The C# projects that it references, directly or not.</summary>
    public Lazy<List<SourceLibrary>> References { get; init; } = new(() => []);

    public override bool IsListing => false;

    public override bool IsExperimental => AssemblyFiles.Exists(file => file.IsAssemblyExperimental);

    public IEnumerable<string> ForwardedTypes => AssemblyFiles.SelectMany(file => file.ForwardedTypes);

    /// <summary>Stands for all that bears on the meaning of every file.</summary>
    public string AssemblyContext =>
        IsExperimental + string.Concat(Aliases.OrderBy(alias => alias.Key, StringComparer.Ordinal));

    private List<CSharpFile> AssemblyFiles =>
        field ??= [.. files.Where(file => reader.OutlineOf(file).SpeaksForAssembly).Select(reader.Parse)];

    private Dictionary<string, TypeReference> Aliases =>
        field ??= AssemblyFiles
            .SelectMany(file => file.GlobalAliases)
            .Concat(ProjectAliases.Select(alias => KeyValuePair.Create(alias.Key, CSharpReader.ReadType(alias.Value))))
            .DistinctBy(alias => alias.Key)
            .ToDictionary();

    private ILookup<string, SourceFile> FilesByTypeName =>
        field ??= files
            .SelectMany(file => reader.OutlineOf(file).TypeNames.Distinct(), KeyValuePair.Create)
            .ToLookup(entry => entry.Value, entry => entry.Key);

    private HashSet<string> ValueTypeNames =>
        field ??= [.. files.SelectMany(file => reader.OutlineOf(file).ValueTypeNames)];

    /// <summary>Tells without parsing.</summary>
    public bool MayReachValueType(string typeName) =>
        References.Value.Prepend(this).Any(library => library.ValueTypeNames.Contains(typeName));

    /// <summary>The types of this name that are in no other type, each with all its parts.</summary>
    public List<CSharpType> Outermost(string typeName)
    {
        if (!outermost.TryGetValue(typeName, out var types))
        {
            var parts = DeclarationsNear(typeName).Where(part => part.Name == typeName);
            outermost[typeName] = types = CSharpType.Merge(parts, this);
        }

        return types;
    }

    public override IReadOnlyList<CSharpType> Named(string typeName)
    {
        if (!named.TryGetValue(typeName, out var types))
        {
            var roots = DeclarationsNear(typeName).Where(part => Declares(part, typeName)).Select(part => part.Name);
            var all = roots.Distinct().SelectMany(Outermost).SelectMany(type => type.SelfAndNested());
            named[typeName] = types = [.. all.Where(type => type.Name == typeName)];
        }

        return types;
    }

    public override IReadOnlyList<CSharpType> Reachable(string typeName) =>
        Named(typeName) is [_, ..] own ? own : [.. References.Value.SelectMany(library => library.Named(typeName))];

    protected override TypeReference? GlobalAlias(string alias) => Aliases.GetValueOrDefault(alias);

    private static bool Declares(TypeDeclaration part, string typeName) =>
        part.Name == typeName || part.Nested.Any(nested => Declares(nested, typeName));

    private IEnumerable<TypeDeclaration> DeclarationsNear(string typeName) =>
        FilesByTypeName[typeName].SelectMany(file => reader.Parse(file).Types);
}

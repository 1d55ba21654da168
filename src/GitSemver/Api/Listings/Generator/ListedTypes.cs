using GitSemver.Api.CSharp;
using GitSemver.Api.CSharp.Syntax;

namespace GitSemver.Api.Listings.Generator;

/// <summary>The types of one listing. A piece of its text is parsed only when one of its types is asked for.</summary>
internal sealed class ListedTypes : TypeCatalog
{
    private readonly Dictionary<string, List<CSharpType>> named = [];

    /// <param name="texts">Pieces of C#, each with whole types.</param>
    public ListedTypes(IEnumerable<string> texts)
    {
        Pieces = [.. texts.Select(text => new Piece(text, this))];
        IsExperimental = Pieces.Exists(piece => piece.Outline.SpeaksForAssembly && piece.File.IsAssemblyExperimental);
    }

    public List<Piece> Pieces { get; }

    public override bool IsListing => true;

    public override bool IsExperimental { get; }

    public IEnumerable<CSharpType> ValueTypes =>
        Pieces
            .Where(piece => piece.Outline.ValueTypeNames.Count > 0)
            .SelectMany(piece => piece.Types)
            .Where(type => type.IsValueType && type.IsVisible);

    private ILookup<string, Piece> PiecesByTypeName =>
        field ??= Pieces
            .SelectMany(piece => piece.Outline.TypeNames.Distinct(), KeyValuePair.Create)
            .ToLookup(entry => entry.Value, entry => entry.Key);

    public override IReadOnlyList<CSharpType> Named(string name)
    {
        if (!named.TryGetValue(name, out var types))
        {
            var near = PiecesByTypeName[name].SelectMany(piece => piece.Types);
            named[name] = types = [.. near.Where(type => type.Name == name)];
        }

        return types;
    }

    public sealed class Piece(string text, ListedTypes catalog)
    {
        public string Text => text;

        public FileOutline Outline { get; } = FileOutline.Of(text);

        public CSharpFile File => field ??= CSharpReader.Read("", text);

        /// <summary>The nested ones too.</summary>
        public List<CSharpType> Types =>
            field ??= [.. CSharpType.Merge(File.Types, catalog).SelectMany(type => type.SelfAndNested())];
    }
}

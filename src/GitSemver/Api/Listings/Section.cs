namespace GitSemver.Api.Listings;

/// <summary>Some entries of a listing. They are read when they are first needed, and most never are.</summary>
/// <param name="text">Equal only for sections with the same entries; null where the entries must tell.</param>
/// <param name="read">Gives the entries.</param>
internal sealed class Section(string? text, Func<List<Declaration>> read)
{
    public Section(List<Declaration> declarations)
        : this(null, () => declarations) { }

    public string? Text => text;

    public List<Declaration> Declarations => field ??= read();
}

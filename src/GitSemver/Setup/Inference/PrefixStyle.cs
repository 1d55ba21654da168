using GitSemver.Monorepo.Ecosystems;
using GitSemver.Text;

namespace GitSemver.Setup.Inference;

/// <summary>How a tag prefix is made from a package.</summary>
/// <param name="Ecosystem">Of the package that it was seen on; null for a language that is not known.</param>
/// <param name="Form">Which of the package's names it takes.</param>
/// <param name="Dropped">The start of that name that it leaves out.</param>
/// <param name="Separator">What follows the name.</param>
/// <param name="IsLowered">Whether it is put in lower case.</param>
internal sealed record PrefixStyle(Ecosystem? Ecosystem, int Form, string Dropped, string Separator, bool IsLowered)
{
    public static PrefixStyle Usual(Ecosystem? ecosystem) =>
        new(ecosystem, Form: 0, Dropped: "", ecosystem?.TagSeparator ?? "-v", IsLowered: false);

    /// <summary>Null where the prefix does not name the package.</summary>
    public static PrefixStyle? Of(Package package, string prefix)
    {
        var (word, separator) = Split(prefix);
        var alike = NamesOf(package).FirstOrDefault(name => name.Word.Equals(word, StringComparison.OrdinalIgnoreCase));
        var isLowered = word != alike.Word && !word.Any(char.IsUpper);
        return alike.Word is null ? null : new(package.Ecosystem, alike.Form, alike.Dropped, separator, isLowered);
    }

    /// <summary>The separator is the punctuation at the end, with or without a v after it.</summary>
    public static (string Word, string Separator) Split(string prefix)
    {
        var end = prefix is [.., var before, 'v'] && !char.IsLetterOrDigit(before) ? prefix.Length - 1 : prefix.Length;
        while (end > 0 && !char.IsLetterOrDigit(prefix[end - 1]))
        {
            end--;
        }

        return (prefix[..end], prefix[end..]);
    }

    /// <summary>Each of its names, whole and less its first dotted parts.</summary>
    public static IEnumerable<(int Form, string Dropped, string Word)> NamesOf(Package package) =>
        Forms(package)
            .SelectMany(
                (name, form) =>
                    Enumerable
                        .Range(0, name.Length)
                        .Where(at => at == 0 || name[at - 1] == '.')
                        .Select(at => (form, name[..at], name[at..]))
            );

    public string PrefixFor(Package package)
    {
        var name = Forms(package)[Form] is { Length: > 0 } form ? form : package.Name;
        var word = name.StartsWith(Dropped, StringComparison.Ordinal) ? name[Dropped.Length..] : name;
        return (IsLowered ? word.ToLowerInvariant() : word) + Separator;
    }

    private static string[] Forms(Package package) =>
        [
            package.Name,
            RepoPath.Name(package.Folder),
            package.Folder,
            RepoPath.Name(package.Name),
            package.Name.TrimStart('@').Replace('/', '-'),
        ];
}

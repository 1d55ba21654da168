using System.Text.RegularExpressions;
using GitSemver.Text;

namespace GitSemver.Settings;

/// <summary>What a file says for one key, still as text.</summary>
/// <param name="Key">The key's usual spelling.</param>
/// <param name="Place">The key's <c>file:line</c>.</param>
/// <param name="Folder">The file's folder, from the repository's root.</param>
/// <param name="Items">One for a plain value, any number for a list; null where the key has no value.</param>
internal sealed partial record SettingValue(string Key, string Place, string Folder, IReadOnlyList<SettingItem>? Items)
{
    public bool IsUnset => Items is null;

    /// <summary>The items as a list. People leave out its brackets, as in <c>main, develop</c>.</summary>
    public IEnumerable<SettingItem> Entries =>
        Items is [{ IsAlone: true } only] && ListComma().IsMatch(only.Text)
            ? ListComma().Split(only.Text).Select(text => only with { Text = text.Trim() })
            : Items ?? [];

    public string Text() => Items is [var only] ? only.Text : throw Error($"{Key} takes one value, not a list.");

    public List<string> Texts() =>
        [
            .. Entries.Select(item =>
                item.Text.Length > 0
                    ? item.Text
                    : throw Error($"{Key} has an empty entry. Remove it, or write [] for none.")
            ),
        ];

    /// <summary>The index of the name given; the first is the default.</summary>
    public int Choice(params string[] names) => IsUnset ? 0 : IndexOf(Text(), names);

    public IEnumerable<int> Choices(string[] names) => Texts().Select(text => IndexOf(text, names));

    public bool Flag() =>
        !IsUnset
        && Text().ToLowerInvariant() switch
        {
            "yes" or "on" => true,
            "no" or "off" => false,
            _ => Choice("false", "true") == 1,
        };

    public GitSemverException Wrong(string text, string allowed, string suggestion = "") =>
        GitSemverException.Usage(
            $"{Items?.FirstOrDefault(item => item.Text == text)?.Place ?? Place}: "
                + $"{Key} cannot be {Wording.Quote(text)}.{suggestion} It takes {allowed}."
        );

    public GitSemverException Error(string message) => GitSemverException.Usage($"{Place}: {message}");

    private int IndexOf(string text, string[] names)
    {
        var index = Array.FindIndex(names, name => SettingKey.AreAlike(name, text));
        return index >= 0
            ? index
            : throw Wrong(text, $"{string.Join(", ", names[..^1])} or {names[^1]}", Wording.Suggestion(text, names));
    }

    // A comma in a pattern's set, as in v1.[0,1], parts nothing.
    [GeneratedRegex(@",(?![^\[\]]{0,80}\])")]
    private static partial Regex ListComma();
}

/// <param name="Text">The value.</param>
/// <param name="Place">Its <c>file:line</c>.</param>
/// <param name="Key">What stands before it in a map.</param>
internal sealed record SettingItem(string Text, string Place, string? Key = null)
{
    /// <summary>Whether it is a key's whole value, and in no list.</summary>
    public bool IsAlone { get; init; }
}

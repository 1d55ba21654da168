using GitSemver.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace GitSemver.Settings;

/// <summary>
/// Lays one version.yml over the settings so far. It reads YAML event by event and knows only values, flat lists and
/// flat maps, so neither deep nesting nor aliases can make it work for long.
/// </summary>
internal sealed class SettingsParser
{
    public const int LargestFile = 1024 * 1024;

    private const string QuoteAdvice =
        "Put a value in quotes if it starts with { * & ! @ or %, or holds a colon and a space.";

    private readonly Parser parser;
    private readonly string name,
        folder;
    private readonly Dictionary<string, List<SettingItem>?> anchors = [];

    private SettingsParser(string text, string name, string folder) =>
        (parser, this.name, this.folder) = (new Parser(new StringReader(text)), name, folder);

    /// <param name="settings">The settings so far.</param>
    /// <param name="content">The file's bytes.</param>
    /// <param name="name">What messages call the file.</param>
    /// <param name="folder">The file's folder, from the repository's root.</param>
    public static VersionSettings Apply(VersionSettings settings, byte[] content, string name, string folder)
    {
        if (content.Length > LargestFile)
        {
            throw GitSemverException.Usage(
                $"{name}:1: the file is over 1 MB, far too large for settings. Check that it is the right file."
            );
        }

        var text = Decode(content);
        var tabbed = Array.FindIndex(text.Split('\n'), line =>
            line.TrimStart(' ') is ['\t', ..] && line.Trim() is [not '#', ..]
        );
        if (tabbed >= 0)
        {
            throw GitSemverException.Usage(
                $"{name}:{tabbed + 1}: this line is indented with a tab, which YAML does not allow. Indent with spaces."
            );
        }

        var read = new SettingsParser(text, name, folder).Read(settings with { Files = [.. settings.Files, name] });
        return read.FileThatSets("paths") == name ? read with { ProjectFile = content } : read;
    }

    private static string Decode(byte[] content) =>
        RawText
            .ToUnicode(TextFile.Decode(content).Text)
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n');

    private static bool IsNull(Scalar scalar) =>
        scalar is { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" };

    private VersionSettings Read(VersionSettings settings)
    {
        Dictionary<string, string> sources = new(settings.Sources);
        HashSet<string> given = [];
        var hasMapping = false;
        for (var next = Next(); next is not StreamEnd; next = Next())
        {
            if (next is MappingStart && !hasMapping)
            {
                hasMapping = true;
                for (var start = Next(); start is not MappingEnd; start = Next())
                {
                    var key = KeyOf(start);
                    if (!given.Add(key.Name))
                    {
                        throw Error(
                            start,
                            $"{key.Name} is a duplicate; it is already set at {sources[key.Name]}. Keep one of the two."
                        );
                    }

                    sources[key.Name] = Place(start);
                    settings = key.Apply(
                        settings,
                        new SettingValue(key.Name, Place(start), folder, Items(key, Next(), isInList: false))
                    );
                }
            }
            else if (
                next is not (StreamStart or DocumentStart or DocumentEnd)
                && !(next is Scalar scalar && IsNull(scalar))
            )
            {
                throw Error(
                    next,
                    "expected one set of `key: value` lines, with a space after each colon, such as `bump: minor`."
                );
            }
        }

        return settings with
        {
            Sources = sources,
        };
    }

    private SettingKey KeyOf(ParsingEvent start)
    {
        var word = start is Scalar scalar ? scalar.Value : throw Error(start, "expected a key, such as `bump`.");
        var names = SettingKey.All.Select(key => key.Name);
        return SettingKey.All.FirstOrDefault(key => key.Name == word)
            ?? SettingKey.All.FirstOrDefault(key => SettingKey.AreAlike(key.Name, word))
            ?? throw Error(
                start,
                $"unknown key {Wording.Quote(word)}.{Wording.Suggestion(word, names)} The keys are "
                    + $"{string.Join(", ", names)}."
            );
    }

    private List<SettingItem>? Items(SettingKey key, ParsingEvent start, bool isInList)
    {
        var items = start switch
        {
            Scalar scalar when IsNull(scalar) && !isInList => null,
            Scalar scalar => [new SettingItem(scalar.Value, Place(scalar)) { IsAlone = !isInList }],
            SequenceStart when !isInList => ListItems(key),
            MappingStart when !isInList && key.TakesMap => MapItems(key),
            AnchorAlias alias
                when anchors.TryGetValue(alias.Value.Value, out var named) && (!isInList || named is [_]) => named,
            AnchorAlias => throw Error(start, $"{key.Name} has an alias that names no plain value. {QuoteAdvice}"),
            _ => throw Error(start, $"{key.Name} takes a value or a flat list, with nothing nested. {QuoteAdvice}"),
        };
        if (start is NodeEvent { Anchor.IsEmpty: false } node)
        {
            anchors[node.Anchor.Value] = items;
        }

        return start is NodeEvent { Tag: { IsEmpty: false, IsLocal: true } }
            ? throw Error(start, $"{key.Name} has a YAML tag. {QuoteAdvice}")
            : items;
    }

    private List<SettingItem> ListItems(SettingKey key)
    {
        List<SettingItem> items = [];
        for (var next = Next(); next is not SequenceEnd; next = Next())
        {
            items.AddRange(Items(key, next, isInList: true)!);
        }

        return items;
    }

    private List<SettingItem> MapItems(SettingKey key)
    {
        List<SettingItem> items = [];
        HashSet<string> given = [];
        for (var next = Next(); next is not MappingEnd; next = Next())
        {
            var word = Items(key, next, isInList: true)![0].Text;
            if (!given.Add(word))
            {
                throw Error(next, $"{key.Name} has {Wording.Quote(word)} twice. Keep one of the two.");
            }

            items.Add(Items(key, Next(), isInList: true)![0] with { Key = word });
        }

        return items;
    }

    private ParsingEvent Next()
    {
        var line = parser.Current?.End.Line ?? 1;
        try
        {
            return parser.MoveNext() ? parser.Current! : throw new InvalidOperationException("The file ends too soon.");
        }
        catch (Exception exception) when (YamlValues.IsSyntaxFault(exception))
        {
            line = exception is YamlException { Start.Line: > 0 } located ? Math.Max(line, located.Start.Line) : line;
            throw GitSemverException.Usage(
                $"{name}:{line}: this is not valid YAML ({exception.Message.TrimEnd('.')}). {QuoteAdvice}"
            );
        }
    }

    private string Place(ParsingEvent at) => $"{name}:{at.Start.Line}";

    private GitSemverException Error(ParsingEvent at, string message) =>
        GitSemverException.Usage($"{Place(at)}: {message}");
}

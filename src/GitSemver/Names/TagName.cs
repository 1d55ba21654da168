using System.Text.RegularExpressions;

namespace GitSemver.Names;

/// <summary>A tag's name, read as a version.</summary>
/// <param name="Prefix">What stands before the numbers.</param>
/// <param name="Separator">What parts the numbers: a dot or an underscore.</param>
/// <param name="Numbers">How many numbers the name has.</param>
/// <param name="Version">What the name means.</param>
internal sealed partial record TagName(string Prefix, char Separator, int Numbers, SemanticVersion Version)
{
    /// <summary>
    /// What marks a re-release, which ranks with its release: a fourth number, <c>post1</c> or a letter. Empty for
    /// none.
    /// </summary>
    public string Rerelease { get; init; } = "";

    /// <summary>
    /// Whether it is two numbers and no more, as <c>v1.2</c>, which may be moved from patch to patch.
    /// </summary>
    public bool MayFloat { get; init; }

    /// <summary>
    /// What the name means if its own release is behind it, as <c>3.3</c> is behind <c>3.3a</c>. Null where that
    /// changes nothing.
    /// </summary>
    public TagName? AfterItsRelease { get; init; }

    /// <summary>
    /// Null unless the prefix is followed by at least two numbers, and for a floating name such as <c>2.3.x</c>.
    /// </summary>
    /// <param name="name">The tag's name.</param>
    /// <param name="prefix">Null reads <c>v</c>, <c>V</c> or none.</param>
    /// <param name="releaseSuffixes">The prereleases that mean a release, such as <c>stable</c>.</param>
    public static TagName? Read(string name, string? prefix, IReadOnlyList<string> releaseSuffixes)
    {
        var allowsUnderscores = prefix is { Length: > 0 };
        prefix ??= name is ['v' or 'V', ..] ? name[..1] : "";
        if (!name.StartsWith(prefix, StringComparison.Ordinal))
        {
            return null;
        }

        var text = name.AsSpan(prefix.Length);
        var separator = allowsUnderscores && CountNumbers(text, '_', out _) >= 2 ? '_' : '.';
        var count = CountNumbers(text, separator, out var length);
        var suffix = text[length..].ToString();
        if (count < 2 || IsWildcard(suffix, separator))
        {
            return null;
        }

        var numbers = text[..length].ToString().Replace('_', '.');
        if (!SemanticVersion.TryCoerce(numbers + suffix, out var version))
        {
            return null;
        }

        var tag = new TagName(prefix, separator, count, version)
        {
            MayFloat = count == 2 && suffix.Length == 0,
            Rerelease = count > 3 ? numbers.Split('.', 4)[3] : "",
        };
        return suffix.Length == 0 ? tag : WithoutReleaseSuffix(WithSuffix(tag, numbers, suffix), releaseSuffixes);
    }

    /// <summary>The prefix under which a name would be a version; null where it has no two numbers.</summary>
    public static string? GuessPrefix(string name) =>
        PrefixBeforeNumbers(name, '.', from: 0) ?? PrefixBeforeNumbers(name, '_', from: 1);

    /// <summary>
    /// A typed version, with dots and no <c>v</c>. It may have two numbers, as <c>26.3</c>. Null where it is not valid.
    /// </summary>
    public static string? Normalize(string typed)
    {
        var text = typed is ['v' or 'V', ..] ? typed[1..] : typed;
        var count = CountNumbers(text, '_', out var length);
        if (count < 2)
        {
            count = CountNumbers(text, '.', out length);
        }

        var (numbers, suffix) = (text[..length].Replace('_', '.'), text[length..]);
        return SemanticVersion.TryParse(numbers + (count == 2 ? ".0" : "") + suffix, out _) ? numbers + suffix : null;
    }

    /// <summary>Whether a prerelease begins with a word such as beta, not with a flavour such as alpine.</summary>
    public static bool HasPrereleaseWord(SemanticVersion version) => StartsWithPrereleaseWord(version.Prerelease);

    /// <summary>Whether a version is spelled as Python, Java or Ruby do: <c>1.3.0rc1</c>, <c>1.3.0.CR1</c>.</summary>
    public static bool IsEcosystemSpelling(string text) => Pep440.IsOwnSpelling(text) || IsDottedPrerelease(text);

    public static bool StartsWithPrereleaseWord(string suffix) => PrereleaseWord().IsMatch(suffix);

    /// <summary>What stands before a placeholder such as <c>${version}</c>; null where there is none.</summary>
    public static string? BeforePlaceholder(string prefix) =>
        Placeholder().Match(prefix) is { Success: true } found ? prefix[..found.Index] : null;

    /// <summary>A new tag's name, with its numbers parted by this separator.</summary>
    public static string Spell(string prefix, char separator, string version)
    {
        CountNumbers(version, '.', out var length);
        return prefix + version[..length].Replace('.', separator) + version[length..];
    }

    private static bool IsDottedPrerelease(string text) =>
        CountNumbers(text, '.', out var length) == 3
        && text[length..] is ['.', .. var word]
        && StartsWithPrereleaseWord(word)
        && SemanticVersion.TryParse($"{text[..length]}-{word}", out _);

    private static TagName WithSuffix(TagName tag, string numbers, string suffix)
    {
        if (Post().IsMatch(suffix))
        {
            var rerelease = SemanticVersion.Coerce($"{numbers}.{suffix.TrimStart('.')}");
            return tag with { Version = rerelease, Rerelease = rerelease.Build };
        }

        var hasPrereleaseWord = PrereleaseWord().IsMatch(suffix);
        if (tag.Numbers > 3 && hasPrereleaseWord)
        {
            // v4.2.5.1.rc1 follows v4.2.5, but v1.0.0.0.rc1 comes before any 1.0.0.
            var prerelease = SemanticVersion.Coerce($"0.0.0-{suffix.TrimStart('.', '-')}").Prerelease;
            var before = SemanticVersion.Coerce(numbers).WithPrerelease(prerelease);
            return tag with { Version = before, AfterItsRelease = tag with { Rerelease = tag.Version.Build } };
        }

        if (hasPrereleaseWord && suffix[0] == '.')
        {
            return tag with { Version = SemanticVersion.Coerce($"{numbers}-{suffix[1..]}") };
        }

        if (tag.Numbers <= 3 && Letter().IsMatch(suffix))
        {
            var rerelease = tag.Version.WithPrerelease("").WithBuild(suffix);
            return tag with { AfterItsRelease = tag with { Version = rerelease, Rerelease = suffix } };
        }

        return tag.Numbers > 3 ? tag with { Rerelease = tag.Version.Build } : tag;
    }

    private static TagName WithoutReleaseSuffix(TagName tag, IReadOnlyList<string> suffixes) =>
        tag.Version.IsPrerelease && suffixes.Contains(tag.Version.Prerelease, StringComparer.OrdinalIgnoreCase)
            ? tag with
            {
                Version = tag.Version.WithPrerelease(""),
                AfterItsRelease = null,
            }
            : tag;

    private static bool IsWildcard(string suffix, char separator) =>
        suffix is [var first, 'x' or 'X', .. var rest] && first == separator && rest is "" or ['.' or '-' or '_', ..];

    private static string? PrefixBeforeNumbers(string name, char separator, int from)
    {
        for (var i = from; i < name.Length; i++)
        {
            var startsNumber = i == 0 || !char.IsAsciiDigit(name[i - 1]);
            if (startsNumber && CountNumbers(name.AsSpan(i), separator, out _) >= 2)
            {
                return name[..i];
            }
        }

        return null;
    }

    /// <summary>How many numbers the text starts with, and the length that they take up.</summary>
    private static int CountNumbers(ReadOnlySpan<char> text, char separator, out int length)
    {
        length = 0;
        var count = 0;
        for (var at = 0; at < text.Length && char.IsAsciiDigit(text[at]); at++)
        {
            while (at < text.Length && char.IsAsciiDigit(text[at]))
            {
                at++;
            }

            count++;
            length = at;
            if (at == text.Length || text[at] != separator)
            {
                break;
            }
        }

        return count;
    }

    [GeneratedRegex(
        "^[.-]?(alpha|a|beta|b|rc|c|cr|pr|pre|prerelease|preview|dev|devel|development|m|milestone|"
            + "snapshot|build-snapshot|nightly|canary|next|ea|eap|ctp|candidate|test|experimental|unstable)"
            + "([0-9.+_-]|$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PrereleaseWord();

    [GeneratedRegex(@"^\.?post([0-9.]|$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Post();

    [GeneratedRegex(@"[$#%]?\{|\$[(A-Za-z]|%(?:s|\(|[A-Za-z]+%)|<[%A-Za-z]")]
    private static partial Regex Placeholder();

    // OpenSSL goes on from z to za.
    [GeneratedRegex("^z?[A-Za-z]$")]
    private static partial Regex Letter();
}

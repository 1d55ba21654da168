using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Versioning;

/// <summary>A tag's name, read as a version.</summary>
/// <param name="Prefix">What stands before the numbers.</param>
/// <param name="Version">What the rest means.</param>
/// <param name="HasThreeNumbers">False for a name such as <c>v1.2</c>, which is often moved from patch to patch.</param>
internal sealed record TagName(string Prefix, SemanticVersion Version, bool HasThreeNumbers)
{
    /// <summary>Null unless the prefix is followed by at least two numbers.</summary>
    public static TagName? Read(string name, VersionSettings settings)
    {
        var prefix = settings.TagPrefix ?? (name is ['v' or 'V', ..] ? name[..1] : "");
        if (!name.StartsWith(prefix, StringComparison.Ordinal) || CountNumbers(name.AsSpan(prefix.Length)) is var numbers && numbers < 2
            || !SemanticVersion.TryCoerce(name[prefix.Length..], out var version))
        {
            return null;
        }

        var isRelease = version.IsPrerelease && settings.ReleaseSuffixes.Contains(version.Prerelease, StringComparer.OrdinalIgnoreCase);
        return new TagName(prefix, isRelease ? version.WithPrerelease("") : version, numbers >= 3);
    }

    /// <summary>The prefix under which a name would be a version; null where it has no two numbers.</summary>
    public static string? GuessPrefix(string name)
    {
        for (var i = 0; i < name.Length; i++)
        {
            if (CountNumbers(name.AsSpan(i)) >= 2)
            {
                return name[..i];
            }
        }

        return null;
    }

    /// <summary>Why a tag is not a version tag under these settings.</summary>
    public static string WhyUnread(string name, VersionSettings settings) =>
        Glob.MatchesAny(settings.IgnoreTags, name) ? "it matches ignore-tags"
        : GuessPrefix(name) is not { } prefix ? "a version has at least two numbers, as in v1.2"
        : Read(name, settings) is not null ? "it does not point at a commit"
        : $"it would need `tag-prefix: \"{prefix}\"` in {SettingsFiles.Name}";

    private static int CountNumbers(ReadOnlySpan<char> text)
    {
        var count = 0;
        for (var i = 0; i < text.Length && (char.IsAsciiDigit(text[i]) || (text[i] == '.' && i > 0 && text[i - 1] != '.')); i++)
        {
            count += text[i] != '.' && (i == 0 || text[i - 1] == '.') ? 1 : 0;
        }

        return count;
    }
}

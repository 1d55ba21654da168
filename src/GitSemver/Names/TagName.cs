namespace GitSemver.Names;

/// <summary>A tag's name, read as a version.</summary>
/// <param name="Prefix">What stands before the numbers.</param>
/// <param name="Version">What the rest means.</param>
/// <param name="HasThreeNumbers">
/// False for a name such as <c>v1.2</c>, which is often moved from patch to patch.
/// </param>
internal sealed record TagName(string Prefix, SemanticVersion Version, bool HasThreeNumbers)
{
    /// <summary>Null unless the prefix is followed by at least two numbers.</summary>
    public static TagName? Read(string name, string? prefix, IReadOnlyList<string> releaseSuffixes)
    {
        prefix ??= name is ['v' or 'V', ..] ? name[..1] : "";
        if (!name.StartsWith(prefix, StringComparison.Ordinal))
        {
            return null;
        }

        var numbers = CountNumbers(name.AsSpan(prefix.Length));
        if (numbers < 2 || !SemanticVersion.TryCoerce(name[prefix.Length..], out var version))
        {
            return null;
        }

        var isRelease =
            version.IsPrerelease && releaseSuffixes.Contains(version.Prerelease, StringComparer.OrdinalIgnoreCase);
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

    private static int CountNumbers(ReadOnlySpan<char> text)
    {
        var count = 0;
        for (
            var i = 0;
            i < text.Length && (char.IsAsciiDigit(text[i]) || (text[i] == '.' && i > 0 && text[i - 1] != '.'));
            i++
        )
        {
            count += text[i] != '.' && (i == 0 || text[i - 1] == '.') ? 1 : 0;
        }

        return count;
    }
}

using GitSemver.Text;

namespace GitSemver.Names;

/// <summary>Reads a version as SemVer spells it, or as tags do.</summary>
internal static class TypedVersion
{
    /// <summary>It may have zeros before its numbers, as <c>2027.01.0</c>, or be like <c>1.3.0rc1</c>.</summary>
    /// <param name="text">The version.</param>
    /// <param name="place">Where it came from, to begin the error with.</param>
    public static SemanticVersion Parse(string text, string? place = null)
    {
        var bare = text is ['v' or 'V', .. var rest] ? rest : text;
        if (SemanticVersion.TryParse(bare, out var exact))
        {
            return exact;
        }

        var tag = TagName.Read(text, prefix: null, releaseSuffixes: []);
        var isKnownSpelling =
            SemanticVersion.TryParse(ZeroPadding.Without(bare), out _) || TagName.IsEcosystemSpelling(bare);
        return tag is not null && isKnownSpelling ? tag.Version : VersionText.Parse(text, place);
    }
}

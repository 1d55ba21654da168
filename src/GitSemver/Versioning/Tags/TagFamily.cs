using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Settings;

namespace GitSemver.Versioning.Tags;

/// <summary>The tags that one prefix would read, where the settings in force do not.</summary>
internal sealed record TagFamily(string Prefix, IReadOnlyList<VersionTag> Tags)
{
    private static readonly string[] NeutralWords =
    [
        "",
        "r",
        "rel",
        "release",
        "releases",
        "ver",
        "version",
        "versions",
        "stable",
        "tag",
    ];

    public IEnumerable<VersionTag> Releases => Tags.Where(tag => !tag.Version.IsPrerelease);

    /// <summary>Whether the prefix names no project, as <c>release-</c> and <c>v.</c> do not.</summary>
    public bool IsNeutral => NamesNothing(Prefix);

    /// <summary>
    /// Whether the prefix is of the kind that one of several packages has, as <c>api/v</c> and <c>core@</c> are.
    /// </summary>
    public bool IsOfPackage => !IsNeutral && Prefix.AsSpan().ContainsAny('/', '@');

    public static bool NamesNothing(string prefix) => NeutralWords.Any(word => AreAlike(word, prefix));

    public static List<TagFamily> Unread(IReadOnlyList<Ref> refs, VersionSettings settings, CommitGraph graph)
    {
        List<VersionTag> tags = [];
        foreach (var tag in refs.Where(tag => settings.ReadTag(tag.Name) is null && !settings.Ignores(tag.Name)))
        {
            var reading = TagName.GuessPrefix(tag.Name) is { } prefix
                ? TagName.Read(tag.Name, prefix, settings.ReleaseSuffixes)
                : null;
            if (reading is not null && tag.Peeled is { } id)
            {
                tags.Add(new VersionTag(tag.Name, reading, graph[id]));
            }
        }

        return [.. tags.GroupBy(tag => tag.Reading.Prefix).Select(family => new TagFamily(family.Key, [.. family]))];
    }

    /// <summary>Whether two prefixes differ only in letter case, a <c>v</c> and punctuation at the end.</summary>
    public static bool AreAlike(string left, string right) =>
        Word(left).Equals(Word(right), StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a prefix is another project's, to a project with paths and a prefix of its own.</summary>
    public static bool IsOfNeighbour(string prefix, VersionSettings settings) =>
        settings is { Paths.Count: > 0, TagPrefix: { } own } && !AreAlike(own, prefix);

    private static string Word(string prefix) => prefix.TrimEnd('v', 'V', '.', '-', '_', '/', '@');
}

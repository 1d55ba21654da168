using GitSemver.Git;
using GitSemver.Names;
using GitSemver.Text;
using GitSemver.Text.Templates;

namespace GitSemver.Settings;

/// <summary>One key of version.yml.</summary>
/// <param name="Name">Its usual spelling.</param>
/// <param name="Apply">Lays a file's value over the settings so far.</param>
/// <param name="Show">Its value in force: null, a bool, a string, a list of strings or a map of them.</param>
internal sealed record SettingKey(
    string Name,
    Func<VersionSettings, SettingValue, VersionSettings> Apply,
    Func<VersionSettings, object?> Show
)
{
    private static readonly string[] PolicyNames = ["none", "rc-tags", "even-on-master", "release-branches"];
    private static readonly string[] DirtyNames = ["ignore", "mark", "fail"];
    private static readonly string[] CalendarNames = ["YYYY.MM", "YY.MM", "YYYY.MM.DD"];

    // A key with no value goes back to its default, so that an inner file can undo an outer one.
    public static IReadOnlyList<SettingKey> All { get; } =
    [
        new(
            "policy",
            (s, v) =>
                s with
                {
                    Policy = v.Choices(PolicyNames).Aggregate(Policies.None, (all, index) => all | PolicyAt(index)),
                },
            s => PolicyNames.Where((_, index) => s.Has(PolicyAt(index))).ToList()
        ),
        new(
            "main-branches",
            (s, v) => s with { MainBranches = v.IsUnset ? Defaults.MainBranches : v.Texts() },
            s => s.MainBranches
        ),
        new(
            "release-branch",
            (s, v) => s with { ReleaseBranch = v.IsUnset ? Defaults.ReleaseBranch : ReleaseBranch(v) },
            s => s.ReleaseBranch.ToString()
        ),
        new(
            "channels",
            (s, v) => s with { Channels = Channel.Read(v) },
            s => s.Channels.Select(channel => KeyValuePair.Create(channel.Branches, channel.Label)).ToList()
        )
        {
            TakesMap = true,
        },
        new("tag-prefix", (s, v) => s with { TagPrefix = v.IsUnset ? null : TagPrefix(v) }, s => s.TagPrefix),
        new("tag-suffix", (s, v) => s with { TagSuffix = v.IsUnset ? null : TagSuffix(v) }, s => s.TagSuffix),
        new("ignore-tags", (s, v) => s with { IgnoreTags = v.Texts() }, s => s.IgnoreTags),
        new(
            "release-suffixes",
            (s, v) =>
                s with
                {
                    ReleaseSuffixes = [.. v.Texts().Select(suffix => Prerelease(v, suffix.TrimStart('-'), "stable"))],
                },
            s => s.ReleaseSuffixes
        ),
        new("side-releases", (s, v) => s with { SideReleases = v.Flag() }, s => s.SideReleases),
        new(
            "first-candidate",
            (s, v) => s with { FirstCandidate = v.IsUnset ? Defaults.FirstCandidate : FirstCandidate(v) },
            s => s.FirstCandidate
        ),
        new(
            "bump",
            (s, v) => s with { Bump = v.Choice("patch", "minor") == 0 ? VersionLevel.Patch : VersionLevel.Minor },
            s => s.Bump == VersionLevel.Patch ? "patch" : "minor"
        ),
        new(
            "minor-types",
            (s, v) => s with { MinorTypes = v.IsUnset ? Defaults.MinorTypes : Types(v, takesAny: false) },
            s => s.MinorTypes
        ),
        new(
            "patch-types",
            (s, v) => s with { PatchTypes = v.IsUnset ? Defaults.PatchTypes : Types(v, takesAny: true) },
            s => s.PatchTypes
        ),
        new(
            "initial-features",
            (s, v) =>
                s with
                {
                    InitialFeatures = v.Choice("minor", "patch") == 0 ? VersionLevel.Minor : VersionLevel.Patch,
                },
            s => s.InitialFeatures == VersionLevel.Patch ? "patch" : "minor"
        ),
        new(
            "calendar",
            (s, v) => s with { Calendar = v.IsUnset ? null : (CalendarScheme)v.Choice(CalendarNames) },
            s => s.Calendar is { } scheme ? CalendarNames[(int)scheme] : null
        ),
        new(
            "api-files",
            (s, v) => s with { ApiFiles = new IgnorePatterns(v.Folder, v.Texts()), ApiFilesFolder = v.Folder },
            s => s.ApiFiles.Texts
        ),
        new("api-source", (s, v) => s with { ApiSource = v.Flag(), ApiSourceFolder = v.Folder }, s => s.ApiSource),
        new("api-ignore", (s, v) => s with { ApiIgnore = v.Texts() }, s => s.ApiIgnore),
        new("release-pull-request", (s, v) => s with { ReleasePullRequest = v.Flag() }, s => s.ReleasePullRequest),
        new(
            "version-files",
            (s, v) => s with { VersionFiles = [.. v.Texts().Select(path => FromRoot(v, path))] },
            s => s.VersionFiles
        ),
        new("minimum", (s, v) => s with { Minimum = v.IsUnset ? null : Minimum(v) }, s => s.Minimum?.ToString()),
        new(
            "label",
            (s, v) => s with { Label = v.IsUnset ? Defaults.Label : Prerelease(v, v.Text(), "alpha.0") },
            s => s.Label
        ),
        new("metadata", (s, v) => s with { Metadata = v.IsUnset ? "" : Metadata(v) }, s => s.Metadata),
        AssemblyVersion(AssemblyVersions.AssemblyKey, all => all.Assembly, (all, text) => all with { Assembly = text }),
        AssemblyVersion(AssemblyVersions.FileKey, all => all.File, (all, text) => all with { File = text }),
        AssemblyVersion(
            AssemblyVersions.InformationalKey,
            all => all.Informational,
            (all, text) => all with { Informational = text }
        ),
        new("branch-names", (s, v) => s with { BranchNames = v.Flag() }, s => s.BranchNames),
        new("dirty", (s, v) => s with { Dirty = (DirtyMode)v.Choice(DirtyNames) }, s => DirtyNames[(int)s.Dirty]),
        new("require-tag", (s, v) => s with { RequireTag = v.Flag() }, s => s.RequireTag),
        new(
            "paths",
            (s, v) =>
                s with
                {
                    Paths = [.. v.Texts().Select(path => FromRoot(v, path))],
                    ProjectFolder = v.Texts().Count > 0 ? v.Folder : null,
                },
            s => s.Paths.Count == 0 ? null : s.Paths.Select(RepoPath.Shown).ToList()
        ),
        new(
            "ignore-paths",
            (s, v) => s with { IgnorePaths = new IgnorePatterns(v.Folder, v.Texts()) },
            s => s.IgnorePaths.Texts
        ),
        new("follow-references", (s, v) => s with { FollowReferences = v.Flag() }, s => s.FollowReferences),
    ];

    public bool TakesMap { get; private init; }

    private static VersionSettings Defaults => VersionSettings.Default;

    public static SettingKey Named(string name) => All.Single(key => key.Name == name);

    /// <summary>Whether two words are the same but for letter case, hyphens and underscores.</summary>
    public static bool AreAlike(string left, string right) =>
        Bare(left).Equals(Bare(right), StringComparison.OrdinalIgnoreCase);

    private static SettingKey AssemblyVersion(
        string name,
        Func<AssemblyVersions, string> get,
        Func<AssemblyVersions, string, AssemblyVersions> set
    ) =>
        new(
            name,
            (s, v) =>
                s with
                {
                    AssemblyVersions = set(
                        s.AssemblyVersions,
                        v.IsUnset ? get(AssemblyVersions.Default) : AssemblyVersions.Read(v)
                    ),
                },
            s => get(s.AssemblyVersions)
        );

    private static string Bare(string word) => string.Concat(word.Split('-', '_'));

    private static Policies PolicyAt(int index) => (Policies)((1 << index) >> 1);

    private static ReleaseBranchPattern ReleaseBranch(SettingValue value) =>
        ReleaseBranchPattern.Parse(value.Text()) is { } pattern
        && Ref.IsValidName(pattern.NameOf(new ReleaseLine(1, 0)))
            ? pattern
            : throw value.Wrong(
                value.Text(),
                "a branch name that holds {line} once, as in release/{line}, both numbers apart, as in "
                    + "{major}-{minor}-stable, or the major alone, as in {major}.x"
            );

    private static string TagPrefix(SettingValue value) =>
        Ref.IsValidName(value.Text() + "1.0.0")
            ? value.Text()
            : throw value.Wrong(
                value.Text(),
                "the plain text before the numbers in a tag's name, such as v or api/v; it is not a pattern",
                TagName.BeforePlaceholder(value.Text()) is { } meant ? $" Write `tag-prefix: \"{meant}\"`." : ""
            );

    /// <summary>It may not start like one more number, which would be cut off the version.</summary>
    private static string? TagSuffix(SettingValue value) =>
        value.Text() switch
        {
            "" => null,
            var text when text.TrimStart('.', '_', '-', '+') is [var first, ..]
                && char.IsAsciiLetter(first)
                && Ref.IsValidName("1.0.0" + text) => text,
            var text => throw value.Wrong(text, "the word that ends a release's tag, such as .Final or _P1"),
        };

    private static string Prerelease(SettingValue value, string text, string example) =>
        Prereleases.IsValid(text)
            ? text
            : throw value.Wrong(
                text,
                $"letters, digits and hyphens, in parts between dots and without leading zeros, such as {example}"
            );

    private static string FirstCandidate(SettingValue value) =>
        Prerelease(value, value.Text(), "rc.1") is [.., >= '0' and <= '9'] text && text.Any(char.IsAsciiLetter)
            ? text
            : throw value.Wrong(value.Text(), "a word and the first number, such as rc.1 or rc0");

    private static List<string> Types(SettingValue value, bool takesAny) =>
        value
            .Texts()
            .ConvertAll(type =>
                (takesAny && type == VersionSettings.AnyType)
                || (char.IsAsciiLetter(type[0]) && type.All(c => char.IsAsciiLetterOrDigit(c) || c == '-'))
                    ? type.ToLowerInvariant()
                    : throw value.Wrong(
                        type,
                        "the words that stand before the colon in commits' subjects, such as [feat, fix]"
                    )
            );

    private static SemanticVersion Minimum(SettingValue value)
    {
        var text = value.Text().TrimStart('v', 'V');
        var numbers = text.Split('.');
        var isPlain = numbers.Length <= 3 && numbers.All(number => number.Length > 0 && number.All(char.IsAsciiDigit));
        return isPlain && SemanticVersion.TryCoerce(text, out var version)
            ? version
            : throw value.Wrong(value.Text(), "up to three numbers, such as 2.0");
    }

    private static string Metadata(SettingValue value) =>
        Template.FindMetadataFault(value.Text()) is { } fault ? throw value.Error($"metadata: {fault}") : value.Text();

    private static string FromRoot(SettingValue value, string path)
    {
        if (
            path is ['/' or '\\' or ':' or '!', ..] or [_, ':', ..]
            || path.AsSpan().ContainsAny('*', '?')
            || path.Any(char.IsControl)
        )
        {
            throw value.Wrong(
                path,
                "folders and files relative to this file, without wildcards, such as . or ../common"
            );
        }

        return RepoPath.Resolve(value.Folder, path)
            ?? throw value.Error(
                $"{value.Key}: {Wording.Quote(path)} leads out of the repository. Paths are relative to this file."
            );
    }
}

using GitSemver.Names;
using GitSemver.Text;

namespace GitSemver.Settings;

[Flags]
internal enum Policies
{
    None = 0,
    RcTags = 1,
    EvenOnMaster = 2,
    ReleaseBranches = 4,
}

/// <summary>What a version's numbers are, where they are a date.</summary>
internal enum CalendarScheme
{
    YearMonth,
    ShortYearMonth,
    YearMonthDay,
}

internal enum DirtyMode
{
    Ignore,
    Mark,
    Fail,
}

/// <summary>The settings in force: the defaults, with every version.yml that applies laid over them.</summary>
internal sealed record VersionSettings
{
    /// <summary>Among <see cref="PatchTypes"/>, it stands for every change, with a type or without.</summary>
    public const string AnyType = "*";

    public static VersionSettings Default { get; } = new();

    public Policies Policy { get; init; }

    public IReadOnlyList<string> MainBranches { get; init; } = ["main", "master", "trunk"];

    public ReleaseBranchPattern ReleaseBranch { get; init; } = new("release/", "");

    public IReadOnlyList<Channel> Channels { get; init; } = [];

    /// <summary>Null reads <c>v</c>, <c>V</c> or none.</summary>
    public string? TagPrefix { get; init; }

    /// <summary>Projects with the same one share their tags. An unset prefix reads the tags that v does.</summary>
    public string SharedPrefix => TagPrefix ?? "v";

    /// <summary>What ends a release's tag, such as <c>.Final</c>; null for nothing.</summary>
    public string? TagSuffix { get; init; }

    public IReadOnlyList<string> IgnoreTags { get; init; } = [];

    public IReadOnlyList<string> ReleaseSuffixes { get; init; } = [];

    /// <summary>Whether a release also counts for a long-lived branch that it was tagged beside.</summary>
    public bool SideReleases { get; init; }

    public string FirstCandidate { get; init; } = "rc.1";

    public VersionLevel Bump { get; init; } = VersionLevel.Patch;

    /// <summary>In lower case, as <see cref="PatchTypes"/> are.</summary>
    public IReadOnlyList<string> MinorTypes { get; init; } = ["feat"];

    public IReadOnlyList<string> PatchTypes { get; init; } = ["fix", "perf", "revert"];

    /// <summary>All the types that need a release.</summary>
    public string[] ReleasingTypes => [.. MinorTypes, .. PatchTypes];

    /// <summary>What a feature needs while the major is 0.</summary>
    public VersionLevel InitialFeatures { get; init; } = VersionLevel.Minor;

    /// <summary>Null where the numbers are no date.</summary>
    public CalendarScheme? Calendar { get; init; }

    /// <summary>The files that list the public API.</summary>
    public IgnorePatterns ApiFiles { get; init; } = IgnorePatterns.None;

    /// <summary>The folder of the file that set <see cref="ApiFiles"/>.</summary>
    public string ApiFilesFolder { get; init; } = "";

    /// <summary>Whether the public API is read from the source of the C# libraries.</summary>
    public bool ApiSource { get; init; }

    /// <summary>The folder of the file that set <see cref="ApiSource"/>.</summary>
    public string ApiSourceFolder { get; init; } = "";

    /// <summary>Patterns for the full names that are no part of the public API.</summary>
    public IReadOnlyList<string> ApiIgnore { get; init; } = [];

    public bool ComparesApi => ApiSource || ApiFiles.Texts.Count > 0;

    /// <summary>Whether a pipeline makes a stable release only once its prepared section is merged.</summary>
    public bool ReleasePullRequest { get; init; }

    /// <summary>The files that <c>prepare</c> stamps beside the manifests, from the repository's root.</summary>
    public IReadOnlyList<string> VersionFiles { get; init; } = [];

    public SemanticVersion? Minimum { get; init; }

    public string Label { get; init; } = "alpha.0";

    public string Metadata { get; init; } = "g{ShortSha}";

    public AssemblyVersions AssemblyVersions { get; init; } = AssemblyVersions.Default;

    public bool BranchNames { get; init; }

    public DirtyMode Dirty { get; init; }

    public bool RequireTag { get; init; }

    /// <summary>From the repository's root, with forward slashes. The empty path is the root itself.</summary>
    public IReadOnlyList<string> Paths { get; init; } = [];

    /// <summary>
    /// The folder of the file that set <see cref="Paths"/>, which is the project; null where none did.
    /// </summary>
    public string? ProjectFolder { get; init; }

    /// <summary>The bytes of that file, so that a commit's copy of it need not be parsed.</summary>
    public byte[]? ProjectFile { get; init; }

    public IgnorePatterns IgnorePaths { get; init; } = IgnorePatterns.None;

    public bool FollowReferences { get; init; }

    /// <summary>Whether only some commits count.</summary>
    public bool PicksFiles => Paths.Count > 0 || IgnorePaths.Texts.Count > 0;

    /// <summary>The files that were read, outermost first.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>For each key that a file set, its <c>file:line</c>.</summary>
    public IReadOnlyDictionary<string, string> Sources { get; init; } = new Dictionary<string, string>();

    public bool HasBranchRules => Has(Policies.EvenOnMaster) || Has(Policies.ReleaseBranches);

    public bool LooksAtBranches => HasBranchRules || BranchNames || SideReleases || Channels.Count > 0;

    public bool Has(Policies policy) => (Policy & policy) != 0;

    /// <summary>What builds are called: on a channel, a name that sorts just below its first prerelease.</summary>
    public string LabelIn(string? channel) => channel is null ? Label : channel + ".0";

    /// <summary>What a project hands down to one within it. Its minimum applies only to its own tags.</summary>
    public VersionSettings ForInnerProject(string folder, string? prefix)
    {
        var inherited = this with { IgnorePaths = IgnorePaths.InheritedBy(folder) };
        if (!IsSetByProject("minimum") || (prefix ?? "v") == SharedPrefix)
        {
            return inherited;
        }

        return inherited with
        {
            Minimum = null,
            Sources = Sources.Where(source => source.Key != "minimum").ToDictionary(),
        };
    }

    /// <summary>Whether a key is set by the file that sets <see cref="Paths"/>.</summary>
    public bool IsSetByProject(string key) => FileThatSets(key) is { } file && file == FileThatSets("paths");

    /// <summary>Null where the key has its default.</summary>
    public string? FileThatSets(string key) =>
        Sources.GetValueOrDefault(key) is { } at ? at[..at.LastIndexOf(':')] : null;

    /// <summary>Null where the name is no version under these settings.</summary>
    public TagName? ReadTag(string name)
    {
        var bare = WithoutTagSuffix(name);
        var reading = TagName.Read(bare, TagPrefix, ReleaseSuffixes);

        // The suffix marks one release, however few its numbers.
        return reading is not null && bare.Length < name.Length ? reading with { MayFloat = false } : reading;
    }

    public string WithoutTagSuffix(string name) =>
        TagSuffix is { } suffix && name.EndsWith(suffix, StringComparison.Ordinal) ? name[..^suffix.Length] : name;

    public bool Ignores(string tag) => Glob.MatchesAny(IgnoreTags, tag);
}

namespace GitSemver.Text;

/// <summary>What other tools call our commands, options and variables. Errors use it; nothing accepts these.</summary>
internal static class OtherSpellings
{
    private static readonly (string Ours, string Theirs)[] Commands =
    [
        ("tag", "release publish"),
        ("notes --changelog", "changelog"),
        ("notes", "release-notes"),
        ("version", "get-version current show calculate"),
        ("branch", "prepare-release"),
        ("ci", "cloud buildserver"),
        ("locate", "get-commits"),
        ("init", "install setup"),
        ("list", "tags versions ls"),
        ("list --highest", "latest last"),
        ("check", "lint verify"),
        ("explain", "status why"),
    ];

    // An underscore stands for the option's value, where that has to change its form.
    private static readonly (string Ours, string Theirs)[] Options =
    [
        ("--output json", "json"),
        ("--format {_}", "showvariable show-variable variable"),
        ("--pre alpha", "alpha"),
        ("--pre beta", "beta"),
        ("--pre rc", "rc"),
        ("--pre", "preid prerelease pre-release"),
        ("--dry-run", "noop dryrun"),
        ("--metadata", "build-metadata"),
        ("-C", "targetpath project path cwd"),
        ("config", "showconfig"),
        ("explain", "verbose diag"),
        ("_", "bump increment release-as"),
        ("major", "major"),
        ("minor", "minor"),
        ("patch", "patch"),
    ];

    private static readonly (string Ours, string Theirs)[] Variables =
    [
        ("{SemVer}", "NuGetVersion NuGetVersionV2 NuGetPackageVersion NpmPackageVersion PackageVersion SemVer2"),
        ("{Version}", "FullSemVer MinVerVersion"),
        ("{Major}.{Minor}.{Patch}", "MajorMinorPatch SimpleVersion"),
        ("{Major}.{Minor}", "MajorMinor MajorMinorVersion"),
        ("{Height}", "CommitsSinceVersionSource VersionHeight GitVersionHeight Distance"),
        ("{Prerelease}", "PreReleaseTag"),
        ("{AssemblyVersion}", "AssemblySemVer"),
        ("{FileVersion}", "AssemblySemFileVer AssemblyFileVersion"),
        ("{InformationalVersion}", "AssemblyInformationalVersion"),
        ("{Branch}", "BranchName"),
        ("{Sha}", "GitCommitId Commit Hash"),
        ("{ShortSha}", "GitCommitIdShort"),
    ];

    public static IEnumerable<(string Ours, string Theirs)> AllCommands => Pairs(Commands);

    public static IEnumerable<(string Ours, string Theirs)> AllOptions => Pairs(Options);

    public static IEnumerable<(string Ours, string Theirs)> AllVariables => Pairs(Variables);

    /// <summary>Our spelling of a word in any letter case; null where the table lacks it.</summary>
    public static string? Ours(this IEnumerable<(string Ours, string Theirs)> table, string word) =>
        table.FirstOrDefault(pair => pair.Theirs.Equals(word, StringComparison.OrdinalIgnoreCase)).Ours;

    private static IEnumerable<(string, string)> Pairs((string Ours, string Theirs)[] rows) =>
        rows.SelectMany(row => row.Theirs.Split(' ').Select(word => (row.Ours, word)));
}

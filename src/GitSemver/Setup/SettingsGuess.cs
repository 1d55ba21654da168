using GitSemver.Names;
using GitSemver.Settings;

namespace GitSemver.Setup;

/// <summary>The settings that fit a repository's existing tags and branches.</summary>
internal static class SettingsGuess
{
    private static readonly string[] ReleaseWords = ["stable", "final", "release", "ga", "rtm"];
    private static readonly string[] MainWords = ["default", "develop", "development", "dev", "unstable", "mainline"];
    private static readonly string[] ReleaseBranchWords = ["rel", "stable", "support", "maint", "branch", "version"];

    /// <param name="tags">The names of all tags.</param>
    /// <param name="branches">The names of all branches, local and remote.</param>
    /// <param name="current">The branch checked out.</param>
    /// <param name="folder">
    /// The working folder's name where it is not the root, to choose among several projects' tags.
    /// </param>
    public static VersionSettings From(
        IReadOnlyList<string> tags,
        IReadOnlyList<string> branches,
        string? current,
        string? folder
    )
    {
        var settings = VersionSettings.Default with { TagPrefix = Prefix(tags, folder) };
        var prereleases = tags.Select(name => settings.ReadTag(name)?.Version)
            .OfType<SemanticVersion>()
            .Where(version => version.IsPrerelease)
            .ToList();
        var pattern = ReleaseBranch(branches);
        var others = branches.Where(name => pattern?.LineOf(name) is null).ToList();
        var main = others.Exists(settings.IsMain)
            ? null
            : MainWords.FirstOrDefault(others.Contains)
                ?? (others.Count == 1 ? others[0] : others.Find(name => name == current));
        return settings with
        {
            Policy = pattern is null ? Policies.None : Policies.ReleaseBranches,
            ReleaseBranch = pattern ?? settings.ReleaseBranch,
            MainBranches = main is null ? settings.MainBranches : [main],
            ReleaseSuffixes =
            [
                .. ReleaseWords.Where(word =>
                    prereleases.Exists(version => version.Prerelease.Equals(word, StringComparison.OrdinalIgnoreCase))
                ),
            ],
            FirstCandidate = FirstCandidate(prereleases) ?? settings.FirstCandidate,
        };
    }

    private static string? Prefix(IReadOnlyList<string> tags, string? folder)
    {
        var prefixes = tags.Select(TagName.GuessPrefix)
            .OfType<string>()
            .Select(prefix => prefix is "V" or "" ? "v" : prefix)
            .ToList();
        var own = prefixes.FindAll(prefix =>
            folder is not null && prefix.Contains(folder, StringComparison.OrdinalIgnoreCase)
        );
        return Commonest(own.Count > 0 ? own : prefixes) is { } commonest and not "v" ? commonest : null;
    }

    /// <summary>How the latest release that had candidates spelled its first.</summary>
    private static string? FirstCandidate(List<SemanticVersion> prereleases)
    {
        var candidates = prereleases.Where(version =>
            Prereleases.AreOfOneKind(version.Prerelease, "rc") && char.IsAsciiDigit(version.Prerelease[^1])
        );
        if (
            candidates.GroupBy(version => version.NextPatch()).MaxBy(group => group.Key)?.Min()?.Prerelease
            is not { } first
        )
        {
            return null;
        }

        var word = first.TrimEnd("0123456789".ToCharArray());
        return first[word.Length..] is "0" or "00" or "01" ? first : word + "1";
    }

    private static ReleaseBranchPattern? ReleaseBranch(IReadOnlyList<string> branches) =>
        Commonest(branches.Select(TextBeforeLine).OfType<string>()) is { } commonest
            ? new ReleaseBranchPattern(commonest, "")
            : null;

    /// <summary>Null where the name is not like a release branch's.</summary>
    private static string? TextBeforeLine(string branch)
    {
        if (
            TagName.GuessPrefix(branch)?.TrimEnd('v', 'V') is not { } before
            || new ReleaseBranchPattern(before, "").LineOf(branch) is null
        )
        {
            return null;
        }

        return
            before.Length == 0
            || ReleaseBranchWords.Any(word => before.StartsWith(word, StringComparison.OrdinalIgnoreCase))
            ? before
            : null;
    }

    private static string? Commonest(IEnumerable<string> words) =>
        words.GroupBy(word => word).MaxBy(group => group.Count())?.Key;
}

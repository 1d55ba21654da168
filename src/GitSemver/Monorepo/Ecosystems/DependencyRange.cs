using System.Text.RegularExpressions;

namespace GitSemver.Monorepo.Ecosystems;

/// <summary>The versions of another package that a manifest takes.</summary>
/// <param name="Text">As it is written.</param>
/// <param name="AsNpm">The same in npm's spelling.</param>
internal sealed partial record DependencyRange(string Text, string AsNpm)
{
    /// <summary>One that is replaced whenever its package is published, as pnpm's <c>workspace:^</c> is.</summary>
    public static DependencyRange Provisional { get; } = new("<0.0.0-0", "<0.0.0-0");

    public bool IsExact => SemanticVersion.TryParse(AsNpm.Trim().TrimStart('=', 'v', ' '), out _);

    /// <summary>The first of the versions that do not break with this one.</summary>
    public static SemanticVersion StartOfMajor(SemanticVersion version) =>
        version.Truncate(version.Major.IsZero ? VersionLevel.Minor : VersionLevel.Major);

    /// <summary>What cannot be read is given the benefit of the doubt.</summary>
    public bool Admits(string? version) =>
        !SemanticVersion.TryParse(version, out var parsed)
        || !VersionRange.TryParse(AsNpm, RangeSyntax.Npm, out var wanted)
        || wanted.Matches(parsed);

    /// <summary>
    /// An operator with one version keeps its operator. Any other range stays for as long as it takes the version.
    /// </summary>
    public string MovedTo(string version)
    {
        if (OneVersion().IsMatch(AsNpm) && Operator().Match(Text) is { Success: true } start)
        {
            return start.Value + version;
        }

        return Admits(version) ? Text : (OneMinor().IsMatch(Text) ? "~" : "^") + version;
    }

    /// <summary>A peer range is a promise to users, so it gives up no version that it can keep.</summary>
    public string WidenedTo(string version)
    {
        if (!IsExact && Admits(version))
        {
            return Text;
        }

        var start = SemanticVersion.TryParse(version, out var parsed) ? $"^{StartOfMajor(parsed)}" : null;
        return !IsExact && start is not null && new DependencyRange(start, start).Admits(version)
            ? start
            : MovedTo(version);
    }

    [GeneratedRegex(@"^\s*(?:(?:\^|~|>?=)\s*v?[0-9]+(?:\.[0-9]+){0,2}|v?[0-9]+\.[0-9]+\.[0-9]+)(?:[-+][\w.+-]+)?\s*$")]
    private static partial Regex OneVersion();

    [GeneratedRegex(@"^\s*(?:\^|~|>?=)?\s*")]
    private static partial Regex Operator();

    [GeneratedRegex(@"^(?:~|[0-9]+\.[0-9]+(?:\.[xX*])?$)")]
    private static partial Regex OneMinor();
}

using GitSemver.Names;

namespace GitSemver.Settings;

/// <summary>Branches whose releases are prereleases.</summary>
/// <param name="Branches">A glob for their names.</param>
/// <param name="Label">The prereleases' word, such as <c>beta</c>.</param>
internal sealed record Channel(string Branches, string Label)
{
    /// <summary>From a map of globs to labels, or from a list of names that are their own labels.</summary>
    public static List<Channel> Read(SettingValue value) => [.. value.Entries.Select(item => Read(item, value))];

    /// <summary>
    /// Whether a prerelease may follow another of the same version, however their labels sort. It may where either is
    /// a channel's, unless the earlier one is a candidate.
    /// </summary>
    public static bool MayFollow(SemanticVersion later, SemanticVersion earlier, VersionSettings settings) =>
        later.IsPrerelease
        && earlier.IsPrerelease
        && later.NextPatch() == earlier.NextPatch()
        && (IsOfAny(earlier, settings) || IsOfAny(later, settings))
        && !Prereleases.HaveSameLabel(earlier.Prerelease, later.Prerelease)
        && !Prereleases.IsCandidate(earlier, settings.FirstCandidate);

    /// <summary>Whether a version is a prerelease with some channel's label.</summary>
    public static bool IsOfAny(SemanticVersion version, VersionSettings settings) =>
        settings.Channels.Any(channel => Prereleases.HaveSameLabel(version.Prerelease, channel.Label));

    private static Channel Read(SettingItem item, SettingValue value)
    {
        // A number at the end would be taken for the prerelease's counter.
        if (Prereleases.IsValid(item.Text) && !char.IsAsciiDigit(item.Text[^1]))
        {
            return new Channel(item.Key ?? item.Text, item.Text);
        }

        throw value.Wrong(
            item.Text,
            "labels made of letters, digits and hyphens, with no digit at the end. Where a branch's name is no such "
                + "label, give it one, as in {next: beta, 'preview/*': preview}"
        );
    }
}

using System.Text.RegularExpressions;
using GitSemver.Names;
using GitSemver.Releasing.Planning;
using GitSemver.Settings;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Setup.Inference;

/// <summary>Works out what the parts of the tags mean: their last word, their dates and their candidates.</summary>
internal static partial class SpellingInference
{
    private const int RecentReleases = 3;
    private const int RecentDates = 5;

    private static readonly CalendarScheme[] Schemes =
    [
        CalendarScheme.YearMonthDay,
        CalendarScheme.YearMonth,
        CalendarScheme.ShortYearMonth,
    ];

    private static readonly string[] ReleaseWords = ["stable", "final", "release", "ga", "rtm"];

    public static Proposal AddTo(Proposal proposal, CloneFacts clone)
    {
        List<VersionTag> NewestFirst(VersionSettings settings) =>
        [
            .. new VersionTags(clone.Refs, settings, clone.Graph).ReadByName
                .Where(tag => tag.IsOnCommit)
                .OrderByDescending(tag => tag.Commit.Time)
                .ThenByDescending(tag => tag.Version),
        ];

        proposal = WithSuffix(proposal, NewestFirst(proposal.Settings));
        proposal = WithPrereleaseWords(proposal, NewestFirst(proposal.Settings));
        return WithCalendar(proposal, NewestFirst(proposal.Settings));
    }

    private static Proposal WithSuffix(Proposal proposal, List<VersionTag> tags)
    {
        // Of one release's tags the plainest counts: 1.2 before 1.2-alpine, and _P1 before _P2.
        var recent = tags.Select(tag => (tag.Name, Parts: NumbersAndEnding().Match(tag.BareName).Groups))
            .Select(tag => (tag.Name, Numbers: tag.Parts["numbers"].Value, Ending: tag.Parts["ending"].Value))
            .Where(tag => !TagName.StartsWithPrereleaseWord(tag.Ending.TrimStart('_')))
            .GroupBy(tag => tag.Numbers)
            .Select(alike => alike.OrderBy(tag => tag.Ending, StringComparer.Ordinal).First())
            .Take(RecentReleases)
            .ToList();
        if (proposal.IsSettled("tag-suffix") || recent is not [var (name, _, ending), ..] || !Word().IsMatch(ending))
        {
            return proposal;
        }

        // Unless a dot or an underscore sets the word off, one tag alone is more likely a prerelease.
        var count = recent.Count(tag => tag.Ending == ending);
        var isHabit = count > 1 || (recent.Count == 1 && ending[0] is '.' or '_');
        var label = ending.TrimStart('-');
        var isChannel = proposal.Settings.Channels.Any(channel => Prereleases.HaveSameLabel(label, channel.Label));
        return isHabit && !isChannel
            ? proposal.With("tag-suffix", proposal.Settings with { TagSuffix = ending }, $"releases end so, as {name}")
            : proposal;
    }

    private static Proposal WithCalendar(Proposal proposal, List<VersionTag> tags)
    {
        var releases = tags.FindAll(tag => !tag.Version.IsPrerelease);
        if (proposal.IsSettled("calendar"))
        {
            return proposal;
        }

        foreach (var scheme in Schemes)
        {
            // A patch keeps its release's month, however late it comes. One short year may be chance.
            var judged = releases
                .Where(tag => scheme == CalendarScheme.YearMonthDay || !IsPatch(tag, tags))
                .Take(RecentDates)
                .ToList();
            var dated = judged.FindAll(tag => IsDated(tag, scheme));
            var least = scheme == CalendarScheme.ShortYearMonth ? 2 : 1;
            if (dated.Count >= least && dated.Count * 2 > judged.Count)
            {
                var reason = $"releases such as {dated[0].Name} are named for their dates";
                return proposal.With("calendar", proposal.Settings with { Calendar = scheme }, reason);
            }
        }

        return proposal;
    }

    private static bool IsPatch(VersionTag tag, List<VersionTag> tags) =>
        tags.Exists(other =>
            !other.Version.IsPrerelease
            && other.Version < tag.Version
            && ReleaseLine.Of(tag.Version).Contains(other.Version)
        );

    /// <summary>A tag may be made some days before or after its commit's date.</summary>
    private static bool IsDated(VersionTag tag, CalendarScheme scheme)
    {
        // No counter is padded as 2023.06.09 is, so that is a date whenever its commit was made.
        if (scheme == CalendarScheme.YearMonthDay && PaddedDate().IsMatch(tag.BareName))
        {
            return true;
        }

        const int Day = 24 * 60 * 60;
        var (slack, level) = scheme == CalendarScheme.YearMonthDay ? (2, VersionLevel.Patch) : (14, VersionLevel.Minor);
        var numbers = tag.Version.Truncate(level);
        return Enumerable
            .Range(-slack, (2 * slack) + 1)
            .Any(days => ReleaseCalendar.DateOf(tag.Commit.Time + (days * Day), scheme) == numbers);
    }

    private static Proposal WithPrereleaseWords(Proposal proposal, List<VersionTag> tags)
    {
        var prereleases = tags
            .Select(tag => proposal.Settings.ReadTag(tag.Name)?.Version)
            .OfType<SemanticVersion>()
            .Where(version => version.IsPrerelease)
            .ToList();
        var words = Array.FindAll(ReleaseWords, word =>
            prereleases.Exists(version => version.Prerelease.Equals(word, StringComparison.OrdinalIgnoreCase))
        );
        if (words.Length > 0)
        {
            proposal = proposal.With(
                "release-suffixes",
                proposal.Settings with
                {
                    ReleaseSuffixes = words,
                },
                $"some tags end in -{words[0]}, which marks a release"
            );
        }

        return FirstCandidate(prereleases) is { } first
            ? proposal.With(
                "first-candidate",
                proposal.Settings with
                {
                    FirstCandidate = first,
                },
                "the latest release with candidates spelled them so"
            )
            : proposal;
    }

    /// <summary>How the latest release that had candidates spelled its first.</summary>
    private static string? FirstCandidate(List<SemanticVersion> prereleases)
    {
        var candidates = prereleases.Where(version =>
            Prereleases.HaveSameLabel(version.Prerelease, "rc") && char.IsAsciiDigit(version.Prerelease[^1])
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

    [GeneratedRegex("^(?<numbers>[0-9]+(?:[._][0-9]+)*)(?<ending>.*)$")]
    private static partial Regex NumbersAndEnding();

    [GeneratedRegex(@"^20[0-9]{2}\.(?:0[1-9]\.(?:0[1-9]|[12][0-9]|3[01])|1[0-2]\.0[1-9])$")]
    private static partial Regex PaddedDate();

    // Python's post1 and a bare letter mark re-releases, and a counter after a dot is a prerelease's.
    [GeneratedRegex(@"^(?![A-Za-z]$)[._+-]?(?!post)[A-Za-z][A-Za-z0-9]*$")]
    private static partial Regex Word();
}

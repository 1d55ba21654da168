using System.Numerics;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;

namespace GitSemver.Releasing.Planning;

/// <summary>What the <c>calendar</c> setting makes of one commit's release. The clock has no say.</summary>
/// <param name="Scheme">The setting.</param>
/// <param name="Today">The commit's date in UTC, as a version.</param>
/// <param name="KeepsLine">Whether the branch releases a line of its own, which time does not move.</param>
/// <param name="Line">That line, where the branch's name or the policy tells it.</param>
internal sealed record ReleaseCalendar(CalendarScheme Scheme, SemanticVersion Today, bool KeepsLine, ReleaseLine? Line)
{
    public bool HasDays => Scheme == CalendarScheme.YearMonthDay;

    /// <summary>Null without the setting.</summary>
    public static ReleaseCalendar? Of(BuildFacts facts, SemanticVersion? baseVersion)
    {
        if (facts.Settings.Calendar is not { } scheme)
        {
            return null;
        }

        var today = DateOf(facts.Commit.Time, scheme);
        var branch = BranchDescription.Of(BranchRoles.NameOf(facts), facts.Settings);
        var isOfLine = branch.Role is RoleKind.Release or RoleKind.Maintenance;

        // Numbers far ahead are more likely a ticket's.
        var named = isOfLine && branch.NamedLine?.Major <= today.Major + 1 ? branch.NamedLine : null;
        var line = facts.Rules.Line ?? named;
        var keepsLine = line is not null || isOfLine || (branch.Role is null && IsOlderLine(facts, baseVersion));
        return new ReleaseCalendar(scheme, today, keepsLine, line);
    }

    /// <summary>After 2023.08.31, no tag may show how a day is padded. It is then padded as the month is.</summary>
    public static List<string> WithPaddingModel(CalendarScheme? scheme, List<string> tagNames) =>
        scheme == CalendarScheme.YearMonthDay && tagNames.Exists(name => ZeroPadding.Without(name).Length < name.Length)
            ? [.. tagNames, "2001.01.01"]
            : tagNames;

    /// <summary>The release itself, or the date where that is later and the branch may go there.</summary>
    public SemanticVersion Raise(SemanticVersion release)
    {
        if (KeepsLine && Line?.Contains(Today) != true)
        {
            return Line?.StartsAfter(release) == true ? FirstOfMonth(Line.Major, Line.Minor ?? 1) : release;
        }

        if (release <= Today)
        {
            return Today;
        }

        // A minor step from December.
        return release.Minor > 12 && !KeepsLine ? FirstOfMonth(release.Major + 1, 1) : release;
    }

    /// <summary>Whether its numbers can be read as a date no later than next year.</summary>
    public bool IsDate(SemanticVersion version)
    {
        if (version.Major > Today.Major + 1 || version.Minor < 1 || version.Minor > 12)
        {
            return false;
        }

        var year = Math.Clamp((int)version.Major, 1, 9999);
        return !HasDays || (version.Patch >= 1 && version.Patch <= DateTime.DaysInMonth(year, (int)version.Minor));
    }

    public static SemanticVersion DateOf(long seconds, CalendarScheme scheme)
    {
        var latest = DateTimeOffset.MaxValue.ToUnixTimeSeconds();
        var date = DateTimeOffset.FromUnixTimeSeconds(Math.Clamp(seconds, 0, latest));
        return scheme switch
        {
            CalendarScheme.ShortYearMonth => new(Math.Max(date.Year - 2000, 0), date.Month, 0),
            CalendarScheme.YearMonthDay => new(date.Year, date.Month, date.Day),
            _ => new(date.Year, date.Month, 0),
        };
    }

    /// <summary>A branch with releases of its own, which another branch has left behind.</summary>
    private static bool IsOlderLine(BuildFacts facts, SemanticVersion? baseVersion) =>
        facts.Releases.Any(tag => tag.Version > baseVersion) && BranchRoles.Of(facts).Kind == RoleKind.OtherLine;

    private SemanticVersion FirstOfMonth(BigInteger year, BigInteger month) => new(year, month, HasDays ? 1 : 0);
}

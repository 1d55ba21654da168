using GitSemver.Releasing.Planning;
using GitSemver.Text.Diagnostics;

namespace GitSemver.Releasing.Checks;

/// <summary>Under <c>calendar</c>, a version that is worked out must be a true date.</summary>
internal static class CalendarCheck
{
    /// <summary>Lower numbers are from before the calendar was taken up.</summary>
    private const int FirstYear = 1970;

    public static IEnumerable<Message> Find(PlannedRelease release, ProjectDraft draft)
    {
        // With no bump, a footer has named it.
        if (release.Bump is null || draft.Facts.Rules.Calendar is not { } calendar)
        {
            yield break;
        }

        var version = release.Version.Truncate(VersionLevel.Patch);
        var sameDay = calendar.HasDays && !release.Version.IsPrerelease
            ? draft.Facts.Rules.Taken.Where(taken => IsFromToday(taken, calendar) && taken < version).Min()
            : null;
        if (sameDay is not null)
        {
            yield return $"{sameDay} is released already, and this commit's date is {calendar.Today}. Under "
                + "`calendar: YYYY.MM.DD` a day has one release. Release a commit of a later day, or name the version. "
                + "`calendar: YYYY.MM` allows any number.";
        }

        var mustBeDate = !calendar.KeepsLine || (calendar.HasDays && version.Major >= FirstYear);
        if (mustBeDate && !calendar.IsDate(version))
        {
            yield return $"The next version would be {version}, which is no date for a commit of {calendar.Today}. "
                + $"Name the version, or make {draft.Facts.Build.Settings.Sources["calendar"]} fit the tags.";
        }
    }

    private static bool IsFromToday(SemanticVersion taken, ReleaseCalendar calendar) =>
        !taken.IsPrerelease && taken >= calendar.Today && calendar.IsDate(taken);
}

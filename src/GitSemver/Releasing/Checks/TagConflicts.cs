using GitSemver.Git.History;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Settings;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Checks;

/// <summary>Finds the tags elsewhere that make a release from this commit a mistake.</summary>
internal static class TagConflicts
{
    public static Message NameIt => "name the version or the bump, as in " + Message.Command("tag patch");

    /// <summary>A job that ran late must not tag an older commit at or above a newer one.</summary>
    public static IEnumerable<Message> LaterCommitIsTagged(PlannedRelease release, ProjectDraft draft)
    {
        if (LaterReleases.NotAbove(release.Version, draft.Facts) is { } later)
        {
            yield return $"{later.Name} is on a later commit, {later.Commit}, which holds this one. {release.Version} "
                + "here would give the older code a version that is no lower. Release from the newest commit; in a "
                + "pipeline, --if-needed lets a late job end quietly.";
        }
    }

    /// <summary>A stale branch would release without what its upstream has released.</summary>
    public static IEnumerable<Message> UpstreamIsAhead(PlannedRelease _, ProjectDraft draft)
    {
        if (draft.Changes is { } changes && LaterReleases.OnUpstream(changes.Last, draft.Facts) is { } later)
        {
            yield return $"{draft.Facts.Snapshot.Upstream!.Name} holds {later.Name}, which HEAD lacks. "
                + "Pull first, or name the version.";
        }
    }

    /// <summary>The bump leads to a release that no commit asks for, and nobody has chosen it.</summary>
    public static IEnumerable<Message> VersionIsInvented(PlannedRelease release, ProjectDraft draft) =>
        !IsChosen(draft) && WhyInvented(release, draft) is { } why ? [why] : [];

    /// <summary>The same, where a bump or a label was chosen.</summary>
    public static IEnumerable<Message> ChosenVersionIsInvented(PlannedRelease release, ProjectDraft draft) =>
        IsChosen(draft) && WhyInvented(release, draft) is { } why ? [why + $" Going on with {release.Version}."] : [];

    /// <summary>Where releases have a prefix that nobody has set, the commits would ask for a first release.</summary>
    public static IEnumerable<Message> ReleasesAreNotRead(PlannedRelease release, ProjectDraft draft)
    {
        var build = draft.Facts.Build;
        if (draft.Facts.Calculation.Base is not null || build.Settings.TagPrefix is not null)
        {
            yield break;
        }

        var families = TagFamily.Unread(build.Tags.Refs, build.Settings, build.Clone.Graph);
        if (families.MaxBy(family => family.Releases.Count())?.Releases.MaxBy(tag => tag.Version) is { } unread)
        {
            yield return $"This would be the first release, but there is {unread.Name}. If that is this project's, set "
                + $"`tag-prefix: \"{unread.Reading.Prefix}\"` in {SettingsFiles.Name}. If not, make the first by hand: "
                + Message.Command($"tag {release.Version}")
                + ".";
        }
    }

    private static bool IsChosen(ProjectDraft draft) =>
        draft.Request.Bump is not null || draft.Facts.LabelFor(draft.Request) is not null;

    private static Message? WhyInvented(PlannedRelease release, ProjectDraft draft)
    {
        if (release.Wanted is not { } wanted || draft is not { Changes.Last: var last, Required: { } required })
        {
            return null;
        }

        return NoReleaseIsContained(last, draft.Facts.Build)
            ?? TakenElsewhere(wanted, draft.Facts.Build)
            ?? (draft.Request.Bump is null ? BreakIsReleasedElsewhere(last, required, draft.Facts) : null);
    }

    /// <summary>After a rewritten history, or on an orphan branch, the commits would ask for a first release.</summary>
    private static Message? NoReleaseIsContained(LastRelease last, BuildFacts build)
    {
        var containsNone = last.Tag is null && last.Cut?.Fork is null;
        if (!containsNone || build.Releases.Where(tag => tag.IsOnCommit).MaxBy(tag => tag.Version) is not { } highest)
        {
            return null;
        }

        return $"The repository has releases, up to {highest.Name}, but HEAD holds none of them. Merge that tag, or "
            + "name the version, as in "
            + Message.Command($"tag {highest.Version.NextMinor()}")
            + ".";
    }

    /// <summary>Stepping past a taken minor or major release would invent one that no commit asks for.</summary>
    private static Message? TakenElsewhere(SemanticVersion wanted, BuildFacts build)
    {
        var taken = wanted.Patch.IsZero
            ? build.Tags.WithoutAliases.FirstOrDefault(tag => tag.Version.CompareTo(wanted) == 0)
            : null;
        if (taken is null || !taken.IsOnCommit || RangeWalk.Reaches(build.Commit, taken.Commit))
        {
            return null;
        }

        return $"The commits ask for {wanted}, but {taken.Name} is on a commit that HEAD does not hold, {taken.Commit}."
            + " Merge that tag, or "
            + NameIt
            + ".";
    }

    /// <summary>Under release-branches, a major that was amended away still cuts its line.</summary>
    private static Message? BreakIsReleasedElsewhere(LastRelease last, RequiredBump required, ReleaseFacts facts)
    {
        var first = last.Cut?.Line.First;
        if (required is not { Level: ChangeLevel.Major, DecidedBy.Count: > 0 } || first is not { Minor.IsZero: true })
        {
            return null;
        }

        var major = facts.Build.Releases.FirstOrDefault(tag => tag.Version.CompareTo(first) == 0 && tag.IsOnCommit);
        if (major is null)
        {
            return null;
        }

        string SubjectOf(Commit commit) => facts.Reader.MessageOf(commit).Subject;
        var released = RangeWalk.Since(major.Commit, facts.Build.Commit).Select(SubjectOf).ToHashSet();
        if (!required.DecidedBy.All(change => released.Contains(SubjectOf(change.Commit))))
        {
            return null;
        }

        return $"The commits ask for a major release, but {major.Name}, which HEAD does not hold, has the same "
            + "breaking change. Merge that tag, or "
            + NameIt
            + ".";
    }
}

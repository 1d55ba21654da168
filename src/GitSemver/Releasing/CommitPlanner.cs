using GitSemver.Git.History;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Notes;
using GitSemver.Releasing.Planning;

namespace GitSemver.Releasing;

/// <summary>A project's changelog in a release's commit. It has no content where it stays as it is.</summary>
internal sealed record PlannedChangelog(string Path, byte[]? Content, bool IsNamed);

/// <summary>Words a release's commit: its changelogs and its message. It writes nothing.</summary>
internal static class CommitPlanner
{
    /// <param name="plan">A project that is to be released.</param>
    /// <param name="request">What was asked for.</param>
    /// <param name="edited">The commit of a proposal that this one replaces, if people have edited that.</param>
    public static PlannedChangelog ChangelogOf(ProjectPlan plan, ReleaseRequest request, Commit? edited)
    {
        var build = plan.Build;
        var changelog = Changelog.Of(build, build.Commit);
        var old = UntaggedIn(changelog, plan);
        var body = BodyOf(plan.ReadContent(), changelog, plan) + plan.Reason?.AsNotesLine;

        var tag = plan.Release!.TagName;
        var isNamed = request.NamesRelease || (old is { IsNamed: true } && old.Name == tag);
        if (old is not null && old.Name == tag && old.IsNamed == isNamed && AsWritten(old, plan) == body)
        {
            return new PlannedChangelog(changelog.Path, Content: null, isNamed);
        }

        var heading = $"## {ReleaseNotes.Dated(tag, build.Commit)}";
        var section = new PreparedSection(heading, build.Commit.Id.ToString(), isNamed, body);
        PreparedSection?[] replaced = [old, edited is null ? null : UntaggedIn(Changelog.Of(build, edited), plan)];
        foreach (var earlier in replaced.OfType<PreparedSection>())
        {
            section = section with { Body = HandEdits.CarryOver(earlier.Body, AsWritten(earlier, plan), section.Body) };
        }

        return new PlannedChangelog(changelog.Path, changelog.With(section, replacesTop: old is not null), isNamed);
    }

    /// <param name="releases">The projects that are to be released.</param>
    /// <param name="isNamed">Whether a person chose a version.</param>
    /// <param name="changesOthers">Whether it changes other projects, which a footer would name too.</param>
    public static string MessageOf(List<ProjectPlan> releases, bool isNamed, bool changesOthers)
    {
        if (releases.Select(plan => plan.Release!.Version).Distinct().ToList() is not [var version])
        {
            var tags = releases.Select(plan => plan.Release!.TagName).Distinct().Order(StringComparer.Ordinal);
            return $"chore(release): publish\n\n{string.Join('\n', tags)}\n";
        }

        var hasFooter = (isNamed || releases.Exists(plan => plan.NeedsFooter)) && !changesOthers;
        return $"chore(release): {version}\n{(hasFooter ? $"\nRelease-As: {version}\n" : "")}";
    }

    /// <summary>The commits that brought in an earlier proposal, or edited it, are no news.</summary>
    private static string BodyOf(ReleaseContent content, Changelog changelog, ProjectPlan plan)
    {
        var old = UntaggedIn(changelog, plan);
        bool IsNews(Change change) =>
            old is null || !PreparedRelease.IsPartOf(change.Commit, old, changelog, plan.Build);
        return new NotesText().Sections([.. content.Changes.Where(IsNews)], content.Api);
    }

    private static PreparedSection? UntaggedIn(Changelog changelog, ProjectPlan plan) =>
        changelog.Prepared is { } section && PreparedRelease.Untagged(section, plan.Facts) is not null ? section : null;

    /// <summary>A section's body before anyone edited it. If its commit is gone, no line is ours.</summary>
    private static string AsWritten(PreparedSection section, ProjectPlan plan)
    {
        if (PreparedRelease.CommitOf(section, plan.Build) is not { } commit)
        {
            return "";
        }

        var then = plan.Build.At(commit);
        var reader = ReleaseFacts.ReaderOf(plan.Facts.Snapshot, then);
        var changes = UnreleasedChanges.Since(LastRelease.Before(then, pastOwnRelease: true), reader);
        var content = new ReleaseContent(changes.Changes, changes.Api);
        return BodyOf(content, Changelog.Of(then, commit), plan) + ReleaseReason.NotesLineIn(section.Body);
    }
}

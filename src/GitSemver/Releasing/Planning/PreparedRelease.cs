using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Notes;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Planning;

/// <summary>A prepared section at the top of HEAD's changelog, whose version is yet to be tagged.</summary>
/// <param name="Section">That section.</param>
/// <param name="Release">The version that it names.</param>
/// <param name="Later">The changes that came after it was prepared, and need a release.</param>
/// <param name="OvertakenBy">The higher version that those ask for; null where they ask for no more.</param>
internal sealed record PreparedRelease(
    PreparedSection Section,
    PlannedRelease Release,
    IReadOnlyList<Change> Later,
    SemanticVersion? OvertakenBy
)
{
    /// <summary>Spares the projects that do not use <c>prepare</c> from reading their changelog.</summary>
    public static bool MayExist(BuildFacts project, IEnumerable<Change> changes) =>
        project.Settings.ReleasePullRequest || changes.Any(change => change.IsReleaseCommit);

    /// <summary>The top section, if it was prepared for this tag.</summary>
    public static PreparedSection? SectionOf(string tag, BuildFacts project) =>
        Changelog.Of(project, project.Commit).Prepared is { } section && section.Name == tag ? section : null;

    /// <summary>What a section names; null if that is no version, or is tagged or ignored.</summary>
    public static PlannedRelease? Untagged(PreparedSection section, ReleaseFacts facts)
    {
        try
        {
            var release = facts.Naming.Read(section.Name);
            return facts.Rules.Taken.Any(taken => taken.CompareTo(release.Version) == 0) ? null : release;
        }
        catch (GitSemverException unreadable) when (unreadable.Kind != FailureKind.Repository)
        {
            return null;
        }
    }

    public static PreparedRelease? In(UnreleasedChanges unreleased, ReleaseFacts facts)
    {
        var changelog = Changelog.Of(facts.Build, facts.Build.Commit);
        if (changelog.Prepared is not { } section || Untagged(section, facts) is not { } release)
        {
            return null;
        }

        if (release.Version <= unreleased.Last.Version)
        {
            return null;
        }

        var later = LaterThan(section, changelog, unreleased, facts);
        var asked = AskedBy(later, facts);
        var isOvertaken = asked > release.Version.Truncate(VersionLevel.Patch);
        return new PreparedRelease(section, release, later.Changes, isOvertaken ? asked : null);
    }

    /// <summary>The commit that a section was made on; null where a rebase has left it out of the history.</summary>
    public static Commit? CommitOf(PreparedSection section, BuildFacts project) =>
        project.Commit.Id.ToString() == section.Commit
            ? project.Commit
            : project.Clone.Messages.AncestorNamed(section.Commit, project.Commit);

    /// <summary>Whether a commit brings the section in, under whatever title, or only edits the changelog.</summary>
    public static bool IsPartOf(Commit commit, PreparedSection section, Changelog changelog, BuildFacts project)
    {
        var changed = project.Paths.Files.Of(commit, [commit])[0];
        if (Array.Find(changed, file => file.Path == changelog.Path) is not { } edit)
        {
            return false;
        }

        bool HasSection(FileState file) =>
            file.Kind == FileKind.File && new Changelog(edit.Path, project.Paths.Files.Read(file.Id)).Contains(section);
        return changed.Length == 1 || (HasSection(edit.After) && !HasSection(edit.Before));
    }

    private static UnreleasedChanges LaterThan(
        PreparedSection section,
        Changelog changelog,
        UnreleasedChanges unreleased,
        ReleaseFacts facts
    )
    {
        var build = facts.Build;
        var marked = CommitOf(section, build);
        var since = marked is null ? null : RangeWalk.Since(build.Commit, marked).ToHashSet();
        bool IsLater(Commit commit) => since?.Contains(commit) != false && !IsPartOf(commit, section, changelog, build);

        // With no commit to go by, the section itself must tell what it has.
        bool IsListed(Change change) =>
            marked is null
            && section.Body.Contains($" {Markdown.Escape(change.Title.Description)} (", StringComparison.Ordinal);

        var changes = unreleased.Changes.Where(change => change.Level != ChangeLevel.None && !IsListed(change));
        var known = marked is null ? unreleased.Api : UnreleasedChanges.ApiAt(marked, unreleased.Last, facts.Reader);
        return unreleased with
        {
            Changes = [.. changes.Where(change => IsLater(change.Commit))],
            ReleaseAs = unreleased.ReleaseAs is { } footer && IsLater(footer.Commit) ? footer : null,
            Api = new([.. unreleased.Api.Added.Except(known.Added)], [.. unreleased.Api.Removed.Except(known.Removed)]),
        };
    }

    /// <summary>One step from the last release. No floor counts, since a section was never below one.</summary>
    private static SemanticVersion? AskedBy(UnreleasedChanges later, ReleaseFacts facts)
    {
        var required = RequiredBump.Of(later, facts);
        if (required.ReleaseAs?.Release is { } named)
        {
            return named.Version;
        }

        var steps = new VersionSteps(facts);
        var version = steps.Step(later.Last.Version ?? new SemanticVersion(0, 0, 0), required.Bump);
        return required.IsDue && steps.IsInLine(version) ? version : null;
    }
}

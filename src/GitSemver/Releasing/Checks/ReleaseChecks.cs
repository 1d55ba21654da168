using GitSemver.Releasing.Planning;
using GitSemver.Text.Diagnostics;
using static GitSemver.Releasing.Checks.Verdict;

namespace GitSemver.Releasing.Checks;

/// <summary>Every check of a release, in order. Of several that block, the first is the one reported.</summary>
internal static class ReleaseChecks
{
    // The verdicts are for a named version, for a person, and for a machine.
    private static readonly Check[] All =
    [
        new ChangesCheck(ChangeWarnings.OfSideRelease, Warn, Warn, Warn),
        new ChangesCheck(ChangeWarnings.OfApi, Warn, Warn, Warn),
        new ChangesCheck(ChangeWarnings.OfPartialReverts, Warn, Warn, Warn),
        new ChangesCheck(MessageWarnings.In, Warn, Warn, Warn),
        new ChangesCheck(ChangeWarnings.OfNearlyIgnoredTag, Warn, Warn, Warn),
        new VersionCheck(PolicyChecks.Violation, Fail, Fail, Fail),
        new VersionCheck(CalendarCheck.Find, Skip, Fail, Fail),
        new VersionCheck(PolicyChecks.BelowBuild, Skip, Fail, Fail),
        new VersionCheck(PolicyChecks.BelowMinimum, Warn, Skip, Skip),
        new VersionCheck(PolicyChecks.AdjustedBump, Skip, Warn, Warn),
        new VersionCheck(ProposalChecks.LaterChanges, Skip, Warn, Warn),
        new VersionCheck(NumberCheck.Surprises, Warn, Warn, Warn),
        new VersionCheck(PolicyChecks.TopicBranch, Block, Block, Block),
        new VersionCheck(MonorepoChecks.FirstReleaseOfWhole, Skip, Warn, Block),
        new VersionCheck(TagConflicts.LaterCommitIsTagged, Block, Block, Block),
        new VersionCheck(TagConflicts.UpstreamIsAhead, Skip, Block, Block),
        new VersionCheck(TagConflicts.ChosenVersionIsInvented, Skip, Warn, Warn),
        new VersionCheck(PolicyChecks.OutsideNamedLine, Skip, Warn, Block),
        new VersionCheck(TagConflicts.VersionIsInvented, Skip, Block, Block),
        new VersionCheck(TagConflicts.ReleasesAreNotRead, Skip, Skip, Block),
        new VersionCheck(UndeclaredBreak.Check, Skip, Block, Block),
        new VersionCheck(GoPathCheck.Check, Warn, Warn, Block),
        new TagCheck(WorkTreeChecks.UncommittedChanges, Block, Block, Block),
        new TagCheck(MonorepoChecks.OtherProjectsAffected, Warn, Warn, Warn),
        new TagCheck(MonorepoChecks.DependencyOutsideProjects, Warn, Warn, Warn),
        new TagCheck(RemoteChecks.MissingRefs, Block, Block, Block),
        new TagCheck(RemoteChecks.UnpublishedRefs, BlockIfNeeded, BlockIfNeeded, Block),
        new TagCheck(RemoteChecks.Diverged, BlockIfNeeded, BlockIfNeeded, Block),
        new TagCheck(RemoteChecks.CommitIsNotOnBranch, Warn, Warn, Warn),
        new TagCheck(RemoteChecks.ApprovalIsNotOnBranch, Warn, Warn, Block),
        new TagCheck(WorkTreeChecks.UncommittedSettings, Warn, Warn, Warn),
    ];

    /// <summary>The checks of one project's changes and version, which every view of the plan shows.</summary>
    public static CheckReport CheckVersion(ProjectDraft draft)
    {
        List<Message> warnings = [];
        Message? blocker = null;
        foreach (var check in All.OfType<ProjectCheck>())
        {
            switch (check.VerdictFor(draft.Request))
            {
                case Warn:
                    warnings.AddRange(check.Run(draft));
                    break;
                case Block:
                    blocker ??= check.Run(draft).FirstOrDefault();
                    break;
                case Fail when check.Run(draft).FirstOrDefault() is { } fault:
                    throw GitSemverException.Refused(fault);
            }
        }

        return new CheckReport(warnings, blocker);
    }

    /// <summary>The checks that only a request to tag needs. The first that blocks is thrown.</summary>
    public static void CheckTags(TagContext context, List<Diagnostic> warnings)
    {
        foreach (var check in All.OfType<TagCheck>())
        {
            var verdict = check.VerdictFor(context.Request);
            foreach (var found in verdict == Skip ? [] : check.Find(context))
            {
                warnings.Add(
                    verdict == Warn
                        ? found
                        : throw new GitSemverException(FailureKind.Refused, found.Message, found.Project)
                );
            }
        }
    }
}

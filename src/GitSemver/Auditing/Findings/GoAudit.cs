using GitSemver.Monorepo.Ecosystems.Go;
using GitSemver.Releasing.Checks;
using GitSemver.Releasing.Planning;

namespace GitSemver.Auditing.Findings;

/// <summary>Holds the release that is due to the path of its Go module.</summary>
internal static class GoAudit
{
    public static List<Finding> Run(ReleaseFacts facts)
    {
        var build = facts.Build;
        var last = facts.Calculation.Base;
        if (last is null || GoModule.Of(last.Name, file => build.Paths.Files.Read(last.Commit, file)) is null)
        {
            return [];
        }

        try
        {
            var draft = ProjectDraft.Of(facts, new ReleaseRequest { IfNeeded = true }, remote: null);
            var found = draft.Release is { Existing: null } release ? GoPathCheck.In(release, build) : null;
            return found is null ? [] : [found];
        }
        catch (GitSemverException)
        {
            // Then there is no next release to judge, and `next-version` says why.
            return [];
        }
    }
}

using GitSemver.Api;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Checks;
using GitSemver.Releasing.Planning;

namespace GitSemver.Auditing.Findings;

/// <summary>Holds HEAD's public API to what its commits declare.</summary>
internal static class ApiAudit
{
    public static List<Finding> Run(ReleaseFacts facts)
    {
        if (!facts.Build.Settings.ComparesApi)
        {
            return [];
        }

        var unreleased = UnreleasedChanges.Since(LastRelease.Before(facts.Build), facts.Reader);
        List<Finding> findings =
        [
            .. facts.Reader.Api.Audit(facts.Build.Commit),
            .. unreleased.Api.Warnings.Where(warning => !ProjectApi.IsAudited(warning)),
        ];
        return UndeclaredBreak.In(unreleased, RequiredBump.Of(unreleased, facts), facts) is { } undeclared
            ? [undeclared.Finding, .. findings]
            : findings;
    }
}

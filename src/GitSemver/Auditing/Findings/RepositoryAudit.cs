using GitSemver.Git.History;
using GitSemver.Releasing.Planning;
using GitSemver.Settings;
using GitSemver.Snapshots;
using GitSemver.Versioning;

namespace GitSemver.Auditing.Findings;

/// <summary>Holds the tags, and HEAD, to the policy.</summary>
/// <param name="snapshot">The repository.</param>
/// <param name="facts">HEAD, the tags and the settings.</param>
/// <param name="build">HEAD's version.</param>
/// <param name="since">Only tags that are later than this commit are judged; null judges all.</param>
internal sealed class RepositoryAudit(RepositorySnapshot snapshot, BuildFacts facts, Calculation build, Commit? since)
{
    private readonly VersionSettings settings = facts.Settings;

    public CheckResult Run(bool requiresTag)
    {
        // The history is read first and in one go, which is far quicker than tag by tag.
        var history = new AuditedHistory(facts, since);
        var tags = new TagAudit(facts, history);
        var release = new ReleaseFacts(snapshot, facts, build);
        List<Finding> findings =
        [
            .. tags.Errors(),
            .. tags.Warnings(build.Base),
            .. CloneWarnings.IsRootOfProjects(snapshot, facts)
                ? [UnreadTagAudit.OnlyOfProjects]
                : UnreadTagAudit.Run(facts, build, history.IsJudged),
            .. OfHead(requiresTag),
            .. ApiAudit.Run(release),
            .. GoAudit.Run(release),
        ];
        return new CheckResult(findings, facts.Tags.All.Count);
    }

    private IEnumerable<Finding> OfHead(bool requiresTag)
    {
        if (requiresTag && !build.IsTagged)
        {
            yield return Finding.Error(
                "untagged",
                $"HEAD has no version tag; it builds as {build.Version}.",
                "Run `git semver tag`, or fetch the tags with --fetch."
            );
        }

        foreach (var reference in facts.Paths.SourcesAt(facts.Commit)?.Unresolved ?? [])
        {
            yield return Finding.Warning(
                "reference",
                $"{reference}.",
                $"If it is in this repository, add it to the paths at {settings.Sources["paths"]}."
            );
        }

        if (settings.Dirty == DirtyMode.Fail && snapshot.IsDirty(facts))
        {
            yield return Finding.Error(
                "dirty",
                "There are uncommitted changes, which `dirty: fail` forbids.",
                "Commit or stash them."
            );
        }

        if (facts.Clone.Graph.IsShallow)
        {
            yield return Finding.Warning(
                "shallow",
                "This clone is shallow, so only the tags and the history that it holds were checked.",
                "Run again with --fetch."
            );
        }
    }
}

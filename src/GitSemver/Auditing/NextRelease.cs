using GitSemver.Releasing;
using GitSemver.Releasing.Planning;
using GitSemver.Snapshots;
using GitSemver.Versioning;

namespace GitSemver.Auditing;

/// <summary>What <c>tag --if-needed</c> would do at a commit, from the same plan.</summary>
/// <param name="Version">Null where it would release nothing.</param>
/// <param name="Reason">The change that decides the version, or why there is none. It may have several lines.</param>
internal sealed record NextRelease(SemanticVersion? Version, string Reason)
{
    public static NextRelease Of(RepositorySnapshot snapshot, BuildFacts project)
    {
        var request = new ReleaseRequest
        {
            Action = ReleaseAction.Tag,
            IfNeeded = true,
            DryRun = true,
            AllowDirty = true,
        };
        var plan = Planner.Plan(snapshot, [project], remote: null, request);
        if (plan.Refusal is { } refusal)
        {
            return new NextRelease(null, refusal.Diagnostic.Text);
        }

        return plan.Releases.FirstOrDefault() is { Release: { } release } released
            ? new NextRelease(release.Version, ReasonFor(release, released.IsApproved))
            : new NextRelease(null, plan.WhyNothing);
    }

    private static string ReasonFor(PlannedRelease release, bool isApproved) =>
        release switch
        {
            { Existing: not null } => "it is tagged already",
            _ when isApproved => "the changelog has its prepared section",
            { DecidedBy: [var only] } => $"{only.Commit} {only.Title.Text}",
            { DecidedBy: [var newest, ..] all } => $"{newest.Commit} {newest.Title.Text}, and {all.Count - 1} more",
            { Api.Removed: [var lost, ..] } => $"the public API has lost {lost}",
            { Api.Added: [var added, ..] } => $"the public API has gained {added}",
            _ => "what the project is built from has changed",
        };
}

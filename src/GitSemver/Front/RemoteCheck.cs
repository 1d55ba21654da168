using GitSemver.History;
using GitSemver.Releasing;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Front;

/// <summary>Holds a release to what the remote has.</summary>
internal sealed class RemoteCheck(Question question, Destination destination, ReleaseOptions options)
{
    /// <summary>
    /// Refuses unless the answer stays the same with the version tags and release branches that the remote has.
    /// </summary>
    public static void DemandSameAnswer(
        Destination destination,
        RemoteRefs remote,
        string answer,
        Func<string?> findFault
    )
    {
        string? fault;
        try
        {
            fault = findFault();
        }
        catch (GitSemverException refusal)
        {
            fault = refusal.Message;
        }

        if (fault is not null)
        {
            throw GitSemverException.Refused(
                $"{destination.Name} has {Spelling.Some(remote.Missing)}, which this clone lacks, so {answer} would be "
                    + $"wrong. Nothing was changed. Run again with --fetch.\n{fault}"
            );
        }
    }

    public void DemandAgrees(List<ProjectPlan> plans)
    {
        var unpublished = plans.FindAll(plan =>
            plan.IsWanted && destination.Lacking(plan.Release.TagName, plan.Commit.Id).Count > 0
        );
        DemandSameAnswers(unpublished);

        // A base that the remote lacks may be the very reason why nothing seems to be needed.
        var obstacles = new RemoteObstacles(destination, question.RemoteBranchesBeforeFetch);
        foreach (var plan in plans.Where(plan => plan is { IsWanted: false, IsClosed: false }).Concat(unpublished))
        {
            var own = plan.Decision.Release?.Existing;
            var second = own is not null && options.IfNeeded ? obstacles.SecondRelease(plan.Facts, own) : null;
            question.About(plan.Build, () => Object(second ?? obstacles.UnpublishedBase(plan.Facts, own)));
        }

        if (unpublished.Count > 0)
        {
            Object(Diverged(unpublished[0].Build, obstacles));
            question.Warnings.OfUntrackedSettings(unpublished.Select(plan => plan.Build), question.Repository);
        }
    }

    /// <summary>A pipeline is stopped, and a person is warned.</summary>
    private void Object(string? fault)
    {
        if (fault is not null && options.IfNeeded)
        {
            throw GitSemverException.Refused(fault);
        }

        if (fault is not null)
        {
            question.Host.Warn(fault);
        }
    }

    private string? Diverged(BuildFacts facts, RemoteObstacles obstacles)
    {
        try
        {
            var isPullRequest = facts.Branch.MergesInto is not null;
            return isPullRequest ? null : obstacles.Diverged(facts.Commit, Roles.NameOf(facts));
        }
        catch (TooShallowException) when (!options.IfNeeded)
        {
            return null;
        }
    }

    private void DemandSameAnswers(List<ProjectPlan> unpublished)
    {
        var settings = unpublished.ConvertAll(plan => plan.Build.Settings);
        if (unpublished.Count == 0 || RemoteRefs.Find(destination, question.Refs, settings) is not { } remote)
        {
            return;
        }

        foreach (var sharing in unpublished.GroupBy(plan => plan.Release.TagName))
        {
            DemandSameAnswer(destination, remote, sharing.Key, () => FaultAfterFetch([.. sharing], remote));
        }
    }

    private string? FaultAfterFetch(List<ProjectPlan> sharing, RemoteRefs remote)
    {
        // A tag that an earlier run made, and did not push, is judged as if it were being named now.
        var name = sharing[0].Release.TagName;
        var isMade = sharing[0].Release.Existing is not null;
        var fetched = question.With(isMade ? remote.Refs.WithoutTag(name) : remote.Refs);
        var facts = sharing.Select(plan => fetched.FactsOf(plan.Commit, plan.Build.Settings));
        var request = sharing.Find(plan => plan.Request is not null)?.Request ?? options;
        var planner = new Planner(fetched, warns: false);
        var plans = planner.Plan(facts, isMade ? new TagOptions { Version = name } : request);
        if (plans.Find(plan => plan.IsWanted)?.Release is not { } release)
        {
            return "With those, no release is needed.";
        }

        return release.Obstacle?.Message ?? (release.TagName == name ? null : $"With those, it is {release.TagName}.");
    }
}

using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Releasing.Checks;
using GitSemver.Releasing.Publishing;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;

namespace GitSemver.Application;

/// <summary>Holds a release to what the remote has.</summary>
internal sealed class RemoteCheck(RepositorySnapshot snapshot, PushTarget destination, ReleaseOptions options)
{
    private bool hasWarned;

    /// <summary>
    /// Refuses unless the answer stays the same with the version tags and release branches that the remote has.
    /// </summary>
    public static void DemandSameAnswer(
        PushTarget destination,
        RemoteRefs remote,
        string answer,
        Func<string?> findFault
    )
    {
        if (FaultOrRefusal(findFault) is not { } fault)
        {
            return;
        }

        var names = string.Join(' ', remote.Differing.Select(Wording.QuoteForShell));
        var fix = names.Length == 0 ? "Run" : $"Delete what differs here with `git tag -d {names}`, and run";
        throw GitSemverException.Refused(
            $"{destination.Name} has {Wording.List(remote.Missing)}, which this clone lacks, so {answer} would be "
                + $"wrong. Nothing was changed. {fix} again with --fetch.\n{fault}"
        );
    }

    public void DemandAgrees(List<ProjectPlan> plans)
    {
        var unpublished = plans.FindAll(plan =>
            plan.IsWanted && destination.Lacking(plan.Release.TagName, plan.Commit.Id).Count > 0
        );
        DemandSameAnswers(unpublished);

        // A base that the remote lacks may be the very reason why nothing seems to be needed.
        var obstacles = new RemoteObstacles(destination, snapshot.RemoteBranchesBeforeFetch);
        List<ProjectPlan> open = [.. plans.Where(plan => plan is { IsWanted: false, IsClosed: false }), .. unpublished];
        foreach (var plan in open)
        {
            var own = plan.Decision.Release?.Existing;
            var second = own is null ? null : obstacles.SecondRelease(plan.Facts, own);
            snapshot.About(plan.Build, () => Object(second ?? obstacles.UnpublishedBase(plan.Facts, own)));
        }

        // A tag that has just been named would be named again.
        if (!hasWarned)
        {
            Object(RestsOnLocalRefs(open));
        }

        if (unpublished.Count > 0)
        {
            Object(Diverged(unpublished[0].Build, obstacles));
            snapshot.Warnings.OfUntrackedSettings(unpublished.Select(plan => plan.Build), snapshot.Repository);
        }
    }

    private static string? FaultOrRefusal(Func<string?> findFault)
    {
        try
        {
            return findFault();
        }
        catch (GitSemverException refusal)
        {
            return refusal.Message;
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
            snapshot.Host.Warn(fault);
            hasWarned = true;
        }
    }

    private string? Diverged(BuildFacts facts, RemoteObstacles obstacles)
    {
        try
        {
            var isPullRequest = facts.Branch.MergesInto is not null;
            return isPullRequest ? null : obstacles.Diverged(facts.Commit, BranchRoles.NameOf(facts));
        }
        catch (TooShallowException) when (!options.IfNeeded)
        {
            return null;
        }
    }

    private void DemandSameAnswers(List<ProjectPlan> unpublished)
    {
        var settings = unpublished.ConvertAll(plan => plan.Build.Settings);
        if (unpublished.Count == 0 || RemoteRefs.Find(destination, snapshot.Refs, settings) is not { } remote)
        {
            return;
        }

        foreach (var sharing in unpublished.GroupBy(plan => plan.Release.TagName))
        {
            DemandSameAnswer(destination, remote, sharing.Key, () => FaultUnder(remote.Refs, "With", [.. sharing]));
        }
    }

    /// <summary>Null where the answers stay the same without the tags and branches that only this clone has.</summary>
    private string? RestsOnLocalRefs(List<ProjectPlan> plans)
    {
        var local = LocalRefs
            .Find(destination, snapshot.Refs, plans.ConvertAll(plan => plan.Build.Settings))
            .Except(plans.Where(plan => plan.IsWanted).Select(plan => Ref.Tags + plan.Release.TagName))
            .ToList();
        if (local.Count == 0)
        {
            return null;
        }

        var refs = snapshot.Refs.Without([.. local]);
        foreach (var sharing in plans.GroupBy(plan => plan.Prefix))
        {
            if (FaultOrRefusal(() => FaultUnder(refs, "Without", [.. sharing])) is { } fault)
            {
                return $"The answer rests on what {destination.Name} lacks or has deleted: {Wording.List(local)}. "
                    + "Push those that belong there. Delete the others here, as with "
                    + $"`git update-ref -d {Wording.QuoteForShell(local[0])}`.\n{fault}";
            }
        }

        return null;
    }

    /// <summary>What is wrong with the projects' one tag, or none, under other refs; null where nothing is.</summary>
    private string? FaultUnder(RefSnapshot refs, string withOrWithout, List<ProjectPlan> sharing)
    {
        // A tag that an earlier run made, and did not push, is judged as if it were being named now.
        var name = sharing[0].Decision.Release?.TagName;
        var isMade = sharing[0].Decision.Release?.Existing is not null;
        var other = snapshot.With(isMade ? refs.Without(Ref.Tags + name) : refs);
        var facts = sharing.Select(plan => other.FactsOf(plan.Commit, plan.Build.Settings));
        var request = sharing.Find(plan => plan.Request is not null)?.Request ?? options;
        var plans = new Planner(other, warns: false).Plan(facts, isMade ? new TagOptions { Version = name } : request);
        var release = plans.Find(plan => plan.IsWanted)?.Release;
        var answer = release is null ? "no release is needed" : $"it is {release.TagName}";
        return release?.Obstacle?.Message ?? (release?.TagName == name ? null : $"{withOrWithout} those, {answer}.");
    }
}

using GitSemver.Git;
using GitSemver.Releasing.Checks;
using GitSemver.Releasing.Planning;
using GitSemver.Snapshots;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>Plans the versions again with the remote's refs in place of this clone's, to see if they differ.</summary>
internal static class RemoteComparison
{
    public static OtherAnswers Of(RepositorySnapshot snapshot, List<ProjectPlan> plans, RemoteState remote)
    {
        var unpublished = remote.Unpublished(plans);
        return new OtherAnswers(
            WithMissingRefs(snapshot, unpublished, remote) ?? WithMissingBase(snapshot, plans, remote),
            WithoutLocalRefs(snapshot, remote.Undecided(plans), remote)
        );
    }

    /// <summary>Says that an answer would be wrong for want of these refs, and how to get them.</summary>
    public static Message WhyWrong(
        string answer,
        string fault,
        RemoteRefs missing,
        RemoteState remote,
        RefSnapshot ours
    )
    {
        // No fetch replaces a tag that this clone has on another commit.
        var differing = missing.Tags.Select(tag => tag.Name).Intersect(ours.Tags.Select(tag => tag.Name));
        var names = string.Join(' ', differing.Select(Wording.QuoteForShell));
        var fix = names.Length == 0 ? "Run" : $"Delete what differs here with `git tag -d {names}`, and run";
        return $"{remote.Name} has {Wording.List(missing.Deciding)}, which this clone lacks, so {answer} would be "
            + $"wrong. Nothing was changed. {fix} again with --fetch.\n{fault}";
    }

    private static Message? WithMissingRefs(RepositorySnapshot snapshot, List<ProjectPlan> plans, RemoteState remote)
    {
        if (AsIfFetched(snapshot, plans, remote) is not var (fetched, missing))
        {
            return null;
        }

        foreach (var sharing in plans.GroupBy(plan => plan.Release!.TagName))
        {
            if (FaultIn(fetched, "With", [.. sharing]) is { } fault)
            {
                return WhyWrong(sharing.Key, fault, missing, remote, snapshot.Refs);
            }
        }

        return null;
    }

    /// <summary>Even a named version needs the last tag, or its section would replace a released one.</summary>
    private static Message? WithMissingBase(RepositorySnapshot snapshot, List<ProjectPlan> plans, RemoteState remote)
    {
        var preparesRelease = plans.Exists(plan => plan is { Request.IsPreparing: true, MakesNewTag: true });
        if (!preparesRelease || AsIfFetched(snapshot, plans, remote) is not var (fetched, missing))
        {
            return null;
        }

        foreach (var plan in plans)
        {
            var last = VersionCalculator.VersionOf(plan.Commit, fetched.Projects.Again(plan.Build, plan.Commit)).Base;
            if (last?.Name != plan.Facts.Calculation.Base?.Name)
            {
                var fault = $"With those, the last release is {last?.Name}.";
                return WhyWrong("the proposal", fault, missing, remote, snapshot.Refs);
            }
        }

        return null;
    }

    /// <summary>Null where the clone lacks no ref that these projects' versions depend on.</summary>
    private static FetchedClone? AsIfFetched(RepositorySnapshot snapshot, List<ProjectPlan> plans, RemoteState remote)
    {
        var differences = new RefDifferences(remote, snapshot.Refs, plans.ConvertAll(plan => plan.Build.Settings));
        var missing = differences.Missing();
        return missing.Deciding.Count == 0 ? null : new(snapshot.With(differences.OursWith(missing)), missing);
    }

    private static Message? WithoutLocalRefs(RepositorySnapshot snapshot, List<ProjectPlan> plans, RemoteState remote)
    {
        var toPush = plans.Select(plan => Ref.Tags + plan.Release?.TagName);
        var differences = new RefDifferences(remote, snapshot.Refs, plans.ConvertAll(plan => plan.Build.Settings));
        var local = differences.OnlyLocal().Except(toPush).ToList();
        if (local.Count == 0)
        {
            return null;
        }

        var pruned = snapshot.With(snapshot.Refs.Without([.. local]));
        foreach (var sharing in plans.GroupBy(plan => plan.Prefix))
        {
            if (FaultIn(pruned, "Without", [.. sharing]) is { } fault)
            {
                return $"The answer rests on what {remote.Name} lacks or has deleted: {Wording.List(local)}. "
                    + "Push those that belong there. Delete the others here, as with "
                    + $"`git update-ref -d {Wording.QuoteForShell(local[0])}`.\n{fault}";
            }
        }

        return null;
    }

    /// <summary>What is wrong in another snapshot with the projects' one tag, or with their having none.</summary>
    private static string? FaultIn(RepositorySnapshot other, string withOrWithout, List<ProjectPlan> sharing)
    {
        var name = sharing[0].Release?.TagName;
        var request = (sharing.Find(plan => plan.Reason is { SharesTags: false }) ?? sharing[0]).Request;

        // A tag that an earlier run made, and did not push, is judged as if it were being named now.
        if (sharing[0].Release?.Existing is not null)
        {
            other = other.With(other.Refs.Without(Ref.Tags + name));
            request = new ReleaseRequest { Action = ReleaseAction.Tag, Version = name };
        }

        try
        {
            var projects = sharing.ConvertAll(plan => other.Projects.Again(plan.Build, plan.Commit));
            var plans = new VersionPlanner(other, remote: null, diagnostics: []).Plan(projects, closed: [], request);
            var released = plans.Find(plan => plan.Release is not null);
            var otherName = released?.Release!.TagName;
            var answer = otherName is null ? "no release is needed" : $"it is {otherName}";
            return released?.Blocker?.ToString() ?? (otherName == name ? null : $"{withOrWithout} those, {answer}.");
        }
        catch (GitSemverException refusal)
        {
            return refusal.Message;
        }
    }

    private sealed record FetchedClone(RepositorySnapshot Snapshot, RemoteRefs Missing);
}

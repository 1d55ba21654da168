using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Checks;

/// <summary>Under --push, finds where a release rests on something that the remote does not agree with.</summary>
internal static class RemoteChecks
{
    public static IEnumerable<Diagnostic> MissingRefs(TagContext context) =>
        context.OtherAnswers.WithMissingRefs is { } message ? [Diagnostic.Warning(message)] : [];

    /// <summary>A tag or a branch that only this clone has is no ground for a release that everyone gets.</summary>
    public static IEnumerable<Diagnostic> UnpublishedRefs(TagContext context)
    {
        if (context.Remote is not { } remote)
        {
            return [];
        }

        List<Diagnostic> found = [];
        foreach (var plan in remote.Undecided(context.Plans))
        {
            var project = plan.Build.Location;
            var fault = Diagnostic.About(project, () => SecondRelease(plan, remote) ?? UnpublishedBase(plan, remote));
            if (fault is not null)
            {
                found.Add(Diagnostic.Warning(fault, project));
            }
        }

        // The general message would only repeat a tag that a more exact one has named.
        return found.Count == 0 && context.OtherAnswers.WithoutLocalRefs is { } general
            ? [Diagnostic.Warning(general)]
            : found;
    }

    /// <summary>A commit may be behind its branch, or made on top of it, but not left out of it.</summary>
    public static IEnumerable<Diagnostic> Diverged(TagContext context)
    {
        try
        {
            return context is { Remote: { } remote, Unpublished: [var first, ..] }
                && Diverged(first.Build, remote) is { } fault
                ? [Diagnostic.Warning(fault)]
                : [];
        }
        catch (TooShallowException) when (!context.Request.IfNeeded)
        {
            return [];
        }
    }

    /// <summary>A protected branch may have refused the commit, and then nobody will build on its release.</summary>
    public static IEnumerable<Diagnostic> CommitIsNotOnBranch(TagContext context) =>
        NotOnBranch(context, needsApproval: false);

    /// <summary>A prepared section approves only once it is on the remote's branch.</summary>
    public static IEnumerable<Diagnostic> ApprovalIsNotOnBranch(TagContext context) =>
        NotOnBranch(context, needsApproval: true);

    private static IEnumerable<Diagnostic> NotOnBranch(TagContext context, bool needsApproval)
    {
        try
        {
            return context is { Request.IsTagging: true, Remote: { } remote, Unpublished: [var first, ..] }
                && NeedsApproval(first) == needsApproval
                && Diverged(first.Build, remote) is null
                && NotOnBranch(first, remote) is { } warning
                ? [Diagnostic.Warning(warning)]
                : [];
        }
        catch (TooShallowException)
        {
            return [];
        }
    }

    private static bool NeedsApproval(ProjectPlan plan) =>
        plan is { Build.Settings.ReleasePullRequest: true, Release.Version.IsPrerelease: false };

    private static string? NotOnBranch(ProjectPlan plan, RemoteState remote)
    {
        var commit = plan.Commit;
        var branch = BranchRoles.NameOf(plan.Build);
        var tips = remote.Listings.Select(listing => listing.CommitOf(Ref.Heads + branch)).OfType<ObjectId>().ToList();
        var isOnBranch = tips.Exists(tip => RangeWalk.Reaches(commit.Graph[tip], commit));
        if (tips.Count == 0 || isOnBranch || BranchRoles.IsPullRequest(plan.Build))
        {
            return null;
        }

        var fix = NeedsApproval(plan)
            ? "It is approved once it is merged there: push it, or open a pull request for it."
            : $"Push {branch} too, or later releases from there will not count from this one.";
        return $"{plan.Release!.TagName} is on commit {commit}, which {branch} on {remote.Name} lacks. {fix}";
    }

    private static string? Diverged(BuildFacts build, RemoteState remote)
    {
        if (build.Branch.MergesInto is not null)
        {
            return null;
        }

        var commit = build.Commit;
        var branch = BranchRoles.NameOf(build);
        foreach (var listing in remote.Listings)
        {
            var lastSeen = listing.IsFetchedFrom && remote.LastSeen(branch) is { } seen ? commit.Graph[seen] : null;
            var tip = listing.CommitOf(Ref.Heads + branch);
            if (tip is { } id && id != commit.Id && IsLeftOut(commit, commit.Graph[id], lastSeen))
            {
                return $"Commit {commit} has diverged from {branch} on {listing.Name}, which has moved on without it, "
                    + "as after a forced push. Release from that branch as it is now, or push this commit to it first.";
            }
        }

        return null;
    }

    /// <summary>What the branch once contained and contains no more was dropped, not made in this job.</summary>
    private static bool IsLeftOut(Commit commit, Commit tip, Commit? earlierTip)
    {
        var ahead = RangeWalk.Since(commit, tip).Count;
        return ahead > 0 && (!RangeWalk.Reaches(commit, tip) || RangeWalk.Since(commit, tip, earlierTip).Count < ahead);
    }

    /// <summary>Where the remote has released the commit under another number, this clone's tag is stale.</summary>
    private static string? SecondRelease(ProjectPlan plan, RemoteState remote)
    {
        if (plan.Release?.Existing is not { Version.IsPrerelease: false } own || remote.Has(Ref.Tags + own.Name))
        {
            return null;
        }

        var settings = plan.Build.Settings;
        bool IsOtherRelease(Ref tag) =>
            tag.Peeled == own.Commit.Id
            && !settings.Ignores(tag.Name)
            && settings.ReadTag(tag.Name) is { MayFloat: false, Version: { IsPrerelease: false } version }
            && version.CompareTo(own.Version) != 0;

        return remote.Tags.FirstOrDefault(IsOtherRelease) is { } other
            ? $"{remote.Name} has released this commit as {other.Name}, and lacks or has deleted {own.Name}. "
                + PushOrDelete(own, remote)
            : null;
    }

    private static string? UnpublishedBase(ProjectPlan plan, RemoteState remote)
    {
        var own = plan.Release?.Existing;
        VersionTag?[] bases = [plan.Facts.Calculation.Base, LastReleaseOf(plan.Build, pastOwnRelease: own is not null)];
        foreach (var tag in bases.OfType<VersionTag>().Where(tag => tag.Commit != own?.Commit))
        {
            if (remote.Lacking(tag.Name, tag.Commit.Id) is [_, ..] places)
            {
                return $"The version rests on {tag.Name}, which {Wording.List(places)} lacks or has deleted. "
                    + PushOrDelete(tag, remote);
            }
        }

        return null;
    }

    private static VersionTag? LastReleaseOf(BuildFacts build, bool pastOwnRelease)
    {
        try
        {
            return LastRelease.Before(build, pastOwnRelease).Tag;
        }
        catch (TooShallowException)
        {
            // Then the clone has no earlier release that the remote could lack.
            return null;
        }
    }

    private static string PushOrDelete(VersionTag tag, RemoteState remote)
    {
        var name = Wording.QuoteForShell(tag.Name);
        return $"If it is a release, push it: `git push {Wording.QuoteForShell(remote.Name)} {name}`. "
            + $"If not, delete it here: `git tag -d {name}`.";
    }
}

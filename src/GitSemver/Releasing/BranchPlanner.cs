using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Checks;
using GitSemver.Releasing.Planning;
using GitSemver.Snapshots;

namespace GitSemver.Releasing;

/// <summary>The release branch to cut next.</summary>
internal sealed record PlannedBranch(string Name, ReleaseLine Line, Commit Commit);

/// <summary>Plans the next release branch, from the same changes as the next release. It writes nothing.</summary>
internal static class BranchPlanner
{
    public static PlannedBranch Plan(ReleaseFacts facts, VersionLevel? bump)
    {
        var build = facts.Build;
        if (build.Rules.UsesReleaseBranches && build.BranchDescription is { IsMain: false } or { IsTopic: true })
        {
            throw GitSemverException.Refused(
                $"Release branches are cut from a main branch ({string.Join(", ", build.Settings.MainBranches)}). "
                    + "Switch to one, or name it with --branch."
            );
        }

        var changes = UnreleasedChanges.Since(LastRelease.Before(build), facts.Reader);
        var required = RequiredBump.Of(changes, facts);
        if (bump is null && UndeclaredBreak.In(changes, required, facts) is { } undeclared)
        {
            throw GitSemverException.Refused(undeclared.Refusal);
        }

        var line = NextVersion.LineFor(required, changes.Last, bump, facts);
        var name = build.Settings.ReleaseBranch.NameOf(line, like: build.Branches.Releases.LastOrDefault()?.Name);
        if (build.Lines.Exists(line))
        {
            throw LineExists(line, build.Branches.Releases.FirstOrDefault(tip => tip.Line == line)?.RefName ?? name);
        }

        return new PlannedBranch(name, line, build.Commit);
    }

    /// <summary>Refuses unless the line stays the same with the remote's tags and release branches.</summary>
    public static void EnsureSameOnRemote(
        PlannedBranch branch,
        ReleaseFacts facts,
        RemoteState remote,
        VersionLevel? bump
    )
    {
        var ours = facts.Snapshot.Refs;
        var differences = new RefDifferences(remote, ours, [facts.Build.Settings]);
        var missing = differences.Missing();
        if (missing.Deciding.Count > 0 && FaultIn(facts.Snapshot.With(differences.OursWith(missing))) is { } fault)
        {
            throw GitSemverException.Refused(RemoteComparison.WhyWrong(branch.Name, fault, missing, remote, ours));
        }

        string? FaultIn(RepositorySnapshot fetched)
        {
            try
            {
                var other = Plan(ReleaseFacts.Of(fetched, fetched.Projects.Current()), bump);
                return other.Line == branch.Line ? null : $"With those, it is {other.Name}.";
            }
            catch (GitSemverException refusal)
            {
                return refusal.Message;
            }
        }
    }

    public static GitSemverException LineExists(ReleaseLine line, string branch) =>
        GitSemverException.Refused(
            $"Line {line} exists already, as {branch}. Release from there. For the next line, add more commits, and "
                + "run `git semver branch minor`."
        );
}

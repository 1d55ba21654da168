using GitSemver.Git;
using GitSemver.Releasing;
using GitSemver.Releasing.Planning;
using GitSemver.Releasing.Publishing;
using GitSemver.Settings;

namespace GitSemver.Application;

/// <summary><c>branch</c>: cuts the next release branch, without switching to it.</summary>
internal sealed class BranchUseCase(WorkingFolder working)
{
    /// <summary>Returns the branch's name. Of the options, the bump, the dry run and the push apply.</summary>
    public string Cut(TagOptions options)
    {
        var request = ReleaseRequest.ToTag(options);
        var snapshot = request.Push ? working.TakeSnapshot(request) : working.TakeSnapshot();
        var project = snapshot.Projects.Current();
        var facts = ReleaseFacts.Of(snapshot, project);
        working.Host.Warn(facts.Warnings, project: null);
        if (!project.Rules.UsesReleaseBranches)
        {
            working.Host.Warn(
                $"Release branches change no version until {SettingsFiles.Name} says `policy: release-branches`."
            );
        }

        var branch = BranchPlanner.Plan(facts, request.Bump);
        PushTarget? target = null;
        if (request.Push)
        {
            target = working.Open.FindPushTarget(snapshot, request) ?? throw PushTarget.WhyNone(snapshot, request);
            var remote = target.Read(snapshot, [project], request)!;
            BranchPlanner.EnsureSameOnRemote(branch, facts, remote, request.Bump);
        }

        var receipt = Receipts.OfBranch(branch.Name, branch.Commit, request, target?.Remote.Name);
        if (request.DryRun)
        {
            working.Host.Tell(receipt);
            return branch.Name;
        }

        if (!snapshot.Repository.TryCreateBranch(branch.Name, branch.Commit.Id))
        {
            throw BranchPlanner.LineExists(branch.Line, branch.Name);
        }

        if (target is not null)
        {
            var outgoing = new OutgoingRef(Ref.Heads, branch.Name, branch.Commit.Id, IsNew: true);
            new Publisher(target, snapshot.Repository, [outgoing]).Push();
        }

        working.Host.Tell(receipt);
        return branch.Name;
    }
}

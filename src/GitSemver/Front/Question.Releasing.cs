using GitSemver.Forges;
using GitSemver.Git;
using GitSemver.Git.External;
using GitSemver.Releasing;
using GitSemver.Settings;
using GitSemver.Versioning;

namespace GitSemver.Front;

// What a release needs beside the facts: the remote, and what it holds.
internal sealed partial class Question
{
    public Releaser ReleaserFor(BuildFacts facts, bool expectsTag, bool warns)
    {
        var calculation = warns ? Calculate(facts, expectsTag) : Calculator.Calculate(facts, expectsTag);
        if (warns)
        {
            Warnings.OfStrayBase(facts, calculation);
            Warnings.OfLoneBranch(facts, calculation);
        }

        return new Releaser(facts, calculation, MessagesFor(facts.Settings), FindUpstream);
    }

    public ParsedMessages MessagesFor(VersionSettings settings) =>
        shared.ParsedWith([.. settings.MinorTypes, .. settings.PatchTypes]);

    /// <summary>The same question, as if the clone had these refs.</summary>
    public Question With(RefSnapshot refs) => new(open, invocation, Layout, refs, shared) { HasOthers = HasOthers };

    /// <summary>Fails where there is no remote or no git, so call it before anything is made.</summary>
    public Publisher PublisherTo(string? remote) =>
        new(open.Git, Repository, remote ?? Remote.DefaultName(Repository, Refs));

    /// <summary>Null, with a warning, where the remote is of no known forge.</summary>
    public Forge? FindForge()
    {
        var url = Remote.DefaultName(Repository, Refs) is { } remote ? Repository.Config($"remote.{remote}.url") : null;
        var forge = url is null ? null : Forge.Of(url);
        if (forge is null)
        {
            Host.Warn("The notes have no links: the remote is not on GitHub, GitLab, Bitbucket or Azure DevOps.");
        }

        return forge;
    }

    /// <summary>The upstream of the branch that is checked out, or that CI builds.</summary>
    private Upstream? FindUpstream()
    {
        var branch = Refs.HeadBranch ?? (invocation.GivenBranch ?? invocation.CiBranch)?.Name;
        return branch is null ? null : Upstream.Of(branch, Repository, Refs);
    }
}

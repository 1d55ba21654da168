using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Releasing.Publishing;

namespace GitSemver.Releasing.Planning;

/// <summary>The release branch to cut next.</summary>
internal sealed record NextBranch(string Name, ReleaseLine Line, Commit Commit)
{
    public static NextBranch Of(ReleaseFacts release, VersionLevel? bump)
    {
        var facts = release.Build;
        var settings = facts.Settings;
        if (facts.Rules.UsesReleaseBranches && facts.BranchDescription is { IsMain: false } or { IsTopic: true })
        {
            throw GitSemverException.Refused(
                $"Release branches are cut from a main branch ({string.Join(", ", settings.MainBranches)}). "
                    + "Switch to one, or name it with --branch."
            );
        }

        var line = Releaser.NextLine(bump, release);
        var name = settings.ReleaseBranch.NameOf(line, like: facts.Branches.Releases.LastOrDefault()?.Name);
        if (facts.Lines.Exists(line))
        {
            throw Exists(line, facts.Branches.Releases.FirstOrDefault(tip => tip.Line == line)?.RefName ?? name);
        }

        return new NextBranch(name, line, facts.Commit);
    }

    /// <summary>Does not switch to it.</summary>
    public void Create(IRepository repository, PushTarget? destination)
    {
        if (!repository.TryCreateBranch(Name, Commit.Id))
        {
            throw Exists(Line, Name);
        }

        if (destination is not null)
        {
            new Publisher(destination, repository, [new OutgoingRef(Ref.Heads, Name, Commit.Id, IsNew: true)]).Push();
        }
    }

    private static GitSemverException Exists(ReleaseLine line, string branch) =>
        GitSemverException.Refused(
            $"Line {line} exists already, as {branch}. Release from there. For the next line, add more commits, and "
                + "run `git semver branch minor`."
        );
}

using GitSemver.Git;
using GitSemver.Settings;

namespace GitSemver.Releasing;

/// <summary>Cuts the next release branch, without switching to it.</summary>
internal static class BranchCutter
{
    /// <summary>Returns the branch's name. Of the options, only those for a dry run and a push apply.</summary>
    public static string Cut(Releaser releaser, VersionLevel? bump, TagOptions options)
    {
        var view = releaser.View;
        var (project, settings) = (view.Project, view.Settings);
        if (!settings.Has(Policies.ReleaseBranches))
        {
            project.Surroundings.Warn($"Release branches change no version until {SettingsFiles.Name} says `policy: release-branches`.");
        }
        else if (!view.Branch.IsMain(settings) || view.Branch.IsTopic(settings))
        {
            throw GitSemverException.Refused(
                $"Release branches are cut from a main branch ({string.Join(", ", settings.MainBranches)}). "
                + "Switch to one, or name it with --branch.");
        }

        var line = releaser.NextLine(bump);
        var name = settings.ReleaseBranch.NameOf(line, like: view.Branches.Releases.LastOrDefault()?.Name);
        var exists = GitSemverException.Refused(
            $"Line {line} exists already, as {view.Branches.Releases.FirstOrDefault(tip => tip.Line == line)?.RefName ?? name}. "
            + "Release from there, or cut the next line after more commits.");
        if (view.Lines.Exists(line))
        {
            throw exists;
        }

        var publisher = options.Pushes ? new Publisher(project, options.Remote) : null;
        if (!options.IsDryRun)
        {
            if (!project.Repository.TryCreateBranch(name, view.Commit.Id))
            {
                throw exists;
            }

            publisher?.Push(Ref.Heads, name, view.Commit.Id, isNew: true);
        }

        return name;
    }
}

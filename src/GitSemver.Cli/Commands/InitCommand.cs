using GitSemver.Git;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command("init", "Write a short version.yml that fits the repository. Never overwrites.");
        var dryRun = command.Flag("--dry-run", "Print the file, but do not write it.");
        return command.Runs(parsed =>
        {
            using var versioner = shared.Open(parsed);
            var project = versioner.Project;
            if (SettingsFiles.Names.FirstOrDefault(name => Path.Exists(Path.Combine(versioner.Folder, name))) is { } existing)
            {
                throw GitSemverException.Usage(
                    $"{existing} exists already, and is never overwritten. Edit it; `git semver config` shows what it gives.");
            }

            if (project.Layout.WorkTree is null)
            {
                throw GitSemverException.Usage(
                    $"A bare repository reads {SettingsFiles.Name} from its commits. Run init in a clone, and commit the file.");
            }

            var lines = SettingsText.Differences(Guess(project));
            string[] text = lines.Count > 0 ? [.. lines] : ["# The defaults fit this repository. `git semver config` lists every key."];
            if (!parsed.GetValue(dryRun))
            {
                using var file = new FileStream(Path.Combine(versioner.Folder, SettingsFiles.Name), FileMode.CreateNew);
                file.Write(RawText.Encode(string.Join('\n', text) + "\n"));
                shared.Terminal.Note($"Wrote {SettingsFiles.Name}:");
            }

            shared.Terminal.Print(text);
            return Handler.Done;
        });
    }

    private static VersionSettings Guess(Project project) => SettingsGuess.From(
        [.. project.Repository.Refs(Ref.Tags).Select(tag => tag.Name)],
        [.. new BranchTips(project.Repository, VersionSettings.Default, project.Graph).All.Select(tip => tip.Name).Distinct()],
        project.Repository.HeadBranch(),
        project.Layout.Start == project.Layout.WorkTree ? null : Path.GetFileName(project.Layout.Start));
}

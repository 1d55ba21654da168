using GitSemver.Settings;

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
            var file = versioner.Init(parsed.GetValue(dryRun));
            if (!parsed.GetValue(dryRun))
            {
                shared.Terminal.Note($"Wrote {SettingsFiles.Name}:");
            }

            shared.Terminal.Print(file.Lines);
            foreach (var note in file.Notes)
            {
                shared.Terminal.Note(note);
            }
            return Handler.Done;
        });
    }
}

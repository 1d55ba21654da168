using GitSemver.Application;
using GitSemver.Cli.Output;
using GitSemver.Settings;
using GitSemver.Setup.Inference;
using GitSemver.Text;

namespace GitSemver.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command(
            "init",
            "Write a short version.yml that fits the repository. Never overwrites.",
            shared.All
        );
        var dryRun = command.Flag("--dry-run", "Print the file, but do not write it.");
        return command.Runs(parsed =>
        {
            using var versioner = shared.Open(parsed);
            if (parsed.GetValue(shared.All))
            {
                var (packages, _, notes) = new InitUseCase(versioner.Working).InitAll(parsed.GetValue(dryRun));
                shared.Terminal.Print(packages.Count > 0 ? Table(packages) : []);
                notes.ForEach(shared.Terminal.Note);
                return Handler.Done;
            }

            var file = new InitUseCase(versioner.Working).Init(parsed.GetValue(dryRun));
            if (!parsed.GetValue(dryRun))
            {
                shared.Terminal.Note($"Wrote {SettingsFiles.Name}:");
            }
            else
            {
                shared.Terminal.Tell($"Would write {SettingsFiles.Name}:");
            }

            shared.Terminal.Print(file.Lines);
            shared.Terminal.Tell("");
            foreach (var note in file.Notes)
            {
                shared.Terminal.Note(note);
            }

            return Handler.Done;
        });
    }

    private static IEnumerable<string> Table(List<PackagePrefix> packages)
    {
        List<(string Folder, string Prefix, string Why)> rows =
        [
            ("folder", "tag-prefix", "why"),
            .. packages.Select(chosen =>
                (
                    ProjectsOutput.Name(RepoPath.Shown(chosen.Package.Folder)),
                    chosen.Prefix.Length > 0 ? chosen.Prefix : "\"\"",
                    chosen.Reason
                )
            ),
        ];
        var (first, second) = (rows.Max(row => row.Folder.Length), rows.Max(row => row.Prefix.Length));
        return rows.Select(row =>
            RawText.Printable($"{row.Folder.PadRight(first)}  {row.Prefix.PadRight(second)}  {row.Why}")
        );
    }
}

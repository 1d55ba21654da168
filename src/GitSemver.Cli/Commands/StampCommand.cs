using GitSemver.Text;

namespace GitSemver.Cli.Commands;

internal static class StampCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command(
            "stamp",
            "Write the version into files, all or none, and list those that change.",
            shared.Override,
            shared.Metadata
        );
        var files = command.Many(
            "FILE",
            "A package's manifest, an AssemblyInfo, or a file with comments such as `gitsemver: {SemVer}`."
        );
        var check = command.Flag("--check", "Change nothing, and exit 1 if a file would change.");
        return command.Runs(parsed =>
        {
            using var versioner = shared.Open(parsed);
            var changed = versioner.Stamp(parsed.GetValue(files) ?? [], isDryRun: parsed.GetValue(check));
            shared.Terminal.Print(changed.Select(RawText.Printable));
            return parsed.GetValue(check) && changed.Count > 0 ? Handler.No : Handler.Done;
        });
    }
}

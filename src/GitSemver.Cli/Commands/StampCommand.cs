using GitSemver.Application;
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
            shared.Metadata,
            shared.All
        );
        var files = command.Many(
            "FILE",
            "A package's manifest, an AssemblyInfo, or a file with comments such as `gitsemver: {SemVer}`."
        );
        var check = command.Flag("--check", "Change nothing, and exit 1 if a file would change.");
        return command.Runs(parsed =>
        {
            using var versioner = shared.Open(parsed);
            var (named, isCheck) = (parsed.GetValue(files) ?? [], parsed.GetValue(check));
            var changed = parsed.GetValue(shared.All)
                ? new StampUseCase(versioner.Working).StampAll(named, isCheck)
                : versioner.Stamp(named, isCheck);
            var count = Wording.Count(changed.Count, "file");
            shared.Terminal.Tell(
                changed.Count == 0 ? "No file needs a change." : $"{(isCheck ? "Would stamp" : "Stamped")} {count}:"
            );
            shared.Terminal.Print(changed.Select(RawText.Printable));
            return isCheck && changed.Count > 0 ? Handler.No : Handler.Done;
        });
    }
}

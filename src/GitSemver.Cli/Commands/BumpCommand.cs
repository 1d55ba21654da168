using GitSemver.Names;
using GitSemver.Text;

namespace GitSemver.Cli.Commands;

internal static class BumpCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("bump", "Print the next version at a level.");
        var level = command.Required("major|minor|patch|prerelease|build", "The level.");
        var version = command.Required("VERSION", "The version to start from.");
        var label = command.Value("--pre", "LABEL", "Make the result a prerelease with this label, such as beta.");
        return command.Runs(parsed =>
        {
            var chosen = Choices.Level(
                parsed.GetRequiredValue(level),
                "major",
                "minor",
                "patch",
                "prerelease",
                "build"
            );
            terminal.Print(
                Bump(TypedVersion.Parse(parsed.GetRequiredValue(version)), chosen, parsed.GetValue(label)).ToString()
            );
            return Handler.Done;
        });
    }

    private static SemanticVersion Bump(SemanticVersion version, VersionLevel level, string? label)
    {
        if (label is not null && (level == VersionLevel.Build || !Prereleases.IsValid(label)))
        {
            throw GitSemverException.Usage(
                $"--pre cannot be {Wording.Quote(label)} here. "
                    + "It takes letters, digits, hyphens and dots, and goes with any level but build."
            );
        }

        // A labelled bump starts from the release, or 1.0.0-rc.1 would give the lower 1.0.0-beta.1.
        var start = label is null ? version : version.Truncate(VersionLevel.Patch);
        var prerelease = label is null ? "" : label + ".1";
        return level switch
        {
            VersionLevel.Major => start.NextMajor().WithPrerelease(prerelease),
            VersionLevel.Minor => start.NextMinor().WithPrerelease(prerelease),
            VersionLevel.Patch => start.NextPatch().WithPrerelease(prerelease),
            VersionLevel.Prerelease => version.NextPrerelease(label),
            _ => version.NextBuild(),
        };
    }
}

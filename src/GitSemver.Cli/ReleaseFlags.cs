using GitSemver.Text;

namespace GitSemver.Cli;

/// <summary>How <c>next-version</c>, <c>prepare</c> and <c>tag</c> are asked for a release.</summary>
internal sealed class ReleaseFlags(Command command)
{
    private readonly Option<string> pre = command.Value(
        "--pre",
        "LABEL",
        "Make the next prerelease with this label, such as beta."
    );
    private readonly Option<bool> final = command.Flag(
        "--final",
        "Make the release itself, where the settings would make a prerelease."
    );
    private readonly Option<bool> ifNeeded = command.Flag(
        "--if-needed",
        "Exit 1 unless an unreleased change needs a release."
    );

    /// <summary>Null where the argument is a bump, or is left out.</summary>
    public static string? VersionIn(string? word) => word?.Any(char.IsAsciiDigit) == true ? word : null;

    public ReleaseOptions Read(ParseResult parsed, string? bump) =>
        new()
        {
            Bump = bump is null ? null : Choices.Level(bump, "major", "minor", "patch"),
            // Some projects do call their prereleases patch.1, so that word is a label.
            Prerelease = parsed.GetValue(pre) is "major" or "minor"
                ? throw GitSemverException.Usage("--pre takes a label such as beta. Name the bump without it.")
                : parsed.GetValue(pre),
            Final = parsed.GetValue(final),
            IfNeeded = parsed.GetValue(ifNeeded),
        };
}

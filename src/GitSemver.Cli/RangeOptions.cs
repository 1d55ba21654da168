using GitSemver.Text;

namespace GitSemver.Cli;

/// <summary>How <c>match</c> and <c>list</c> read a range.</summary>
internal sealed class RangeOptions(Command command)
{
    private readonly Option<string> syntax = command.Value(
        "--syntax",
        "simple|npm|nuget",
        "How the range is written; simple by default."
    );
    private readonly Option<bool> zeroFill = command.Flag(
        "--zero-fill",
        "In the simple syntax, read 1.2 as 1.2.0, not as 1.2.*."
    );
    private readonly Option<bool> includePrerelease = command.Flag(
        "--include-prerelease",
        "In the npm syntax, let prereleases match like any other version."
    );
    private readonly Option<bool> highest = command.Flag("--highest", "Print only the highest match.");

    public VersionRange Parse(ParseResult parsed, string text)
    {
        var name = Choices.OneOf(parsed.GetValue(syntax) ?? "simple", "--syntax", "simple", "npm", "nuget");
        var chosen = (name, parsed.GetValue(zeroFill), parsed.GetValue(includePrerelease)) switch
        {
            ("simple", var fills, false) => fills ? RangeSyntax.SimpleZeroFill : RangeSyntax.Simple,
            ("npm", false, var includes) => includes ? RangeSyntax.NpmIncludePrerelease : RangeSyntax.Npm,
            ("nuget", false, false) => RangeSyntax.NuGet,
            _ => throw GitSemverException.Usage(
                "--zero-fill goes with the simple syntax only, and --include-prerelease with --syntax npm only. "
                    + "Leave out the one that does not apply."
            ),
        };
        try
        {
            return VersionRange.Parse(text, chosen);
        }
        catch (FormatException exception)
        {
            throw GitSemverException.Usage(
                exception.Message
                    + (
                        exception.Message.EndsWith(" syntax.", StringComparison.Ordinal)
                            ? " Choose that with --syntax."
                            : ""
                    )
            );
        }
    }

    /// <summary>The items in the range, or only the highest of them where that is asked for.</summary>
    public List<T> Select<T>(
        ParseResult parsed,
        VersionRange? range,
        IEnumerable<T> items,
        Func<T, SemanticVersion> versionOf
    )
    {
        var matches = items.Where(item => range?.Matches(versionOf(item)) ?? true).ToList();
        return parsed.GetValue(highest) && matches.Count > 0
            ? [matches.MaxBy(versionOf, SemanticVersion.TotalComparer)!]
            : matches;
    }
}

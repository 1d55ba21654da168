using System.Text.RegularExpressions;
using GitSemver.Text;

namespace GitSemver.Names;

/// <summary>The names that teams give to the branches from which they release fixes.</summary>
internal static partial class MaintenanceBranches
{
    private const string Word = "releases?|rel|stable|maint|maintenance|support|hotfix|lts";

    private static readonly string[] Folders = ["support/*", "maintenance/*", "hotfix/*"];

    public static bool IsName(string branch) => Glob.MatchesAny(Folders, branch) || LineOf(branch) is not null;

    /// <summary>The line that a name states, as <c>1.x</c>, <c>1.3.x</c> and <c>3.6-stable</c> do; else null.</summary>
    public static ReleaseLine? LineOf(string branch)
    {
        if (Numbered().Match(branch) is not { Success: true, Groups: var groups })
        {
            return null;
        }

        var (major, minor) = (groups["major"].Value, groups["minor"].Value);

        // Alone, 1-2 or 1.2.3 may be any piece of work.
        if (!groups["word"].Success && !Plain().IsMatch(branch))
        {
            return null;
        }

        var first = SemanticVersion.Coerce($"{major}.{(minor.Length > 0 ? minor : "0")}");
        return new ReleaseLine(first.Major, minor.Length > 0 ? first.Minor : null);
    }

    [GeneratedRegex(
        $"^((?<word>{Word})[-_/])?v?(?<major>[0-9]{{1,9}})[._-](x|(?<minor>[0-9]{{1,9}}))([._-](x|[0-9]+))?"
            + $"([-_/](?<word>{Word}))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Numbered();

    [GeneratedRegex(@"^v?[0-9]+\.(x|[0-9]+)(\.x)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Plain();
}

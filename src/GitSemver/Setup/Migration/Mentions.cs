using System.Text.RegularExpressions;
using GitSemver.Text;

namespace GitSemver.Setup.Migration;

/// <summary>The lines of one file that match a pattern.</summary>
internal sealed record Mention(string Path, IReadOnlyList<(int Number, Match Match)> Lines);

/// <summary>Searches the work tree's scripts and source code, once for all the projects.</summary>
/// <param name="paths">Every file that is not ignored.</param>
/// <param name="read">Gives a file's text.</param>
internal sealed partial class Mentions(IReadOnlyList<string> paths, Func<string, string> read)
{
    private readonly Dictionary<(Regex Name, Regex Text), List<Mention>> found = [];

    /// <summary>In pipelines, scripts, project files, and lists of tools and packages.</summary>
    public List<Mention> InScripts(Regex? pattern) => Find(ScriptName(), pattern);

    public List<Mention> InCode(Regex? pattern) => Find(CodeName(), pattern);

    private static bool IsComment(string line) =>
        line.AsSpan().TrimStart() is ['/', '/', ..] or ['#', ' ', ..] or ['\'', ..] or ['<', '!', '-', '-', ..];

    private List<Mention> Find(Regex name, Regex? pattern)
    {
        if (pattern is null)
        {
            return [];
        }

        if (!found.TryGetValue((name, pattern), out var mentions))
        {
            found[(name, pattern)] = mentions =
            [
                .. paths
                    .Where(path => name.IsMatch(RepoPath.Name(path)) && RepoPath.Name(path) != "pnpm-lock.yaml")
                    .Select(path => In(path, pattern))
                    .Where(mention => mention.Lines.Count > 0),
            ];
        }

        return mentions;
    }

    private Mention In(string path, Regex pattern)
    {
        var text = read(path);
        var lines = pattern.IsMatch(text) ? text.Split('\n') : [];
        return new Mention(
            path,
            [
                .. lines
                    .Select((line, index) => (index + 1, Match: IsComment(line) ? Match.Empty : pattern.Match(line)))
                    .Where(line => line.Match.Success),
            ]
        );
    }

    [GeneratedRegex(
        @"\.(?:ya?ml|sh|ps1|psm1|cmd|bat|cake|fsx|csx|groovy|kts|mk|\w*proj|props|targets)$"
            + @"|^(?:dotnet-tools|package|packages(?:\..+)?\.lock)\.json$|^packages\.config$|^paket\."
            + "|^(?:docker|jenkins|make|just)file",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ScriptName();

    [GeneratedRegex(@"\.(?:cs|fs|vb|razor|cshtml)$")]
    private static partial Regex CodeName();
}

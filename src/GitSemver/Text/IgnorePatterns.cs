namespace GitSemver.Text;

/// <summary>Patterns as a .gitignore in one folder has them.</summary>
/// <param name="folder">From the repository's root.</param>
/// <param name="texts">The patterns as they were written.</param>
internal sealed class IgnorePatterns(string folder, IReadOnlyList<string> texts)
{
    private readonly List<Pattern> patterns = [.. texts.Select(text => Pattern.Parse(text, folder))];

    public static IgnorePatterns None { get; } = new("", []);

    public IReadOnlyList<string> Texts => texts;

    private string[] Home { get; init; } = folder.Split('/');

    /// <summary>As a project further in inherits them: none of them ignores that project as a whole.</summary>
    public IgnorePatterns InheritedBy(string project) => new(folder, texts) { Home = project.Split('/') };

    /// <summary>The same patterns as a file further in must spell them, and after them some paths below it.</summary>
    public IgnorePatterns WithPaths(string inner, IEnumerable<string> paths)
    {
        string Moved(string text, Pattern pattern) =>
            pattern.IsAnchored && pattern.Names is not ["**", ..]
                ? $"{(pattern.IsNegated ? "!" : "")}{RepoPath.Relative(folder, inner)}/{text.TrimStart('!', '/')}"
                : text;
        var added = paths.Select(path => "/" + Glob.Escape(RepoPath.Below(path, inner)));
        return new IgnorePatterns(inner, [.. texts.Zip(patterns, Moved), .. added]);
    }

    /// <summary>
    /// As in git, the last pattern that matches decides, and nothing comes back from an ignored folder.
    /// </summary>
    public bool Matches(string file) => patterns.Count > 0 && Matches(file.Split('/'));

    private bool Matches(string[] names)
    {
        // A project's paths may lie beside its folder, but the folders that hold it are never meant.
        var shared = names.AsSpan(..^1).CommonPrefixLength(Home);
        for (var depth = shared + 1; depth <= names.Length; depth++)
        {
            if (patterns.FindLast(pattern => pattern.Matches(names, depth)) is { IsNegated: false })
            {
                return true;
            }
        }

        return false;
    }

    /// <param name="Names">One name that may be at any depth, or else a path from the root.</param>
    /// <param name="IsAnchored">Whether it is such a path.</param>
    /// <param name="IsNegated">Whether it takes files back in.</param>
    /// <param name="WantsFolder">Whether it ended in a slash.</param>
    private sealed record Pattern(string[] Names, bool IsAnchored, bool IsNegated, bool WantsFolder)
    {
        public static Pattern Parse(string text, string folder)
        {
            var isNegated = text.StartsWith('!');
            var body = text[(isNegated ? 1 : 0)..].TrimEnd('/');
            if (!body.Contains('/', StringComparison.Ordinal))
            {
                return new Pattern([body], IsAnchored: false, isNegated, text.EndsWith('/'));
            }

            var start = body.StartsWith("**/", StringComparison.Ordinal) ? "" : folder;
            var names = start.Split('/', StringSplitOptions.RemoveEmptyEntries).Select(Glob.Escape).ToList();
            foreach (var name in body.Split('/').Where(name => name is not ("" or ".")))
            {
                if (name == ".." && names.Count > 0)
                {
                    names.RemoveAt(names.Count - 1);
                }
                else
                {
                    names.Add(name);
                }
            }

            return new Pattern([.. names], IsAnchored: true, isNegated, text.EndsWith('/'));
        }

        public bool Matches(string[] path, int depth)
        {
            if (WantsFolder && depth == path.Length)
            {
                return false;
            }

            return IsAnchored
                ? PathGlob.Matches(Names, path.AsSpan(0, depth))
                : Glob.Matches(Names[0], path[depth - 1]);
        }
    }
}

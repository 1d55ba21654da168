using GitSemver.Text;

namespace GitSemver.Names;

/// <summary>The branch that a commit is seen from.</summary>
/// <param name="Name">Empty where none was found.</param>
/// <param name="FoundBy">How it was found, in words.</param>
/// <param name="MergesInto">A pull request's target branch.</param>
internal sealed record Branch(string Name, string FoundBy, string? MergesInto = null)
{
    /// <summary>The branch whose rules apply.</summary>
    public string Governing => MergesInto ?? Name;

    /// <summary>The branch's name as a prerelease identifier.</summary>
    public string Slug
    {
        get
        {
            var words = string.Concat(Name.Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' '));
            var slug = string.Join('-', words.Split(' ', StringSplitOptions.RemoveEmptyEntries));
            if (slug.Length == 0)
            {
                return "other";
            }

            // SemVer allows no number with a leading zero.
            return slug is ['0', _, ..] && slug.All(char.IsAsciiDigit) ? "branch-" + slug : slug;
        }
    }

    /// <summary>A branch from a name that came from outside; null where that is empty or a tag's ref.</summary>
    public static Branch? Named(string? name, string foundBy, string? mergesInto = null)
    {
        if (name is not null && name.Any(c => c is < ' ' or '\x7f'))
        {
            throw GitSemverException.Usage(
                $"The branch {Spelling.Quote(name)}, {foundBy}, holds a control character. "
                    + "Pass the right name with --branch."
            );
        }

        return ShortName(name) is { Length: > 0 } shortName
            ? new Branch(shortName, foundBy, ShortName(mergesInto))
            : null;
    }

    /// <summary>
    /// Takes <c>refs/heads/x</c> and <c>refs/remotes/origin/x</c> for <c>x</c>. Null for other refs, such as a tag's.
    /// </summary>
    public static string? ShortName(string? name) =>
        name?.Split('/', 4) switch
        {
            ["refs", "heads", .. var rest] => string.Join('/', rest),
            ["refs", "remotes", _, var rest] => rest,
            ["refs", ..] => null,
            _ => name,
        };

    public bool IsPullRequestFrom(string? source) => MergesInto is not null && Name == source;
}

using GitSemver.Text;

namespace GitSemver.Names;

/// <summary>The branch that a commit is seen from.</summary>
/// <param name="Name">Empty where none was found.</param>
/// <param name="FoundBy">How it was found, in words.</param>
/// <param name="MergesInto">A pull request's target branch.</param>
internal sealed record Branch(string Name, string FoundBy, string? MergesInto = null)
{
    private const string MergeQueue = "gh-readonly-queue/";

    /// <summary>A pull request's number, where the CI system gives it.</summary>
    public string? Number { get; init; }

    /// <summary>The branch whose rules apply.</summary>
    public string EffectiveName => MergesInto ?? Name;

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
                $"The branch {Wording.Quote(name)}, {foundBy}, holds a control character. "
                    + "Pass the right name with --branch."
            );
        }

        // TeamCity may pass <default> for the branch, which names none.
        if (ShortName(name) is not { Length: > 0 } shortName || shortName == "<default>")
        {
            return null;
        }

        return new Branch(shortName, foundBy, ShortName(mergesInto) ?? QueueTargetOf(shortName));
    }

    /// <summary>
    /// The target of GitHub's merge queue, whose branches are <c>gh-readonly-queue/TARGET/pr-N-SHA</c>; else null.
    /// </summary>
    public static string? QueueTargetOf(string name)
    {
        var last = name.LastIndexOf("/pr-", StringComparison.Ordinal);
        return name.StartsWith(MergeQueue, StringComparison.Ordinal) && last > MergeQueue.Length
            ? name[MergeQueue.Length..last]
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

    /// <summary>
    /// Whether this is a pull request, and the branch is its source or what a CI system checks it out as.
    /// </summary>
    public bool IsPullRequestFrom(string branch)
    {
        string[] aliases =
        [
            $"PR-{Number}",
            $"PR-{Number}-merge",
            $"PR-{Number}-head",
            $"pr/{Number}",
            $"pull/{Number}/merge",
            $"pull/{Number}/head",
        ];
        return MergesInto is not null
            && (Name == branch || (Number is not null && aliases.Contains(branch, StringComparer.OrdinalIgnoreCase)));
    }
}

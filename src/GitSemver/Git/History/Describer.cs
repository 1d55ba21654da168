using GitSemver.Text;

namespace GitSemver.Git.History;

/// <summary>What <c>git describe --tags --long</c> prints.</summary>
internal sealed class Describer
{
    // Git keeps a flag for each candidate, and has this many.
    private const int MostCandidates = 27;

    private readonly IRepository repository;
    private readonly DescribeOptions options;
    private readonly Dictionary<ObjectId, List<Ref>> tagsByCommit = [];

    public Describer(IRepository repository, IReadOnlyList<Ref> tags, DescribeOptions options)
    {
        this.repository = repository;
        this.options =
            options.Abbrev != 0
                ? options
                : throw GitSemverException.Usage(
                    "--abbrev=0 cannot go with the long form that describe prints, as in git. "
                        + "For the version tag alone, run `git semver --format \"{Tag}\"`."
                );
        foreach (var tag in tags)
        {
            if (
                tag.Peeled is { } commit
                && !Glob.MatchesAny(options.Exclude, tag.Name)
                && (options.Match.Count == 0 || Glob.MatchesAny(options.Match, tag.Name))
            )
            {
                (tagsByCommit.GetValueOrDefault(commit) ?? (tagsByCommit[commit] = [])).Add(tag);
            }
        }
    }

    /// <summary>Null where git would find no tag.</summary>
    public string? TryDescribe(Commit commit)
    {
        if (tagsByCommit.ContainsKey(commit.Id))
        {
            // For a tag of a tag, git abbreviates the inner tag's id here, not the commit's.
            var (name, target) = TagOn(commit);
            return $"{name}-0-g{Abbreviate(target)}";
        }

        if (options.Candidates <= 0)
        {
            return null;
        }

        var found =
            tagsByCommit.Count == 0
                ? null
                : DescribeWalk.Find(
                    commit,
                    other => tagsByCommit.ContainsKey(other.Id),
                    Math.Min(options.Candidates, MostCandidates),
                    options.FirstParent
                );
        if (found is not null)
        {
            return $"{TagOn(found.Commit).Name}-{found.Count}-g{Abbreviate(commit.Id)}";
        }

        return options.Always ? Abbreviate(commit.Id) : null;
    }

    public string Describe(Commit commit) => TryDescribe(commit) ?? throw WhyNoTag(commit);

    private GitSemverException WhyNoTag(Commit commit)
    {
        if (options.Candidates <= 0)
        {
            return GitSemverException.Repository(
                $"No tag is on commit {commit} itself. Raise --candidates to look further back."
            );
        }

        if (commit.Graph.IsShallow)
        {
            return commit.Graph.TooShallow($"it holds no tag that describes commit {commit}");
        }

        return GitSemverException.Repository(
            $"No tag can describe commit {commit}. "
                + "Pass --fetch if this clone lacks the tags, or --always to print the commit's id."
        );
    }

    private string Abbreviate(ObjectId id) =>
        repository.Abbreviate(id, options.Abbrev is { } digits ? Math.Max(digits, 4) : null);

    /// <summary>An annotated tag beats a lightweight one, then the later one wins, then the first by name.</summary>
    private (string Name, ObjectId Target) TagOn(Commit commit)
    {
        var tags = tagsByCommit[commit.Id];
        TagHeader? latest = null;
        foreach (var tag in tags)
        {
            var header = tag.IsAnnotated ? repository.ReadTag(tag.Id) : null;
            if (header is not null && (latest is null || header.Time > latest.Time))
            {
                latest = header;
            }
        }

        return latest is null ? (tags[0].Name, commit.Id) : (latest.Name, latest.Target);
    }
}

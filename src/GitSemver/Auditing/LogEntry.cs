using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Auditing;

/// <summary>
/// One commit of <c>log</c>. It has no <paramref name="Version"/> where the clone is too shallow to tell.
/// </summary>
internal sealed record LogEntry(
    string Sha,
    IReadOnlyList<string> Parents,
    SemanticVersion? Version,
    IReadOnlyList<string> Tags,
    string Subject
)
{
    /// <summary>Each commit before its parents.</summary>
    public static List<LogEntry> Newest(BuildFacts facts, int count, CommitMessages messages)
    {
        var tags = facts.Tags.Refs.ToLookup(tag => tag.Peeled, tag => tag.Name);
        return Topology
            .ChildrenFirst([.. Topology.ByDate([facts.Commit]).Take(count)])
            .ConvertAll(commit => new LogEntry(
                commit.Id.ToString(),
                [.. commit.Parents.Select(parent => parent.Id.ToString())],
                VersionOf(commit, facts),
                [.. tags[commit.Id]],
                RawText.Printable(CommitMessage.SubjectOf(messages.Of(commit)))
            ));
    }

    private static SemanticVersion? VersionOf(Commit commit, BuildFacts facts)
    {
        try
        {
            return VersionCalculator.VersionOf(commit, facts).Version.WithBuild("");
        }
        catch (TooShallowException)
        {
            return null;
        }
    }
}

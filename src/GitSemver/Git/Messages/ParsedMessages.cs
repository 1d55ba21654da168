using GitSemver.Git.History;

namespace GitSemver.Git.Messages;

/// <summary>The messages of commits, each parsed once for all the projects that name the same types.</summary>
/// <param name="texts">The messages as they were written.</param>
/// <param name="ownTypes">The types that the settings name, which decide what a line of a body lists.</param>
internal sealed class ParsedMessages(CommitMessages texts, IReadOnlyCollection<string> ownTypes)
{
    private readonly CommitTable<CommitMessage> parsed = new();

    public CommitMessages Texts => texts;

    public CommitMessage Of(Commit commit) =>
        parsed[commit] ??= MessageParser.Parse(texts.Of(commit), commit.Parents.Length > 1, ownTypes);

    /// <summary>Reads many at once, which is far quicker than one by one.</summary>
    public void Load(IEnumerable<Commit> commits) => texts.Load(commits.Where(commit => parsed[commit] is null));
}

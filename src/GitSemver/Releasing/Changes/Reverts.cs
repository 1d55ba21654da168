using GitSemver.Git.History;
using GitSemver.Git.Messages;

namespace GitSemver.Releasing.Changes;

/// <summary>Which commits of a range cancel each other out.</summary>
internal sealed class Reverts
{
    private readonly ChangeReader reader;
    private readonly List<Commit> range;
    private readonly List<Commit> commits;
    private readonly HashSet<Commit> cancelled = [];
    private readonly Dictionary<Commit, List<Commit>> releasedTargets = [];

    /// <param name="reader">Reads the messages.</param>
    /// <param name="range">All the commits.</param>
    /// <param name="commits">Those that count, children first.</param>
    public Reverts(ChangeReader reader, List<Commit> range, List<Commit> commits)
    {
        (this.reader, this.range, this.commits) = (reader, range, commits);

        // Newest first, so that a revert which is itself reverted cancels nothing.
        foreach (var commit in commits)
        {
            var message = reader.MessageOf(commit);
            var mayRevert = commit.Parents.Length < 2 && (message.IsRevert || message.Reverts.Count > 0);
            if (mayRevert && IsInEffect(commit))
            {
                Apply(commit, message);
            }
        }
    }

    private HashSet<Commit> InRange => field ??= [.. range];

    private ILookup<string, Commit> ByShortId => field ??= range.ToLookup(commit => commit.Id.Short);

    private ILookup<string, Commit> ByTitle =>
        field ??= commits
            .SelectMany(commit => TitlesOf(reader.MessageOf(commit)).Select(title => (title, commit)))
            .ToLookup(pair => pair.title, pair => pair.commit);

    public List<PartialRevert> Partial { get; } = [];

    public bool IsInEffect(Commit commit) => !cancelled.Contains(commit);

    /// <summary>The changes that come back where a commit reverts a revert that was released.</summary>
    public IEnumerable<MessageEntry> RestoredBy(Commit commit)
    {
        if (!releasedTargets.TryGetValue(commit, out var targets))
        {
            return [];
        }

        var originals = targets
            .Where(target => reader.MessageOf(target).IsRevert)
            .SelectMany(AncestorsNamedBy)
            .Where(original => !reader.MessageOf(original).IsRevert)
            .ToList();
        if (originals.Count > 0)
        {
            return originals.SelectMany(ChangeReader.BroughtBy).SelectMany(other => reader.MessageOf(other).Entries);
        }

        var once = reader.MessageOf(commit).Title.Reverted;
        var twice = once is null ? null : CommitTitle.Read(once).Reverted;
        return twice is null ? [] : [new MessageEntry(CommitTitle.Read(twice), [])];
    }

    private static IEnumerable<string> TitlesOf(CommitMessage message) =>
        new[] { message.Subject, message.Title.Text }.Select(CommitTitle.WithoutNumber).Distinct();

    private void Apply(Commit revert, CommitMessage message)
    {
        var targets = message.Reverts.Select(hex => Named(hex, revert)).ToList();
        if (targets.TrueForAll(target => target is null) && Titled(message, revert) is { } titled)
        {
            targets = [titled];
        }

        var known = targets.OfType<Commit>().ToList();
        var partial = known
            .Where(target => InRange.Contains(target) && IsInEffect(target))
            .Select(target => PartialRevert.Of(revert, target, reader.Paths))
            .OfType<PartialRevert>()
            .ToList();
        Partial.AddRange(partial);
        known.RemoveAll(target => partial.Exists(part => part.Target == target));
        var undone = known
            .SelectMany(target => InRange.Contains(target) ? ChangeReader.BroughtBy(target) : [target])
            .ToList();
        cancelled.UnionWith(undone);
        if (!message.IsRevert)
        {
            return;
        }

        if (known.Count > 0 && known.Count == targets.Count && undone.TrueForAll(InRange.Contains))
        {
            cancelled.Add(revert);
        }
        else
        {
            releasedTargets[revert] = known.FindAll(target => !InRange.Contains(target));
        }
    }

    private Commit? Named(string hex, Commit revert) =>
        ByShortId[hex[..7]].FirstOrDefault(commit => commit.Id.ToString().StartsWith(hex, StringComparison.Ordinal))
        ?? reader.Messages.AncestorNamed(hex, revert);

    private IEnumerable<Commit> AncestorsNamedBy(Commit revert) =>
        reader.MessageOf(revert).Reverts.Select(hex => reader.Messages.AncestorNamed(hex, revert)).OfType<Commit>();

    /// <summary>A rebase or a squash leaves the id stale, and a forge's button may give none.</summary>
    private Commit? Titled(CommitMessage message, Commit revert)
    {
        if (message.Title.Reverted is not { } title)
        {
            return null;
        }

        return ByTitle[CommitTitle.WithoutNumber(title)]
            .FirstOrDefault(commit => commit != revert && IsInEffect(commit) && RangeWalk.Reaches(revert, commit));
    }
}

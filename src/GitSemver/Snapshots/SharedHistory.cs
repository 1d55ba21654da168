using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Monorepo.Projects;
using GitSemver.Settings;
using GitSemver.Versioning;

namespace GitSemver.Snapshots;

/// <summary>What has been read of the history for one snapshot, whichever project or folder asked.</summary>
internal sealed class SharedHistory(IRepository repository, CloneFacts clone)
{
    private readonly Dictionary<Commit, string> descriptions = [];
    private readonly Dictionary<Commit, int> counts = [];
    private readonly Dictionary<string, ParsedMessages> parsedByTypes = [];

    public CommitMessages Messages => clone.Messages;

    public ManifestHistory Manifests => field ??= new ManifestHistory(new FileHistory(repository));

    private Describer Describer => field ??= new Describer(repository, clone.Refs.Tags, new DescribeOptions());

    public ParsedMessages ParsedMessagesFor(VersionSettings settings)
    {
        var types = settings.ReleasingTypes;
        var key = string.Join(' ', types);
        if (!parsedByTypes.TryGetValue(key, out var parsed))
        {
            parsedByTypes[key] = parsed = new ParsedMessages(Messages, types);
        }

        return parsed;
    }

    /// <summary>The commit and all its ancestors.</summary>
    public int CountCommits(Commit commit)
    {
        if (!counts.TryGetValue(commit, out var count))
        {
            var history = Topology.Reachable([commit]);
            counts[commit] = count = history.Any(ancestor => ancestor.IsCutOff)
                ? throw commit.Graph.TooShallow("{BuildNumber} counts the whole history")
                : history.Count;
        }

        return count;
    }

    /// <summary>Empty where git would find no tag.</summary>
    public string Describe(Commit commit) =>
        descriptions.TryGetValue(commit, out var known)
            ? known
            : descriptions[commit] = Describer.TryDescribe(commit) ?? "";
}

using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Releasing.Changes;
using GitSemver.Snapshots;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Planning;

/// <summary>
/// A package breaks with its users when its peer range gives up the host that it was last released with. That follows
/// from the host's tags, since most teams do not commit their stamps.
/// </summary>
internal sealed class PeerBreaks(RepositorySnapshot snapshot)
{
    public IEnumerable<Change> Since(LastRelease last, IReadOnlyList<Change> changes)
    {
        var project = last.Released.Facts;
        if (last.Start is not { } start || project.Paths.SourcesAt(last.End) is not { } sources)
        {
            yield break;
        }

        foreach (var peer in sources.Peers.Where(peer => !peer.PeerRange!.IsExact))
        {
            var settings = snapshot.Files.SettingsFilesOf(last.End).Found(peer.Folder);
            if (settings.SharedPrefix == project.Settings.SharedPrefix)
            {
                continue;
            }

            var host = snapshot.Memo.Get($"host {last.End.Id} {peer.Folder}", () =>
                new Host(snapshot, snapshot.Projects.With(settings, last.End))
            );
            if (host.TaggedAt(start) is { } was && host.Coming() is { } now && Drops(peer.PeerRange!, was, now))
            {
                var cause = changes.FirstOrDefault(change => change.Route?.Name == peer.Folder)?.Commit ?? last.End;
                yield return BreakOf(cause, $"needs {peer.Text} {DependencyRange.StartOfMajor(now)} as its peer");
            }
        }
    }

    private static bool Drops(DependencyRange range, SemanticVersion was, SemanticVersion now)
    {
        var published = range.WidenedTo(now.ToString());
        return DependencyRange.StartOfMajor(was) < DependencyRange.StartOfMajor(now)
            && !new DependencyRange(published, published).Admits(was.Truncate(VersionLevel.Patch).ToString());
    }

    private static Change BreakOf(Commit commit, string text)
    {
        var title = new CommitTitle(text, Type: "", Scope: "", Description: text, IsBreaking: true);
        var entry = new MessageEntry(title, Footers: []);
        return new Change(commit, entry, ChangeKind.Breaking, ChangeLevel.Major) { IsImplied = true };
    }

    /// <summary>A peer's project at one commit.</summary>
    private sealed class Host(RepositorySnapshot snapshot, BuildFacts build)
    {
        private readonly Dictionary<Commit, SemanticVersion?> tagged = [];
        private SemanticVersion? coming;

        public SemanticVersion? TaggedAt(Commit commit) =>
            tagged.TryGetValue(commit, out var known)
                ? known
                : tagged[commit] = VersionCalculator.VersionOf(commit, build).Base?.Version;

        /// <summary>The release that is due there, or else the last.</summary>
        public SemanticVersion? Coming()
        {
            if (coming is null && TaggedAt(build.Commit) is { } last)
            {
                // Packages that are each other's peers come back here, and find this.
                coming = last;
                var facts = ReleaseFacts.Of(snapshot, build, MissingTag.IsExpected);
                var draft = ProjectDraft.Of(facts, new ReleaseRequest { IfNeeded = true }, remote: null);
                coming = draft.Release?.Version ?? last;
            }

            return coming;
        }
    }
}

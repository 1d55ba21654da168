using System.Globalization;
using GitSemver.Api;
using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Releasing.Changes;
using GitSemver.Text;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Notes;

/// <summary>A commit, and what the user called it.</summary>
internal sealed record Revision(Commit Commit, string? Name);

/// <summary>Chooses what release notes cover, and heads them.</summary>
internal sealed class ReleaseNotes(BuildFacts facts, ChangeReader reader, NotesText text)
{
    /// <summary>The notes up to the commit: from a revision, or else from the release before it.</summary>
    /// <param name="from">Null for that release.</param>
    /// <param name="to">What the user called the commit.</param>
    /// <param name="next">The tag that the commit is about to get, to head them with.</param>
    public NotesSection Between(Revision? from, string? to, string? next = null)
    {
        var tag = next ?? TagNamed(to) ?? facts.Tags.BestOn(facts.Commit, facts.Rules.Accepts)?.Name;
        var heading = next is null ? Markdown.Escape(tag ?? "Unreleased") : Dated(next, facts.Commit);
        var end = EndOf(facts.Commit, tag);
        if (from is null)
        {
            return SectionOf(heading, LastRelease.Before(facts, pastOwnRelease: true), end);
        }

        var range = RangeWalk.Since(facts.Commit, from.Commit);
        var changes = reader.Read(range, new ReleasedCommits(facts, [from.Commit])).Changes;
        var api = reader.Api.Between(from.Commit, facts.Commit);
        return SectionOf(heading, changes, api, EndOf(from.Commit, TagNamed(from.Name)), end);
    }

    /// <summary>Every release up to the commit, newest first.</summary>
    public List<NotesSection> Changelog(Revision? from)
    {
        var history = Topology.ChildrenFirst(RangeWalk.Since(facts.Commit, from?.Commit));
        Topology.CorrectDates(history);
        var releases = ReleasesIn(history, from)
            .ConvertAll(tag => (Tag: tag, Last: LastRelease.Before(SeenAt(tag), pastOwnRelease: true)));
        var sections = releases.Select(release =>
        {
            var (tag, last) = release;
            return SectionOf(Dated(tag.Name, tag.Commit), last, EndOf(tag.Commit, tag.Name));
        });
        List<Commit> commits = [.. releases.SelectMany(release => release.Last.Since).Distinct()];
        return reader.Messages.ReadingAhead(commits, sections.ToList);
    }

    public static string Dated(string tag, Commit commit)
    {
        var date = DateTimeOffset.FromUnixTimeSeconds(commit.Time).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        return $"{Markdown.Escape(tag)} ({date})";
    }

    private static Endpoint EndOf(Commit commit, string? tag) =>
        new(tag ?? commit.Id.ToString(), IsTag: tag is not null);

    private NotesSection SectionOf(string heading, LastRelease last, Endpoint end)
    {
        var start = last.Tag is { } tag ? EndOf(tag.Commit, tag.Name) : null;
        if (last.Cut?.Fork is { } fork && last.Version != last.Tag?.Version)
        {
            start = EndOf(fork, tag: null);
        }

        var unreleased = UnreleasedChanges.Since(last, reader);
        return SectionOf(heading, unreleased.Changes, unreleased.Api, start, end);
    }

    private NotesSection SectionOf(
        string heading,
        IReadOnlyList<Change> changes,
        ApiChanges api,
        Endpoint? start,
        Endpoint end
    )
    {
        var markdown = $"## {heading}\n{text.Sections(changes, api)}{text.Comparison(start, end)}";
        return new NotesSection(end.IsTag ? end.Name : null, markdown, api);
    }

    /// <summary>Under release-branches a release is seen from its own line.</summary>
    private BuildFacts SeenAt(VersionTag tag)
    {
        if (!facts.Rules.UsesReleaseBranches)
        {
            return facts.At(tag.Commit);
        }

        return facts.SeenFrom(
            new Branch(facts.Settings.ReleaseBranch.NameOf(ReleaseLine.Of(tag.Version)), "its line"),
            tag.Commit
        );
    }

    /// <summary>Those in the history, and those that are tagged beside it.</summary>
    private List<VersionTag> ReleasesIn(List<Commit> history, Revision? from)
    {
        bool IsRelease(VersionTag tag) => facts.Rules.IsRelease(tag);
        var contained = history.ToHashSet();
        var highest = LastRelease.Before(facts).Version;
        bool IsBeside(VersionTag tag)
        {
            if (facts.Rules.UsesReleaseBranches)
            {
                return highest is not null && !(ReleaseLine.Of(tag.Version) > ReleaseLine.Of(highest));
            }

            var isMergedBack = tag.Commit.Parents is [_, var branch] && contained.Contains(branch);
            return tag.Version <= highest
                && (isMergedBack || (facts.Settings.SideReleases && SideReleases.Counts(tag, facts.Commit, facts)));
        }

        var beside = facts.Tags.All.Where(tag =>
            IsRelease(tag) && !contained.Contains(tag.Commit) && tag.IsOnCommit && IsBeside(tag)
        );
        foreach (var tag in beside.ToList())
        {
            contained.UnionWith(RangeWalk.Since(tag.Commit, facts.Commit, from?.Commit));
        }

        var ordered = contained.Count == history.Count ? history : Topology.ChildrenFirst(contained);
        return [.. ordered.Select(commit => facts.Tags.BestOn(commit, IsRelease)).OfType<VersionTag>()];
    }

    private string? TagNamed(string? revision) =>
        facts
            .Tags.Refs.FirstOrDefault(tag =>
                revision == tag.Name || revision == Ref.Tags + tag.Name || revision == "tags/" + tag.Name
            )
            ?.Name;
}

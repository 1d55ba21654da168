using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Git.Messages;

namespace GitSemver.Releasing.Changes;

/// <summary>Finds the commits of which a release contains a cherry-pick or a rebased twin.</summary>
internal sealed class CherryPicks(ChangeReader reader)
{
    // A copy is committed after its original was written, which ends the search. These allow for wrong clocks.
    private const int CommitsSearchedAnyway = 100,
        SecondsOfSlack = 24 * 60 * 60;

    /// <param name="commits">Those that are asked about.</param>
    /// <param name="releases">The commits at which what has been released ends.</param>
    public List<Commit> Released(List<Commit> commits, IReadOnlyList<Commit> releases)
    {
        if (commits.Count == 0)
        {
            return [];
        }

        var ours = WithProvenance(commits);
        var oldest = ours.Min(own => own.Provenance.Authorship.Time) - SecondsOfSlack;
        var released = Topology
            .ByDate(releases)
            .TakeWhile((commit, index) => index < CommitsSearchedAnyway || commit.Time >= oldest)
            .ToList();
        var pairs = Pairs(ours, WithProvenance(released)).Where(IsCopy).ToList();
        if (pairs.Count == 0)
        {
            return [];
        }

        var reverts = new Reverts(reader, released, Topology.ChildrenFirst(released));
        var inEffect = pairs.Where(pair => reverts.IsInEffect(pair.Copy));
        return [.. inEffect.SelectMany(pair => ChangeReader.BroughtBy(pair.Own))];
    }

    private List<Authored> WithProvenance(List<Commit> commits) =>
        [.. commits.Zip(reader.Messages.ProvenancesOf(commits), (commit, origin) => new Authored(commit, origin))];

    /// <summary>Commits that share their author, date and title, or the commit that they were picked from.</summary>
    private IEnumerable<Pair> Pairs(List<Authored> ours, List<Authored> theirs)
    {
        var byAuthorship = theirs.ToLookup(other => other.Provenance.Authorship, other => other.Commit);
        var byId = theirs
            .SelectMany(IdsOf, (other, id) => KeyValuePair.Create(id, other.Commit))
            .ToLookup(pair => pair.Key, pair => pair.Value);
        foreach (var own in ours)
        {
            var twins = byAuthorship[own.Provenance.Authorship].Where(other => TitleOf(other) == TitleOf(own.Commit));
            var picks = IdsOf(own).SelectMany(id => byId[id]);

            // A squash that lists a cherry-pick contains more than that one change.
            var isSquash = own.Provenance.MayBePick && reader.MessageOf(own.Commit).Entries.Count > 1;
            foreach (var copy in isSquash ? twins : twins.Union(picks))
            {
                yield return new Pair(own.Commit, copy);
            }
        }
    }

    /// <summary>A change that is made again on top of itself, as after a revert, is a new one.</summary>
    private static bool IsCopy(Pair pair) => !RangeWalk.Reaches(pair.Own, pair.Copy);

    private IEnumerable<ObjectId> IdsOf(Authored authored)
    {
        var sources = authored.Provenance.MayBePick ? reader.MessageOf(authored.Commit).PickedFrom : [];
        return sources.Select(hex => ObjectId.TryParse(hex)).OfType<ObjectId>().Prepend(authored.Commit.Id);
    }

    private string TitleOf(Commit commit) => reader.MessageOf(commit).Subject;

    private sealed record Authored(Commit Commit, Provenance Provenance);

    private sealed record Pair(Commit Own, Commit Copy);
}

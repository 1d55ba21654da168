using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Git.Messages;

namespace GitSemver.Releasing.Changes;

/// <summary>Finds the commits of which a release holds a cherry-pick or a rebased twin.</summary>
internal sealed class CherryPicks(ChangeReader reader)
{
    // A copy is committed after its original was written, which ends the search. These allow for wrong clocks.
    private const int CommitsSearchedAnyway = 100,
        SecondsOfSlack = 24 * 60 * 60;

    public List<Commit> Released(List<Commit> commits, IReadOnlyList<Commit> releases)
    {
        if (commits.Count == 0)
        {
            return [];
        }

        var provenances = reader.Messages.ProvenancesOf(commits);
        var oldest = provenances.Min(provenance => provenance.Authorship.Time) - SecondsOfSlack;
        var shipped = Topology
            .ByDate(releases)
            .TakeWhile((commit, index) => index < CommitsSearchedAnyway || commit.Time >= oldest)
            .ToList();
        var pairs = Pairs(commits, provenances, shipped).Where(IsCopy).ToList();
        if (pairs.Count == 0)
        {
            return [];
        }

        var reverts = new Reverts(reader, shipped, Topology.ChildrenFirst(shipped));
        return [.. pairs.Where(pair => reverts.IsInEffect(pair.Copy)).SelectMany(pair => ChangeReader.BroughtBy(pair.Own))];
    }

    /// <summary>Commits that share their author and date, or the commit that they were picked from.</summary>
    private IEnumerable<Pair> Pairs(List<Commit> commits, List<Provenance> provenances, List<Commit> shipped)
    {
        var theirs = shipped.Zip(reader.Messages.ProvenancesOf(shipped)).ToList();
        var byAuthorship = theirs.ToLookup(each => each.Second.Authorship, each => each.First);
        var byId = theirs
            .SelectMany(each => IdsOf(each.First, each.Second), (each, id) => (Id: id, Commit: each.First))
            .ToLookup(tuple => tuple.Id, tuple => tuple.Commit);
        foreach (var (commit, provenance) in commits.Zip(provenances))
        {
            var twins = byAuthorship[provenance.Authorship].Where(other => TitleOf(other) == TitleOf(commit));
            var picks = IdsOf(commit, provenance).SelectMany(id => byId[id]);

            // A squash that lists a cherry-pick holds more than that one change.
            var isSquash = provenance.MayBePick && reader.MessageOf(commit).Entries.Count > 1;
            foreach (var copy in isSquash ? twins : twins.Union(picks))
            {
                yield return new Pair(commit, copy);
            }
        }
    }

    /// <summary>A change that is made again on top of itself, as after a revert, is a new one.</summary>
    private static bool IsCopy(Pair pair) => !RangeWalk.Reaches(pair.Own, pair.Copy);

    private IEnumerable<ObjectId> IdsOf(Commit commit, Provenance provenance)
    {
        var sources = provenance.MayBePick ? reader.MessageOf(commit).PickedFrom : [];
        return sources.Select(hex => ObjectId.TryParse(hex)).OfType<ObjectId>().Prepend(commit.Id);
    }

    private string TitleOf(Commit commit) => reader.MessageOf(commit).Subject;

    private sealed record Pair(Commit Own, Commit Copy);
}

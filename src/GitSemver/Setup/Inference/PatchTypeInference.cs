using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Settings;

namespace GitSemver.Setup.Inference;

/// <summary>Notices a history that is written without types such as <c>fix:</c>.</summary>
internal static class PatchTypeInference
{
    private const int RecentCommits = 100;

    /// <summary>Merges do not count, since git words them, and nor do the commits that record a release.</summary>
    public static bool AreMostUntyped(Commit? head, ParsedMessages messages)
    {
        var history = Topology.ByDate(head is null ? [] : [head]);
        var recent = history.Where(commit => commit.Parents.Length < 2).Take(RecentCommits).ToList();
        messages.Load(recent);
        var titles = recent.Select(commit => messages.Of(commit).Title).Where(title => !title.IsReleaseCommit).ToList();
        var types = TypesIn(titles);
        return titles.Count(title => !types.Contains(title.Type)) * 2 > titles.Count;
    }

    /// <summary>A rare word of the team's own before a colon names an area, as in <c>parser: mend it</c>.</summary>
    public static List<string> TypesIn(List<CommitTitle> titles) =>
        [
            .. from title in titles
               where title.Type.Length > 0
               group title by title.Type into alike
               where MessageParser.UsualTypes.Contains(alike.Key) || alike.Count() * 3 >= titles.Count
               select alike.Key,
        ];

    public static Proposal WithAnyType(Proposal proposal) =>
        proposal.With(
            "patch-types",
            proposal.Settings with { PatchTypes = [VersionSettings.AnyType] },
            "most commits have no type such as `fix:`, so any change needs at least a patch"
        );
}

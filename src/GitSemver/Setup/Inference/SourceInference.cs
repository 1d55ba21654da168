using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Monorepo.Ecosystems.DotNet;
using GitSemver.Settings;

namespace GitSemver.Setup.Inference;

/// <summary>Lets the source of a C# library decide its releases, where nothing else would.</summary>
/// <param name="folder">Where the settings file goes, from the repository's root.</param>
/// <param name="manifests">The work tree's project files.</param>
/// <param name="head">Null before the first commit.</param>
/// <param name="messages">Reads the commits.</param>
internal sealed class SourceInference(string folder, ManifestTree manifests, Commit? head, ParsedMessages messages)
{
    private const int RecentCommits = 100;

    public Proposal AddTo(Proposal proposal)
    {
        if (proposal.Settings.ApiSource || CSharpProject.LibrariesIn(manifests, [folder]).Count == 0)
        {
            return proposal;
        }

        proposal = proposal.With(
            "api-source",
            proposal.Settings with { ApiSource = true, ApiSourceFolder = folder },
            "the public API in the C# source can decide the next version"
        );
        var hasOwnTypes = !proposal.Settings.PatchTypes.SequenceEqual(VersionSettings.Default.PatchTypes);
        return hasOwnTypes || !AreMostUntyped()
            ? proposal
            : proposal.With(
                "patch-types",
                proposal.Settings with { PatchTypes = [VersionSettings.AnyType] },
                "most commits have no type such as `fix:`, so any change needs at least a patch"
            );
    }

    /// <summary>Merges do not count, since git words them.</summary>
    private bool AreMostUntyped()
    {
        List<Commit> recent = [];
        HashSet<Commit> met = [];
        var queue = new DateQueue();
        if (head is not null)
        {
            queue.Add(head);
        }

        while (queue.Count > 0 && recent.Count < RecentCommits)
        {
            var commit = queue.Take();
            if (commit.Parents.Length < 2)
            {
                recent.Add(commit);
            }

            foreach (var parent in commit.Parents.Where(met.Add))
            {
                queue.Add(parent);
            }
        }

        messages.Load(recent);
        return recent.Count(commit => messages.Of(commit).Title.Type.Length == 0) * 2 > recent.Count;
    }
}

using GitSemver.Releasing.Notes;
using GitSemver.Releasing.Planning;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;

namespace GitSemver.Releasing.Checks;

/// <summary>Compares a prepared section with what has happened since.</summary>
internal static class ProposalChecks
{
    public static IEnumerable<Message> LaterChanges(PlannedRelease release, ProjectDraft draft)
    {
        if (draft.Request.IsPreparing || draft.Proposal is not { } proposal)
        {
            yield break;
        }

        if (proposal.OvertakenBy is not null)
        {
            yield return $"{proposal.Section.Name} is prepared, but later changes ask for {release.Version}. Run "
                + Message.Command("prepare")
                + " first, or the changelog and the manifests will have another version than the tag.";
        }
        else if (proposal.Later.Count > 0)
        {
            var titles = proposal.Later.Select(change => $"{Wording.Quote(change.Title.Text)} ({change.Commit})");
            yield return $"{release.TagName} also has what came after it was prepared, which its section in "
                + $"{Changelog.FileName} lacks: {string.Join(", ", titles)}.";
        }
    }
}

using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;

namespace GitSemver.Releasing.Checks;

/// <summary>Members that the public API has lost, though nobody has said so. A person must decide.</summary>
/// <param name="Members">Those that are removed or changed.</param>
/// <param name="Since">What they are missing from.</param>
/// <param name="Where">Which commit can declare them.</param>
internal sealed record UndeclaredBreak(IReadOnlyList<string> Members, string Since, string Where)
{
    private const int MostShown = 5;

    public string Refusal =>
        $"{Lead}\n  {string.Join("\n  ", Shown)}\n{Fix} Or name the bump: major, minor or patch.";

    public Finding Finding => Finding.Error("api-break", $"{Lead} {string.Join("; ", Shown)}.", Fix);

    private string Lead =>
        $"The public API has lost or changed {Wording.Count(Members.Count, "member")} since {Since}, "
        + "but no commit declares a breaking change:";

    private string Fix =>
        $"If that is a mistake, restore the API. If not, say so in {Where}, with `feat!:` or a `BREAKING CHANGE:` "
        + "footer, or choose the version with a `Release-As:` footer.";

    private IEnumerable<string> Shown =>
        Members.Count > MostShown ? [.. Members.Take(MostShown), $"and {Members.Count - MostShown} more"] : Members;

    /// <summary>Whoever names the bump has decided, as has whoever merges a proposal.</summary>
    public static IEnumerable<Message> Check(PlannedRelease _, ProjectDraft draft)
    {
        var isProposed =
            draft.Request.IsPreparing && (draft.Request.Push || draft.Facts.Build.Settings.ReleasePullRequest);
        var isDecided = draft.Request.Bump is not null || isProposed || draft.Proposal is { OvertakenBy: null };
        return !isDecided && In(draft.Changes!, draft.Required!, draft.Facts) is { } undeclared
            ? [undeclared.Refusal]
            : [];
    }

    /// <summary>Null where nothing is lost, or a breaking commit or a named version settles it.</summary>
    public static UndeclaredBreak? In(UnreleasedChanges unreleased, RequiredBump required, ReleaseFacts facts)
    {
        if (!required.HasUndeclaredBreak)
        {
            return null;
        }

        var last = unreleased.Last;
        var since = last.Start == last.Tag?.Commit ? last.Tag!.Name : $"the fork of line {last.Cut!.Line}";
        var where = facts.Build.Settings.PicksFiles
            ? "a commit that changes the project's files (an empty one does not count)"
            : "a commit";
        return new UndeclaredBreak([.. required.Breaks.Select(unreleased.Api.WithPlace)], since, where);
    }
}

using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Text.Diagnostics;

namespace GitSemver.Releasing.Checks;

/// <summary>What follows when a check finds something.</summary>
internal enum Verdict
{
    /// <summary>The check is not even run.</summary>
    Skip,
    Warn,

    /// <summary>Blocks under --if-needed, which scripts pass, and else warns.</summary>
    BlockIfNeeded,

    /// <summary><c>tag</c> refuses. <c>next-version</c> shows the version with a warning.</summary>
    Block,

    /// <summary>There is no such version, so every command refuses.</summary>
    Fail,
}

/// <param name="Named">The verdict where the version was named.</param>
/// <param name="Person">Where a person has it worked out, perhaps from a bump or a label.</param>
/// <param name="Machine">Under <c>tag --if-needed</c> with nothing named.</param>
internal abstract record Check(Verdict Named, Verdict Person, Verdict Machine)
{
    public Verdict VerdictFor(ReleaseRequest request)
    {
        var verdict = request switch
        {
            { Version: not null } => Named,
            { IsUnattended: true } => Machine,
            _ => Person,
        };
        if (verdict == Verdict.BlockIfNeeded)
        {
            return request.IfNeeded ? Verdict.Block : Verdict.Warn;
        }

        return verdict;
    }
}

/// <summary>A check of one project's own answer.</summary>
internal abstract record ProjectCheck(Verdict Named, Verdict Person, Verdict Machine) : Check(Named, Person, Machine)
{
    public abstract IEnumerable<Message> Run(ProjectDraft draft);
}

/// <summary>Looks at the unreleased changes wherever they were read, even if no release is due.</summary>
internal sealed record ChangesCheck(
    Func<UnreleasedChanges, ReleaseFacts, IEnumerable<Message>> Find,
    Verdict Named,
    Verdict Person,
    Verdict Machine
) : ProjectCheck(Named, Person, Machine)
{
    public override IEnumerable<Message> Run(ProjectDraft draft) =>
        draft.Changes is { } changes ? Find(changes, draft.Facts) : [];
}

/// <summary>Looks at a version that is not tagged yet.</summary>
internal sealed record VersionCheck(
    Func<PlannedRelease, ProjectDraft, IEnumerable<Message>> Find,
    Verdict Named,
    Verdict Person,
    Verdict Machine
) : ProjectCheck(Named, Person, Machine)
{
    public override IEnumerable<Message> Run(ProjectDraft draft) =>
        draft.Release is { Existing: null } release ? Find(release, draft) : [];
}

/// <summary>Looks at all the tags that are about to be made or pushed.</summary>
internal sealed record TagCheck(
    Func<TagContext, IEnumerable<Diagnostic>> Find,
    Verdict Named,
    Verdict Person,
    Verdict Machine
) : Check(Named, Person, Machine);

/// <summary>What the checks of one project found.</summary>
internal sealed record CheckReport(IReadOnlyList<Message> Warnings, Message? Blocker);

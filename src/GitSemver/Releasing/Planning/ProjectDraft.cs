using GitSemver.Names;
using GitSemver.Releasing.Changes;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Planning;

/// <summary>One project's own answer to a request, before it is checked and before other projects have a say.</summary>
internal sealed record ProjectDraft(ReleaseFacts Facts, ReleaseRequest Request)
{
    /// <summary>Null where the answer did not depend on them.</summary>
    public UnreleasedChanges? Changes { get; private init; }

    /// <summary>Null where <see cref="Changes"/> is.</summary>
    public RequiredBump? Required { get; private init; }

    /// <summary>Null where there is nothing to release.</summary>
    public PlannedRelease? Release { get; private init; }

    /// <summary>Then the reason, and what would change it.</summary>
    public Message? WhyNot { get; private init; }

    /// <summary>What the release's notes list, where that is what was read for the version.</summary>
    public ReleaseContent? Content { get; private init; }

    /// <summary>The prepared section that has a say in the version; null for none.</summary>
    public PreparedRelease? Proposal { get; private init; }

    /// <summary>Whether <c>tag</c> would give another version, or none, without a new footer.</summary>
    public bool NeedsFooter =>
        Required switch
        {
            { ReleaseAs: { } footer } => footer.Release?.Version != Release?.Version,
            _ when Facts.Build.Settings.ReleasePullRequest => false,
            { HasUndeclaredBreak: true } => true,

            // The release's own commit has a later date.
            _ => Facts.Build.Settings.Calendar is not null,
        };

    /// <summary>From the unreleased changes to the bump that they require, and from that to a version.</summary>
    public static ProjectDraft Of(ReleaseFacts facts, ReleaseRequest request, RemoteState? remote)
    {
        var named = request.Version is { } text ? facts.Naming.Read(text) : null;
        var draft = new ProjectDraft(facts, Approval.Adjust(request, facts.Build));
        var existing = request.NeedsNewTag ? null : ExistingTags.Answering(draft.Request, named, facts);

        // These two answers need no history, which a shallow clone may lack.
        if (existing is not null && (!request.IfNeeded || ExistingTags.IsUnfinished(existing, request, facts, remote)))
        {
            return draft with { Release = PlannedRelease.Of(existing) };
        }

        if (named is not null && !request.IfNeeded)
        {
            return draft with { Release = named };
        }

        var read = draft.WithChanges();
        if (request.KeptLabel is null && read.IsOnlyForReferences() && facts.LabelToKeep(request) is { } label)
        {
            return Of(facts, request with { KeptLabel = label }, remote);
        }

        if (request.IfNeeded && read.Proposal is null && read.WhyNotDue(named) is { } reason)
        {
            return read with { WhyNot = reason };
        }

        if (existing is not null)
        {
            return draft with { Release = PlannedRelease.Of(existing) };
        }

        var release = named ?? read.NextRelease();
        var whyNot = read.WhyTooLate(release) ?? Approval.WhyNot(release, read.Proposal, draft.Request, facts);
        return whyNot is null ? read with { Release = release } : read with { WhyNot = whyNot };
    }

    private ProjectDraft WithChanges()
    {
        var build = Facts.Build;
        var lastRelease = LastRelease.Before(build);
        var changes = UnreleasedChanges.Since(AfterCandidate(lastRelease, Request, Facts), Facts.Reader);
        var required = RequiredBump.Of(changes, Facts);
        var isReleased = build.Tags.BestOn(build.Commit, build.Rules.IsRelease) is not null;
        var notesListTheSame = changes.Last == lastRelease && !isReleased;
        return this with
        {
            Changes = changes,
            Required = required,
            Proposal = Approval.ProposalFor(Request, changes, Facts),
            Content = notesListTheSame ? new ReleaseContent(changes.Changes, changes.Api) : null,
        };
    }

    private bool IsOnlyForReferences() =>
        Required is { IsDue: true, ReleaseAs: null }
        && Changes!.Api is { Added.Count: 0, Removed.Count: 0 }
        && Changes.Changes.All(change => change.Level == ChangeLevel.None || !change.IsOwn);

    private PlannedRelease NextRelease()
    {
        var release = Proposal switch
        {
            { OvertakenBy: { } higher } => Facts.Naming.Of(higher),
            { } approved => approved.Release,
            null => NextVersion.For(Required!, Changes!.Last, Request, Facts),
        };
        return release with { Api = Changes!.Api };
    }

    private Message? WhyTooLate(PlannedRelease release)
    {
        var unlessNamed = Request.Version is null ? Changes!.Last : null;
        return Request.IfNeeded && LaterReleases.Containing(release.Version, unlessNamed, Facts) is { } later
            ? $"{later.Name} is on a later commit, and holds this one."
            : (Message?)null;
    }

    /// <summary>A prerelease or a candidate is due only for what the last one with its label lacks.</summary>
    private Message? WhyNotDue(PlannedRelease? named)
    {
        var unreleased = Changes!;
        var label = named?.Version.Prerelease ?? NextVersion.LabelFor(Required!, unreleased.Last, Request, Facts);
        if (string.IsNullOrEmpty(label))
        {
            return Required!.IsDue ? null : NoReleaseReason.For(unreleased, Facts);
        }

        bool HasLabel(VersionTag tag) => Prereleases.HaveSameLabel(tag.Version.Prerelease, label);
        var last = unreleased.Last.After(unreleased.Last.Prereleases().FindAll(HasLabel));
        var lacking = last == unreleased.Last ? unreleased : UnreleasedChanges.Since(last, Facts.Reader);
        var isDue =
            RequiredBump.Of(lacking, Facts).Level != ChangeLevel.None
            || (lacking.ReleaseAs is not null && Required!.ReleaseAs is not null);
        return isDue ? null : NoReleaseReason.For(lacking, Facts);
    }

    /// <summary>
    /// A channel that contains a candidate, as git-flow's develop may, takes that version as settled and goes on to the
    /// next.
    /// </summary>
    private static LastRelease AfterCandidate(LastRelease last, ReleaseRequest request, ReleaseFacts facts)
    {
        var first = facts.Build.Settings.FirstCandidate;
        var channel = request is { Prerelease: null, KeptLabel: null } ? facts.LabelFor(request) : null;
        if (channel is null || Prereleases.IsCandidate(channel, first))
        {
            return last;
        }

        var after = last.After(last.Prereleases().FindAll(tag => Prereleases.IsCandidate(tag.Version, first)));
        return after == last ? last : after with { Version = after.Tag!.Version.NextPatch() };
    }
}

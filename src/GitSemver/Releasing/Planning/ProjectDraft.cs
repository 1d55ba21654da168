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

    /// <summary>From the unreleased changes to the bump that they require, and from that to a version.</summary>
    public static ProjectDraft Of(ReleaseFacts facts, ReleaseRequest request, RemoteState? remote)
    {
        var draft = new ProjectDraft(facts, request);
        var named = request.Version is { } text ? facts.Naming.Read(text) : null;
        var existing = ExistingTags.Answering(request, named, facts);

        // These two answers need no history, which a shallow clone may lack.
        if (existing is not null && (!request.IfNeeded || ExistingTags.IsUnfinished(existing, request, facts, remote)))
        {
            return draft with { Release = PlannedRelease.Of(existing) };
        }

        if (named is not null && !request.IfNeeded)
        {
            return draft with { Release = named };
        }

        var lastRelease = LastRelease.Before(facts.Build);
        var changes = UnreleasedChanges.Since(AfterCandidate(lastRelease, request, facts), facts.Reader);
        var required = RequiredBump.Of(changes, facts);
        var withChanges = draft with { Changes = changes, Required = required };
        if (request.IfNeeded)
        {
            var label = named?.Version.Prerelease ?? NextVersion.LabelFor(required, changes.Last, request, facts);
            if (WhyNotDue(label, required, changes, facts) is { } reason)
            {
                return withChanges with { WhyNot = reason };
            }
        }

        if (existing is not null)
        {
            return draft with { Release = PlannedRelease.Of(existing) };
        }

        var release = named ?? NextVersion.For(required, changes.Last, request, facts) with { Api = changes.Api };
        var unlessNamed = named is null ? changes.Last : null;
        if (request.IfNeeded && LaterReleases.Containing(release.Version, unlessNamed, facts) is { } later)
        {
            return withChanges with { WhyNot = $"{later.Name} is on a later commit, and holds this one." };
        }

        var isReleased = facts.Build.Tags.BestOn(facts.Build.Commit, facts.Build.Rules.IsRelease) is not null;
        var notesListTheSame = changes.Last == lastRelease && !isReleased;
        return withChanges with
        {
            Release = release,
            Content = notesListTheSame ? new ReleaseContent(changes.Changes, changes.Api) : null,
        };
    }

    /// <summary>
    /// A channel that contains a candidate, as git-flow's develop may, takes that version as settled and goes on to the
    /// next.
    /// </summary>
    private static LastRelease AfterCandidate(LastRelease last, ReleaseRequest request, ReleaseFacts facts)
    {
        var first = facts.Build.Settings.FirstCandidate;
        var channel = request.Prerelease is null ? facts.LabelFor(request) : null;
        if (channel is null || Prereleases.IsCandidate(channel, first))
        {
            return last;
        }

        var after = last.After(last.Prereleases().FindAll(tag => Prereleases.IsCandidate(tag.Version, first)));
        return after == last ? last : after with { Version = after.Tag!.Version.NextPatch() };
    }

    /// <summary>A prerelease or a candidate is due only for what the last one with its label lacks.</summary>
    private static Message? WhyNotDue(
        string? label,
        RequiredBump required,
        UnreleasedChanges unreleased,
        ReleaseFacts facts
    )
    {
        if (string.IsNullOrEmpty(label))
        {
            return required.IsDue ? null : NoReleaseReason.For(unreleased, facts);
        }

        bool HasLabel(VersionTag tag) => Prereleases.HaveSameLabel(tag.Version.Prerelease, label);
        var last = unreleased.Last.After(unreleased.Last.Prereleases().FindAll(HasLabel));
        var lacking = last == unreleased.Last ? unreleased : UnreleasedChanges.Since(last, facts.Reader);
        var isDue =
            RequiredBump.Of(lacking, facts).Level != ChangeLevel.None
            || (lacking.ReleaseAs is not null && required.ReleaseAs is not null);
        return isDue ? null : NoReleaseReason.For(lacking, facts);
    }
}

using GitSemver.Releasing.Changes;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Planning;

/// <summary>The rules of <c>release-pull-request</c>: a stable release is what a person has merged.</summary>
internal static class Approval
{
    /// <summary>A candidate needs no approval, so under <c>rc-tags</c> the release itself is proposed.</summary>
    public static ReleaseRequest Adjust(ReleaseRequest request, BuildFacts project) =>
        request is { IsPreparing: true, Prerelease: null }
        && project is { Settings.ReleasePullRequest: true, Channel: null }
            ? request with { Final = true }
            : request;

    /// <summary>The prepared section that decides the version, unless a person names another.</summary>
    public static PreparedRelease? ProposalFor(ReleaseRequest request, UnreleasedChanges changes, ReleaseFacts facts)
    {
        var isChosen = request.NamesRelease || facts.LabelFor(request) is not null;
        if (isChosen || !PreparedRelease.MayExist(facts.Build, changes.Changes))
        {
            return null;
        }

        // Without the key, only a version that a person named counts, as the footer that it may lack.
        var proposal = PreparedRelease.In(changes, facts);
        var isNamed = proposal is { Section.IsNamed: true } && (request.IsPreparing || changes.ReleaseAs is null);
        return facts.Build.Settings.ReleasePullRequest || isNamed ? proposal : null;
    }

    /// <summary>Why a pipeline must leave a release that is due; null where it may go on.</summary>
    public static Message? WhyNot(
        PlannedRelease release,
        PreparedRelease? proposal,
        ReleaseRequest request,
        ReleaseFacts facts
    )
    {
        if (!request.IsUnattended || !facts.Build.Settings.ReleasePullRequest)
        {
            return null;
        }

        if (request.IsPreparing)
        {
            return facts.LabelFor(request) is null
                ? null
                : "A channel's prereleases need no proposal: " + Message.Command("tag --if-needed") + " makes them.";
        }

        var push = request.Push ? " --push" : "";
        var prepare = request.IsForAll ? $"`git semver prepare --all{push}`" : Message.Command($"prepare{push}");
        return proposal switch
        {
            { OvertakenBy: { } higher } => $"The changes since {proposal.Section.Name} was prepared ask for {higher}, "
                + "so nothing is tagged. Propose that with "
                + prepare
                + ".",
            null when !release.Version.IsPrerelease => $"{release.Version} is due, but nobody has approved it. "
                + "Propose it with "
                + prepare
                + ", and merge that commit.",
            _ => null,
        };
    }
}

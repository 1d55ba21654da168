using GitSemver.Names;
using GitSemver.Releasing.Changes;
using GitSemver.Settings;
using GitSemver.Snapshots;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Planning;

/// <summary>All that the release of one project from one commit depends on.</summary>
/// <param name="Snapshot">The repository.</param>
/// <param name="Build">The commit, the tags, the branches and the settings.</param>
/// <param name="Calculation">The version that the commit has now.</param>
internal sealed record ReleaseFacts(RepositorySnapshot Snapshot, BuildFacts Build, Calculation Calculation)
{
    /// <summary>Signs that the version that the commit has now is not what the user expects.</summary>
    public IReadOnlyList<Message> Warnings { get; private init; } = [];

    public ChangeReader Reader { get; } = ReaderOf(Snapshot, Build);

    public ReleaseRules Rules { get; } = new(Build, Calculation.Base);

    public TagNaming Naming { get; } = new(Build, Calculation.Base);

    /// <param name="snapshot">The repository.</param>
    /// <param name="build">The project.</param>
    /// <param name="missing">What it means if there is no version tag yet.</param>
    public static ReleaseFacts Of(
        RepositorySnapshot snapshot,
        BuildFacts build,
        MissingTag missing = MissingTag.NeedsAdvice
    )
    {
        var calculation = CloneWarnings.Calculate(snapshot, build, missing);

        // The plans of all projects are held at once, and only the warnings need the walk.
        var withoutWalk = calculation with { Last = calculation.Last with { Walked = [] } };
        return new ReleaseFacts(snapshot, build, withoutWalk)
        {
            Warnings =
            [
                .. calculation.Warnings,
                .. CloneWarnings.OfMiscasedTags(build, snapshot.Layout),
                .. CloneWarnings.OfStrayBase(build, calculation),
                .. CloneWarnings.OfSingleBranch(build, calculation),
            ],
        };
    }

    public static ChangeReader ReaderOf(RepositorySnapshot snapshot, BuildFacts build) =>
        new(build, snapshot.History.ParsedMessagesFor(build.Settings)) { Implied = new PeerBreaks(snapshot).Since };

    /// <summary>The prerelease that was asked for, by name or by being on a channel; null for none.</summary>
    public string? LabelFor(ReleaseRequest request) =>
        request.Prerelease ?? (request.Final ? null : Build.Channel ?? request.KeptLabel);

    /// <summary>The label of a prerelease that no channel made, and that the request has no say in ending.</summary>
    public string? LabelToKeep(ReleaseRequest request)
    {
        var isOpen = request is { IfNeeded: true, NamesRelease: false, Final: false } && Build.Channel is null;
        if (!isOpen || Calculation.Base?.Version is not { IsPrerelease: true } last)
        {
            return null;
        }

        var label = Prereleases.LabelOf(last.Prerelease) is { Length: > 0 } word ? word : last.Prerelease;
        return Channel.IsOfAny(last, Build.Settings) ? null : label;
    }

    /// <summary>What the notes of a release of this commit list, whether or not it is tagged yet.</summary>
    public UnreleasedChanges ChangesForNotes() =>
        UnreleasedChanges.Since(LastRelease.Before(Build, pastOwnRelease: true), Reader);
}

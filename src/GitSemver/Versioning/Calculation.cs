using GitSemver.Git.History;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver.Versioning;

/// <summary>Where the height is counted from.</summary>
/// <param name="Commit">Null to count the whole history.</param>
/// <param name="Name">What it is, in words.</param>
internal sealed record HeightOrigin(Commit? Commit, string Name)
{
    public static HeightOrigin Start { get; } = new(null, "the start of the history");

    public static HeightOrigin At(VersionTag tag) => new(tag.Commit, tag.Name);

    public static HeightOrigin At(LineCut cut) =>
        cut.Fork is null ? Start : new(cut.Fork, $"the fork of line {cut.Line} ({cut.Fork})");
}

/// <summary>What a commit's builds lead up to.</summary>
/// <param name="Version">A release, or a prerelease that is continued.</param>
/// <param name="Reason">Why that one, in words.</param>
/// <param name="Cut">The highest line cut, where the branch looks at that.</param>
/// <param name="FindOrigin">Deferred, since only a height needs it.</param>
internal sealed record BuildTarget(SemanticVersion Version, string Reason, LineCut? Cut, Func<HeightOrigin> FindOrigin);

/// <summary>
/// One commit's version, with the reasons. Every output, <c>explain</c> included, is made from this record.
/// </summary>
/// <param name="Commit">
/// The commit that supplies the id: the one asked about or, under <c>paths</c>, the newest that counts.
/// </param>
/// <param name="Last">The last reachable version tags; the highest is the base.</param>
/// <param name="Target">Null where the version is the base's own.</param>
/// <param name="Origin">Where the height is counted from.</param>
/// <param name="Height">How many commits count.</param>
/// <param name="Version">The version, without the metadata that the settings add.</param>
internal sealed record Calculation(
    Commit Commit,
    LastTags Last,
    BuildTarget? Target,
    HeightOrigin Origin,
    int Height,
    SemanticVersion Version
)
{
    public VersionTag? Base => Last.Highest;

    public bool IsTagged => Target is null;

    /// <summary>Signs that this is not the version that the user expects.</summary>
    public IReadOnlyList<Message> Warnings { get; init; } = [];
}

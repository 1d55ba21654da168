using GitSemver.History;

namespace GitSemver.Versioning;

/// <summary>Where the height is counted from.</summary>
/// <param name="Commit">Null to count the whole history.</param>
/// <param name="Name">What it is, in words.</param>
internal sealed record Origin(Commit? Commit, string Name)
{
    public static Origin Start { get; } = new(null, "the start of the history");

    public static Origin At(VersionTag tag) => new(tag.Commit, tag.Name);

    public static Origin At(Cut cut) => cut.Fork is null ? Start : new(cut.Fork, $"the fork of line {cut.Line} ({cut.Fork})");
}

/// <summary>What a commit's builds lead up to.</summary>
/// <param name="Target">A release, or a prerelease that is continued.</param>
/// <param name="Reason">Why that one, in words.</param>
/// <param name="Cut">The highest line cut, where the branch looks at that.</param>
/// <param name="FindOrigin">Deferred, since only a height needs it.</param>
internal sealed record Aim(SemanticVersion Target, string Reason, Cut? Cut, Func<Origin> FindOrigin);

/// <summary>The facts behind one commit's version. Every output, <c>explain</c> included, is made from this record.</summary>
/// <param name="Commit">The commit that supplies the id: the one asked about or, under <c>paths</c>, the newest that counts.</param>
/// <param name="Last">The last reachable version tags; the highest is the base.</param>
/// <param name="Aim">Null where the version is the base's own.</param>
/// <param name="Origin">Where the height is counted from.</param>
/// <param name="Height">How many commits count.</param>
/// <param name="Version">The version, without the metadata that the settings add.</param>
internal sealed record Derivation(Commit Commit, LastTags Last, Aim? Aim, Origin Origin, int Height, SemanticVersion Version)
{
    public VersionTag? Base => Last.Highest;

    public bool IsTagged => Aim is null;
}

using GitSemver.Releasing.Changes;
using GitSemver.Text;

namespace GitSemver.Releasing.Planning;

/// <summary>The release that a <c>Release-As</c> footer names.</summary>
/// <param name="Source">The footer.</param>
/// <param name="Release">Null where its text is no version, which matters only to a release that goes by it.</param>
internal sealed record ReleaseAs(ReleaseAsFooter Source, PlannedRelease? Release)
{
    public const string Fix =
        "Add a commit with a Release-As that fits, or overrule it by naming the bump: major, minor or patch.";

    public string Says => $"Commit {Source.Commit} says {Wording.Quote("Release-As: " + Source.Text)}";

    /// <summary>Null where there is none, or it names a prerelease which has been made.</summary>
    public static ReleaseAs? In(UnreleasedChanges unreleased, ReleaseFacts facts)
    {
        if (unreleased.ReleaseAs is not { } source)
        {
            return null;
        }

        if (facts.Naming.TryRead(source.Text) is not { } release)
        {
            return new ReleaseAs(source, null);
        }

        var isMade =
            release.Version.IsPrerelease
            && facts.Build.Tags.All.Exists(tag =>
                tag.Version.CompareTo(release.Version) == 0 && unreleased.Last.Since.Contains(tag.Commit)
            );
        var change = unreleased.Changes.Where(change => change.Commit == source.Commit).Take(1);
        return isMade ? null : new ReleaseAs(source, release with { DecidedBy = [.. change] });
    }

    public PlannedRelease EnsureValid() =>
        Release ?? throw GitSemverException.Refused($"{Says}, which is no version. {Fix}");
}

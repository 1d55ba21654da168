using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Planning;

/// <summary>What a new tag on one commit must keep to.</summary>
internal sealed class ReleaseRules(BuildFacts facts, VersionTag? baseTag)
{
    /// <summary>What builds of the commit lead up to or, if it is tagged, what the next commit's would.</summary>
    public BuildTarget Target => field ??= BuildTargets.Of(facts.Commit, baseTag, facts);

    /// <summary>Null unless releases go by date.</summary>
    public ReleaseCalendar? Calendar => field ??= ReleaseCalendar.Of(facts, baseTag?.Version);

    /// <summary>The versions tagged anywhere in the repository.</summary>
    public IEnumerable<SemanticVersion> Taken => facts.Tags.All.Select(tag => tag.Version).Concat(facts.Tags.Ignored);

    public static GitSemverException OutOfCounters(SemanticVersion last) =>
        GitSemverException.Refused(
            $"No candidate can follow {last} in that spelling: "
                + "SemVer compares such names as text, so rc10 sorts below rc9. "
                + "Release with "
                + Message.Command("tag --final")
                + ", or run "
                + Message.Command($"tag {last.WithBuild("")}.1")
                + "; `first-candidate: rc.1` avoids this for later releases."
        );

    public static bool HasCandidate(BuildFacts facts, Commit commit, SemanticVersion release) =>
        facts
            .Tags.All.Where(tag =>
                tag.Version.IsPrerelease
                && tag.Version.NextPatch().CompareTo(release) == 0
                && Prereleases.IsCandidate(tag.Version, facts.Settings.FirstCandidate)
            )
            .OrderByDescending(tag => tag.Version)
            .Any(tag => tag.IsOnCommit && RangeWalk.Reaches(commit, tag.Commit));
}

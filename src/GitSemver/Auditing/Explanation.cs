using GitSemver.Delivery.Variables;
using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Monorepo.Projects;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning;
using GitSemver.Versioning.Branches;

namespace GitSemver.Auditing;

/// <summary>A version, and why.</summary>
/// <param name="Variables">The version and all that goes with it.</param>
/// <param name="Source">What gave it: the history, an override or an archive's file.</param>
/// <param name="Reasons">Null unless the history gave it.</param>
internal sealed record Explanation(VariableSet Variables, string Source, VersionReasons? Reasons = null)
{
    /// <summary>Null where <see cref="Reasons"/> is.</summary>
    public NextRelease? Next { get; init; }
}

/// <summary>A calculation as plain values, for printing. Commits are their whole ids.</summary>
internal sealed record VersionReasons
{
    public required string Commit { get; init; }

    public required string Subject { get; init; }

    /// <summary>False where, under <c>paths</c>, an earlier commit supplies the version.</summary>
    public required bool IsCommitAskedAbout { get; init; }

    public required VersionSettings Settings { get; init; }

    public required Branch Branch { get; init; }

    public required ReleaseLine? Line { get; init; }

    /// <summary>Null where a shallow clone cannot tell.</summary>
    public required (string Name, string Meaning, bool Releases)? Role { get; init; }

    public required ListedTag? Base { get; init; }

    /// <summary>Whether the base is not merged into the commit's branch, under <c>side-releases</c>.</summary>
    public required bool IsBaseBeside { get; init; }

    public required (SemanticVersion Version, string Reason)? Target { get; init; }

    public required (string Name, string? Commit) Origin { get; init; }

    public required bool CountsPaths { get; init; }

    public required IReadOnlyList<SkippedTag> PassedOver { get; init; }

    /// <summary>What the project is built from; null unless references are followed.</summary>
    public required ProjectSources? Sources { get; init; }

    /// <summary>The reference by which <see cref="Commit"/> moved the project; null where it did so itself.</summary>
    public required ReferenceRoute? MovedBy { get; init; }

    public static VersionReasons For(BuildFacts facts, Calculation calculation, CommitMessages messages) =>
        new()
        {
            Sources = facts.Paths.SourcesAt(facts.Commit),
            MovedBy = calculation.IsTagged ? null : facts.Paths.RouteOf(calculation.Commit),
            Commit = calculation.Commit.Id.ToString(),
            Subject = CommitMessage.SubjectOf(messages.Of(calculation.Commit)),
            IsCommitAskedAbout = calculation.Commit == facts.Commit,
            Settings = facts.Settings,
            Branch = facts.Branch,
            Line = facts.Rules.Line,
            Role = RoleOf(facts),
            Base = calculation.Base is { } tag ? ListedTag.Of(tag) : null,
            IsBaseBeside = calculation.Last.IsSideRelease,
            Target = calculation.Target is { } target ? (target.Version, target.Reason) : null,
            Origin = (calculation.Origin.Name, calculation.Origin.Commit?.Id.ToString()),
            CountsPaths = facts.Paths.IsActive,
            PassedOver = SkippedTag.In(facts, calculation),
        };

    private static (string, string, bool)? RoleOf(BuildFacts facts)
    {
        try
        {
            var role = BranchRoles.Of(facts);
            return role.Releases && facts.BranchDescription.IsBarredByPolicy
                ? (role.Name, "under release-branches, only main and release branches are tagged", false)
                : (role.Name, role.Meaning, role.Releases);
        }
        catch (TooShallowException)
        {
            return null;
        }
    }
}

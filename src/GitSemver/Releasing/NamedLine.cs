using GitSemver.Names;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>The line that a branch such as 1.x is named for, and to which its releases should keep.</summary>
internal sealed record NamedLine(string Branch, Line Line)
{
    private string Statement => $"{Branch} is named for {Line}.*";

    private string Start => $"add a commit with the footer `Release-As: {Line.First}`";

    /// <summary>Null too where a bump was named, or a policy has rules of its own for lines.</summary>
    public static NamedLine? Of(ReleaseOptions request, BuildFacts build)
    {
        if (build.Settings.HasBranchRules || request.Bump is not null)
        {
            return null;
        }

        var branch = request.IsUnattended ? Roles.NameOf(build) : build.Branch.Governing;
        return Roles.LineNamed(branch, build.Settings) is { } line ? new NamedLine(branch, line) : null;
    }

    /// <summary>A warning for a branch such as 2.x whose commits do not ask for its first version.</summary>
    public string? Below(SemanticVersion version) =>
        Line.StartsAfter(version)
            ? $"The commits ask for {version}, but {Statement}. To start that line, {Start}."
            : null;

    public Obstacle? Beyond(PlannedRelease plan, LastRelease last)
    {
        if (!Line.EndsBefore(plan.Version))
        {
            return null;
        }

        var version = plan.Wanted is { } wanted && Line.EndsBefore(wanted) ? wanted : plan.Version;

        // A patch would stay below a line that has no release yet.
        var fix = last.Version is { } released && !Line.StartsAfter(released)
            ? "name the version or the bump, as in `git semver tag patch`"
            : Start;
        return new Obstacle(
            $"The commits ask for {version}, but {Statement}. Revert what does not belong here, or {fix}."
        );
    }
}

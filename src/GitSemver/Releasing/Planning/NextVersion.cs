using GitSemver.Names;
using GitSemver.Releasing.Changes;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Planning;

/// <summary>The version that a required bump leads to, and its tag's name.</summary>
internal static class NextVersion
{
    public static PlannedRelease For(
        RequiredBump required,
        LastRelease last,
        ReleaseRequest request,
        ReleaseFacts facts
    ) =>
        request.Bump is null && required.ReleaseAs is { } footer
            ? FromFooter(footer.EnsureValid(), request, facts)
            : FromBump(required, last, request, facts);

    /// <summary>The kind of prerelease that it would be; null for a release.</summary>
    public static string? LabelFor(RequiredBump required, LastRelease last, ReleaseRequest request, ReleaseFacts facts)
    {
        var steps = new VersionSteps(facts);
        var footer = request.Bump is null ? required.ReleaseAs : null;
        var release = footer?.EnsureValid().Version ?? steps.InLineAfter(last.Version, request.Bump ?? required.Bump);
        return steps.LabelFor(release, request);
    }

    /// <summary>The line that the next release branch is for.</summary>
    public static ReleaseLine LineFor(RequiredBump required, LastRelease last, VersionLevel? bump, ReleaseFacts facts)
    {
        var pattern = facts.Build.Settings.ReleaseBranch;
        if (bump is null && required.ReleaseAs is { } footer)
        {
            return pattern.LineOf(footer.EnsureValid().Version);
        }

        var steps = new VersionSteps(facts);
        var level = bump ?? (required.Bump == VersionLevel.Major ? VersionLevel.Major : VersionLevel.Minor);
        var wanted = steps.After(last.Version, level);
        return steps.IsInLine(wanted) ? pattern.LineOf(wanted) : throw OutOfLine(wanted, facts);
    }

    private static PlannedRelease FromFooter(PlannedRelease named, ReleaseRequest request, ReleaseFacts facts)
    {
        var steps = new VersionSteps(facts);
        if (named.Version.IsPrerelease || steps.LabelFor(named.Version, request) is not { } kind)
        {
            return named;
        }

        return facts.Naming.Of(steps.Prerelease(named.Version, kind)) with
        {
            DecidedBy = named.DecidedBy,
        };
    }

    private static PlannedRelease FromBump(
        RequiredBump required,
        LastRelease last,
        ReleaseRequest request,
        ReleaseFacts facts
    )
    {
        var steps = new VersionSteps(facts);
        var bump = request.Bump ?? required.Bump;
        List<Message> warnings = [];
        if (steps.After(last.Version, bump) is var unbounded && !steps.IsInLine(unbounded))
        {
            warnings.Add(request.Bump is null ? TooMuchForLine(required, facts) : throw OutOfLine(unbounded, facts));
        }

        var wanted = steps.InLineAfter(last.Version, bump);
        var release = steps.FirstFree(wanted, bump);
        if (request.Bump is null && wanted.Patch.IsZero && facts.Build.Tags.Ignored.Contains(wanted))
        {
            warnings.Add(
                $"The commits ask for {wanted}, which is in ignore-tags, so this is {release}. For another version, "
                    + "add a commit with a Release-As footer, or name the bump."
            );
        }

        var version = steps.LabelFor(release, request) is { } kind ? steps.Prerelease(release, kind) : release;
        return facts.Naming.Of(version) with
        {
            Bump = bump,
            Wanted = wanted,
            DecidedBy = request.Bump is null ? [.. required.DecidedBy.DistinctBy(change => change.Commit)] : [],
            Warnings = warnings,
        };
    }

    private static GitSemverException OutOfLine(SemanticVersion version, ReleaseFacts facts) =>
        GitSemverException.Refused(
            $"{OnlyItsLine(facts.Build)}, so it cannot have {version}. Ask for a patch here, or cut a new line from "
                + "the main branch with "
                + Message.Command("branch")
                + "."
        );

    private static string TooMuchForLine(RequiredBump required, ReleaseFacts facts)
    {
        if (required.DecidedBy is not [var change, ..])
        {
            return $"The public API has changed, but {OnlyItsLine(facts.Build)}. "
                + "To release that as more, put it on the main branch.";
        }

        var what = change.Level == ChangeLevel.Major ? "breaking change" : change.Title.Type;
        return $"Commit {change.Commit} is a {what}, but {OnlyItsLine(facts.Build)}. "
            + "To release it as more, put it on the main branch.";
    }

    private static string OnlyItsLine(BuildFacts facts)
    {
        var like = facts.BranchDescription.Line is null ? null : facts.Branch.EffectiveName;
        return $"{facts.Settings.ReleaseBranch.NameOf(facts.Rules.Line!, like)} releases only {facts.Rules.Line}.*";
    }
}

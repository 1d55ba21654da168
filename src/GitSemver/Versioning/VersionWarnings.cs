using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning.Tags;

namespace GitSemver.Versioning;

/// <summary>What it means that no version tag is reachable.</summary>
internal enum MissingTag
{
    NeedsAdvice,
    IsAboutToBeMade,
    IsExpected,
}

/// <summary>
/// Signs that a build's version is not the one that the user expects, or that a full clone would give.
/// </summary>
internal static class VersionWarnings
{
    /// <exception cref="GitSemverException">A sign is too strong for a mere warning.</exception>
    public static List<Message> Of(BuildFacts facts, Calculation calculation, MissingTag missing)
    {
        var settings = facts.Settings;
        var warnings = AboutPaths(facts, calculation);
        if (calculation.IsTagged)
        {
            return warnings;
        }

        if (settings.SideReleases && ShowsOneBranch(facts))
        {
            EnsureOtherBranches(facts, "side-releases");
        }

        if (settings.Has(Policies.ReleaseBranches) && MayLackBranches(facts, calculation))
        {
            EnsureOtherBranches(facts, "release-branches");
        }

        if ((settings.HasBranchRules || settings.Channels.Count > 0) && facts.Branch.Name.Length == 0)
        {
            warnings.Add(
                $"The version depends on the branch, but {facts.Branch.FoundBy}. "
                    + "Name the branch with --branch or GITSEMVER_BRANCH."
            );
        }

        var lacksTag = missing != MissingTag.IsExpected && calculation.Base is null;
        if (lacksTag && settings.RequireTag)
        {
            throw GitSemverException.Repository(
                $"No version tag is reachable, and {settings.Sources["require-tag"]} says `require-tag: true`. "
                    + TagAdvice(facts, missing)
            );
        }

        if (lacksTag && calculation.Target?.Cut is null)
        {
            warnings.Add(
                "No version tag is reachable, so the height counts from the first commit. " + TagAdvice(facts, missing)
            );
        }

        return warnings;
    }

    /// <summary>
    /// Whether the version depends on the lines that are cut, and the clone shows just one of its remote's branches.
    /// </summary>
    public static bool MayLackBranches(BuildFacts facts, Calculation calculation) =>
        !(calculation.Base is { } baseTag && facts.BranchDescription.Line?.Contains(baseTag.Version) == true)
        && ShowsOneBranch(facts);

    /// <summary>Null unless a tag of this version would be below <c>minimum</c>.</summary>
    public static string? BelowMinimum(SemanticVersion version, VersionSettings settings) =>
        version.Truncate(VersionLevel.Patch) < settings.Minimum
            ? $"{version} is below the minimum, {settings.Minimum}, that {settings.Sources["minimum"]} sets. Builds "
                + "stay above it, but their height starts again. Tag the minimum or higher, or lower it."
            : null;

    private static bool ShowsOneBranch(BuildFacts facts)
    {
        var fetched = facts.Branches.All.Where(tip => tip.RefName != tip.Name || facts.Clone.IsBare);
        return fetched.DistinctBy(tip => tip.Name).Count() <= 1 && facts.Clone.Refs.Remotes.Count > 0;
    }

    private static List<Message> AboutPaths(BuildFacts facts, Calculation calculation)
    {
        if (facts.Settings.Paths.Count == 0 || calculation.Base?.Commit == facts.Commit)
        {
            return [];
        }

        // An entry may name what an older commit had yet to add, or what was deleted since the last release.
        var place = facts.Settings.Sources["paths"];
        Commit?[] commits = [facts.Commit, facts.Clone.Head, calculation.Base?.Commit];
        var unmatched = facts.Paths.Unmatched(commits.OfType<Commit>().Distinct()).ConvertAll(Wording.Quote);
        if (unmatched.Count > 0)
        {
            return
            [
                $"The paths set at {place} name {Wording.List(unmatched)}, which this commit does not hold. Paths are "
                    + "relative to that file; check the spelling and the letter case.",
            ];
        }

        return !calculation.IsTagged && calculation.Height == 0
            ? [$"No commit changes the paths set at {place}. They are relative to that file; check their spelling."]
            : [];
    }

    private static void EnsureOtherBranches(BuildFacts facts, string setting)
    {
        if (facts.Clone.Graph.IsShallow)
        {
            throw facts.Clone.Graph.TooShallow($"{setting} needs the other branches, and it has none");
        }

        if (facts.Clone.FetchesOneBranch)
        {
            var remote = Wording.QuoteForShell(facts.Clone.Refs.Remotes[0]);
            throw GitSemverException.Repository(
                $"This clone holds a single branch, but {setting} needs them all. "
                    + $"Run again with --fetch, or run `git remote set-branches {remote} '*'` and fetch."
            );
        }
    }

    private static Message TagAdvice(BuildFacts facts, MissingTag missing)
    {
        var (tags, settings) = (facts.Tags, facts.Settings);
        var first = BuildTargets.Of(facts.Commit, baseTag: null, facts).Version;
        var tagFirst = settings.Calendar is null ? $"tag {first}" : "tag";
        const string Fetch = "Pass --fetch if this clone lacks the tags";
        var fetchOrMake =
            missing == MissingTag.IsAboutToBeMade && !settings.RequireTag
                ? $"{Fetch}."
                : $"{Fetch}; else make the first, as with " + Message.Command(tagFirst) + ".";
        if (tags.Refs.Count == 0 || tags.ReadByName.Exists(tag => tag.IsOnCommit))
        {
            return fetchOrMake;
        }

        var names = tags
            .Refs.Select(tag => tag.Name)
            .Where(name => TagName.GuessPrefix(name) is not { } prefix || !TagFamily.IsOfNeighbour(prefix, settings))
            .ToList();
        if (names.Count == 0)
        {
            return $"No tag has this project's prefix, {Wording.Quote(settings.TagPrefix!)}. " + fetchOrMake;
        }

        var reasons = names.GroupBy(tags.WhyUnread).OrderByDescending(group => group.Count()).Take(3);
        return "None of the tags is read as a version:"
            + string.Concat(reasons.Select(group => $"\n  {Wording.List([.. group])}: {group.Key}"));
    }
}

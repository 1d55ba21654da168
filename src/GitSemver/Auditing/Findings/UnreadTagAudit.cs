using GitSemver.Git.History;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Auditing.Findings;

/// <summary>
/// The findings about tags that are not read as versions. Other projects' tags are none of this one's business.
/// </summary>
internal static class UnreadTagAudit
{
    private const string NothingToCheck = "No tag is read as a version, so there was nothing to check.";

    public static Finding OnlyOfProjects =>
        Finding.Warning("no-tags", NothingToCheck, "This folder is in no project. Pass --all to check the projects.");

    public static IEnumerable<Finding> Run(BuildFacts facts, Calculation build, Func<Commit, bool> isJudged)
    {
        var families = TagFamily.Unread(facts.Tags.Refs, facts.Settings, facts.Clone.Graph);
        if (!facts.Tags.All.Exists(tag => tag.IsOnCommit) && facts.Tags.Ignored.Count == 0)
        {
            return [NoneRead(families.FindAll(family => !TagFamily.IsOfNeighbour(family.Prefix, facts.Settings)))];
        }

        var stray = StrayBase.Find(facts, build);
        var near = families
            .Where(family => family.Prefix != stray?.Prefix && IsNear(family, facts.Settings))
            .SelectMany(family => family.Tags)
            .Where(tag => isJudged(tag.Commit))
            .Select(tag => tag.Name);
        var misspelled = facts
            .Tags.Refs.Where(tag =>
                IsMisspelled(tag.Name, facts.Settings) && tag.Peeled is { } id && isJudged(facts.Clone.Graph[id])
            )
            .Select(tag => tag.Name);
        var notOnCommits = facts.Tags.All.Where(tag => !tag.IsOnCommit).Select(tag => tag.Name);
        var misses = near.Concat(misspelled)
            .Concat(notOnCommits)
            .GroupBy(facts.Tags.WhyUnread)
            .Select(names =>
                Finding.Warning(
                    "near-miss",
                    $"Not read as a version: {Wording.List([.. names])}; {names.Key}.",
                    "Add it to ignore-tags. If it is a release, also tag it again under a name that is read."
                )
            );
        var nearlyIgnored = facts.Tags.ReadByName.Where(facts.Tags.IsNearlyIgnored);
        misses = misses.Concat(nearlyIgnored.Select(VersionTags.NearlyIgnored));
        return stray is null ? misses : misses.Prepend(Finding.Warning("stray-base", stray.Problem, stray.Fix));
    }

    private static Finding NoneRead(List<TagFamily> families)
    {
        var fix = families.MaxBy(family => family.Tags.Count) is { } most
            ? $"If {most.Tags[^1].Name} is a release of this project, set `tag-prefix: \"{most.Prefix}\"` in "
                + $"{SettingsFiles.Name}."
            : "Pass --fetch if this clone lacks the tags; else make the first with `git semver tag`.";
        return Finding.Warning("no-tags", NothingToCheck, fix);
    }

    private static bool IsNear(TagFamily family, VersionSettings settings) =>
        settings.TagPrefix is { } own ? TagFamily.AreAlike(own, family.Prefix) : family.IsNeutral;

    /// <summary>Such as <c>1_2_3</c> or <c>v1,2</c>, which no prefix would read.</summary>
    private static bool IsMisspelled(string name, VersionSettings settings) =>
        name.AsSpan().ContainsAny('_', ',')
        && TagName.GuessPrefix(name) is null
        && !settings.Ignores(name)
        && settings.ReadTag(name.Replace('_', '.').Replace(',', '.')) is not null;
}

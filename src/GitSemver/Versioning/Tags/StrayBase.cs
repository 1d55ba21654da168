using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Versioning.Tags;

/// <summary>
/// A base that is a stray tag: the real releases since then have a prefix that the settings do not read.
/// </summary>
internal sealed record StrayBase(VersionTag Base, string Prefix, IReadOnlyList<string> Releases)
{
    public string Problem =>
        $"The base is {Base.Name}, but the releases since then are not read: {Wording.List(Releases)}.";

    public string Fix =>
        $"Set `tag-prefix: \"{Prefix}\"` in {SettingsFiles.Name}; if those are another project's tags, add them to "
        + "ignore-tags.";

    /// <summary>
    /// Null where the base looks real. With a prefix or paths of its own, a project is taken at its word.
    /// </summary>
    public static StrayBase? Find(BuildFacts facts, Calculation calculation)
    {
        if (calculation.Base is not { } baseTag || facts.Settings.TagPrefix is not null || facts.Paths.IsActive)
        {
            return null;
        }

        var walked = calculation.Last.Walked.Where(commit => commit != baseTag.Commit).ToHashSet();
        var read = facts.Tags.ReadByName.Count(tag => !tag.Version.IsPrerelease);
        foreach (
            var family in TagFamily
                .Unread(facts.Tags.Refs, facts.Settings, facts.Clone.Graph)
                .OrderByDescending(family => family.Tags.Count)
        )
        {
            var since = family
                .Releases.Where(tag => walked.Contains(tag.Commit))
                .OrderByDescending(tag => tag.Version)
                .ToList();
            if (since.Count > 0 && since[0].Version > baseTag.Version && TakesOver(family, since, baseTag, read))
            {
                return new StrayBase(baseTag, family.Prefix, since.ConvertAll(tag => tag.Name));
            }
        }

        return null;
    }

    private static bool TakesOver(TagFamily family, List<VersionTag> since, VersionTag baseTag, int releasesRead)
    {
        if (family.IsOfPackage)
        {
            return releasesRead == 0;
        }

        var all = family.Releases.Count();
        var carriesOn =
            since.Count == all
            && since[^1].Version > baseTag.Version
            && since[^1].Version.Major <= baseTag.Version.Major + 1;
        return all > releasesRead || (carriesOn && (since.Count > 1 || family.IsNeutral));
    }
}

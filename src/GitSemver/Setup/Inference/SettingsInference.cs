using GitSemver.Settings;
using GitSemver.Setup.Trials;
using GitSemver.Text;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Setup.Inference;

/// <summary>The settings that fit a repository's existing tags and branches.</summary>
/// <param name="clone">The tags and branches.</param>
/// <param name="factsUnder">The facts of HEAD under some settings; null where the history is not all there.</param>
/// <param name="owners">For each prefix that belongs to a single package or module, its folder.</param>
internal sealed class SettingsInference(
    CloneFacts clone,
    Func<VersionSettings, BuildFacts?> factsUnder,
    IReadOnlyDictionary<string, string> owners
)
{
    private const int RecentReleases = 20;

    /// <param name="start">What is settled already.</param>
    /// <param name="folder">The working folder, from the repository's root.</param>
    public Proposal From(Proposal start, string folder)
    {
        var proposal = SpellingInference.AddTo(WithPrefix(start, folder), clone);

        // Tags that are read for the first time may have old mistakes.
        var tags = new TagTrial(factsUnder);
        var readsOtherwise = !ReadAlike(proposal.Settings, start.Settings);
        if (readsOtherwise && tags.CountErrors(proposal.Settings) > tags.CountErrors(start.Settings))
        {
            proposal = tags.Judge(tags.WithoutMistakes(proposal));
        }

        proposal = new BranchInference(clone, tags, new BranchTrial(factsUnder)).AddTo(proposal);
        return SideReleaseInference.AddTo(proposal, factsUnder(proposal.Settings));
    }

    private Proposal WithPrefix(Proposal proposal, string folder)
    {
        var settings = proposal.Settings;
        if (settings.TagPrefix is not null || Family(settings, folder) is not { } family)
        {
            return proposal;
        }

        var latest = family.Tags.MaxBy(tag => (tag.IsOnCommit ? tag.Commit.Time : 0, tag.Version))!;
        settings = settings with { TagPrefix = family.Prefix };
        proposal = proposal.With("tag-prefix", settings, $"the releases are tagged like {latest.Name}");
        var isModule = owners.GetValueOrDefault(family.Prefix) == folder && owners.Values.Distinct().Count() > 1;
        if (!isModule || folder.Length == 0 || settings.ProjectFolder == folder)
        {
            return proposal;
        }

        var ignored = settings.IgnorePaths.WithPaths(folder, [RepoPath.Join(folder, SettingsFiles.Name)]);
        settings = settings with { Paths = [folder], ProjectFolder = folder, IgnorePaths = ignored };
        return proposal
            .With("paths", settings, "other folders have tags of their own")
            .With("ignore-paths", settings, "a change of its settings needs no release");
    }

    /// <summary>The tags to read in place of those with a <c>v</c> or no prefix; null to keep to those.</summary>
    private TagFamily? Family(VersionSettings settings, string folder)
    {
        var families = TagFamily.Unread(clone.Refs.Tags, settings, clone.Graph);
        var own = families.FindAll(family =>
            folder.Length > 0
            && (owners.GetValueOrDefault(family.Prefix) == folder || SeriesOwners.Spells(family.Prefix, folder))
        );
        if (own.Count > 0)
        {
            return MostRecent(own);
        }

        var hasPackages = families.Count(family => family.IsOfPackage) > 1;
        families.RemoveAll(family => owners.ContainsKey(family.Prefix) || (hasPackages && family.IsOfPackage));
        if (!clone.HasTagUnder(settings))
        {
            return MostRecent(families);
        }

        if (factsUnder(settings) is not { } facts)
        {
            return null;
        }

        var calculation = VersionCalculator.VersionOf(facts.Commit, facts);
        if (StrayBase.Find(facts, calculation) is { } stray)
        {
            return families.Find(family => family.Prefix == stray.Prefix);
        }

        // A stray tag may also be the newest of all, or on no branch.
        var read = calculation.Base is null ? 0 : facts.Tags.All.Count(tag => !tag.Version.IsPrerelease);
        return read > 1
            ? null
            : MostRecent(families.FindAll(family => !family.IsOfPackage && family.Releases.Count() > 2 * read));
    }

    private static bool ReadAlike(VersionSettings left, VersionSettings right) =>
        (left.TagPrefix, left.TagSuffix) == (right.TagPrefix, right.TagSuffix)
        && left.ReleaseSuffixes.SequenceEqual(right.ReleaseSuffixes);

    /// <summary>The family with the most of the recent releases, since a project may have changed its prefix.</summary>
    private static TagFamily? MostRecent(List<TagFamily> families)
    {
        var recent = families
            .SelectMany(family => family.Releases)
            .Where(tag => tag.IsOnCommit)
            .OrderByDescending(tag => tag.Commit.Time)
            .Take(RecentReleases)
            .ToList();
        var newest = recent.Take(3).Select(tag => tag.Reading.Prefix).Distinct().ToList();
        return families
            .OrderByDescending(family => newest is [var only] && only == family.Prefix)
            .ThenByDescending(family => recent.Count(tag => tag.Reading.Prefix == family.Prefix))
            .ThenByDescending(family => family.Tags.Count)
            .FirstOrDefault();
    }
}

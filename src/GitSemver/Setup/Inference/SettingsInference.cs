using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Setup.Inference;

/// <summary>The settings that fit a repository's existing tags and branches.</summary>
/// <param name="clone">The tags and branches.</param>
/// <param name="factsUnder">The facts of HEAD under some settings; null before the first commit.</param>
/// <param name="claimed">The prefixes that belong to single packages, and so to no other folder.</param>
internal sealed class SettingsInference(
    CloneFacts clone,
    Func<VersionSettings, BuildFacts?> factsUnder,
    IReadOnlySet<string> claimed
)
{
    private const int RecentReleases = 20;

    private static readonly string[] ReleaseWords = ["stable", "final", "release", "ga", "rtm"];

    /// <param name="start">What is settled already.</param>
    /// <param name="folder">
    /// The working folder's name where it is not the root, to choose among several projects' tags.
    /// </param>
    public Proposal From(Proposal start, string? folder)
    {
        var proposal = WithSpellings(WithPrefix(start, folder));
        var trial = new Trial(start.Settings, factsUnder);
        if (proposal != start)
        {
            proposal = trial.WithoutOldMistakes(proposal);
        }

        proposal = new BranchInference(clone, trial).AddTo(proposal);
        return SideReleaseInference.AddTo(proposal, factsUnder(proposal.Settings));
    }

    public bool ReadsAnyTag(VersionSettings settings) =>
        clone.Refs.Tags.Any(tag => settings.ReadTag(tag.Name) is not null);

    private Proposal WithPrefix(Proposal proposal, string? folder)
    {
        var settings = proposal.Settings;
        if (settings.TagPrefix is not null || Family(settings, folder) is not { } family)
        {
            return proposal;
        }

        var latest = family.Tags.MaxBy(tag => tag.Version)!;
        return proposal.With(
            "tag-prefix",
            settings with
            {
                TagPrefix = family.Prefix,
            },
            $"the releases are tagged like {latest.Name}"
        );
    }

    /// <summary>The tags to read in place of those with a <c>v</c> or no prefix; null to keep to those.</summary>
    private TagFamily? Family(VersionSettings settings, string? folder)
    {
        var families = TagFamily.Unread(clone.Refs.Tags, settings, clone.Graph);
        var own = families.FindAll(family =>
            folder is not null && TagFamily.AreAlike(RepoPath.Name(family.Prefix.TrimEnd('v').TrimEnd('/')), folder)
        );
        if (own.Count > 0)
        {
            return MostRecent(own);
        }

        var hasPackages = families.Count(family => family.IsOfPackage) > 1;
        families.RemoveAll(family => claimed.Contains(family.Prefix) || (hasPackages && family.IsOfPackage));
        if (!ReadsAnyTag(settings))
        {
            return MostRecent(families);
        }

        if (clone.Graph.IsShallow || factsUnder(settings) is not { } facts)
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

    private Proposal WithSpellings(Proposal proposal)
    {
        var prereleases = clone
            .Refs.Tags.Select(tag => proposal.Settings.ReadTag(tag.Name)?.Version)
            .OfType<SemanticVersion>()
            .Where(version => version.IsPrerelease)
            .ToList();
        var words = Array.FindAll(ReleaseWords, word =>
            prereleases.Exists(version => version.Prerelease.Equals(word, StringComparison.OrdinalIgnoreCase))
        );
        if (words.Length > 0)
        {
            proposal = proposal.With(
                "release-suffixes",
                proposal.Settings with
                {
                    ReleaseSuffixes = words,
                },
                $"some tags end in -{words[0]}, which marks a release"
            );
        }

        return FirstCandidate(prereleases) is { } first
            ? proposal.With(
                "first-candidate",
                proposal.Settings with
                {
                    FirstCandidate = first,
                },
                "the latest release with candidates spelled them so"
            )
            : proposal;
    }

    /// <summary>How the latest release that had candidates spelled its first.</summary>
    private static string? FirstCandidate(List<SemanticVersion> prereleases)
    {
        var candidates = prereleases.Where(version =>
            Prereleases.HaveSameLabel(version.Prerelease, "rc") && char.IsAsciiDigit(version.Prerelease[^1])
        );
        if (
            candidates.GroupBy(version => version.NextPatch()).MaxBy(group => group.Key)?.Min()?.Prerelease
            is not { } first
        )
        {
            return null;
        }

        var word = first.TrimEnd("0123456789".ToCharArray());
        return first[word.Length..] is "0" or "00" or "01" ? first : word + "1";
    }
}

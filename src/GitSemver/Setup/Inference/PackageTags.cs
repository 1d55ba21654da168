using GitSemver.Git.History;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Setup.Inference;

/// <summary>Which tags have released which package: a family that names it, or one that several share.</summary>
internal sealed class PackageTags
{
    private readonly ILookup<Package?, TagFamily> owned;
    private readonly List<TagFamily> shared;
    private readonly Func<Commit, ManifestTree> manifestsAt;
    private readonly Dictionary<Commit, ILookup<string, string?>> versions = [];

    /// <param name="packages">All of the repository's.</param>
    /// <param name="clone">Its tags.</param>
    /// <param name="manifestsAt">Gives a commit's manifests.</param>
    public PackageTags(List<Package> packages, CloneFacts clone, Func<Commit, ManifestTree> manifestsAt)
    {
        this.manifestsAt = manifestsAt;
        var claims = packages.SelectMany(ClaimsOf).ToLookup(claim => Plainly(claim.Word));
        var families = TagFamily.Unread(clone.Refs.Tags, VersionSettings.Default, clone.Graph);
        Package? OwnerOf(TagFamily family) =>
            FixedOwnerOf(family, packages)
            ?? WordsOf(family)
                .Select(word => Strongest(claims[Plainly(word)], family))
                .FirstOrDefault(owner => owner is not null);

        owned = families.ToLookup(family => family.IsNeutral ? null : OwnerOf(family));
        Claimed = [.. from owner in owned where owner.Key is not null from family in owner select family.Prefix];
        Plain = PlainIn(clone);

        // A family that names no package may be a removed one's, unless several packages are at its last tag.
        bool IsShared(TagFamily family) =>
            family.IsNeutral
            || (!family.IsOfPackage && packages.Count(package => IsAt(package.Version, Last(family))) > 1);
        shared = [.. owned[null].Where(IsShared).Prepend(Plain).OfType<TagFamily>()];
    }

    /// <summary>The prefixes of the tags that name some package.</summary>
    public HashSet<string> Claimed { get; }

    /// <summary>The tags with a <c>v</c> or no prefix; null for none.</summary>
    public TagFamily? Plain { get; }

    /// <summary>Whether some tags release the repository as a whole.</summary>
    public bool HasShared => shared.Count > 0;

    public static VersionTag Last(TagFamily family) => family.Tags.MaxBy(tag => tag.Version)!;

    /// <summary>Of the packages that must have a family's prefix, the one that is of its last major.</summary>
    public static Package? FixedOwnerOf(TagFamily family, List<Package> packages)
    {
        var sharing = packages.FindAll(package => package.FixedPrefix == family.Prefix);
        return sharing.Find(package => package.FixedMajor == Last(family).Version.Major) ?? sharing.FirstOrDefault();
    }

    /// <summary>The tags with the prefix that a package must have; null for none.</summary>
    public TagFamily? FixedFor(Package package) =>
        owned.SelectMany(group => group).Prepend(Plain).FirstOrDefault(family => family?.Prefix == package.FixedPrefix);

    /// <summary>Null where no tag names the package.</summary>
    public TagFamily? Naming(Package package) => owned[package].MaxBy(family => Last(family).Version);

    /// <summary>The shared family that the package's manifest is in lockstep with; null for none.</summary>
    public TagFamily? InLockstepWith(Package package)
    {
        var own = Naming(package) is { } naming ? Last(naming).Version : null;
        return shared
            .Where(family => own is null || (Last(family).Version > own && VersionOf(package.Version) > own))
            .Where(family => GoesWith(package, family))
            .MaxBy(family => Last(family).Version);
    }

    private static IEnumerable<Claim> ClaimsOf(Package package) =>
        PrefixStyle
            .NamesOf(package)
            .Where(name => !package.IsAside || name.Word == package.Name || name.Word == package.Folder)
            .Where(_ => package.FixedPrefix is null)
            .Select(name => new Claim(package, name.Word, name.Dropped.Length, name.Form));

    /// <summary>Python and Cargo take a hyphen and an underscore for the same.</summary>
    private static string Plainly(string word) => word.Replace('_', '-').ToUpperInvariant();

    /// <summary>What its prefix may call a package: <c>release/cli/</c> may mean cli.</summary>
    private static IEnumerable<string> WordsOf(TagFamily family)
    {
        var word = PrefixStyle.Split(family.Prefix).Word;
        var rest = word.Split(['/', '-'], 2) is [var first, var other] && TagFamily.NamesNothing(first) ? other : word;
        return [word, rest];
    }

    /// <summary>A whole name beats the end of a longer one. Of equals, the one at the last tag's version.</summary>
    private static Package? Strongest(IEnumerable<Claim> claims, TagFamily family)
    {
        var equals = claims.GroupBy(claim => claim.Rank).MinBy(group => group.Key)?.ToList() ?? [];
        var best = equals.Count > 1 ? equals.FindAll(claim => IsAt(claim.Package.Version, Last(family))) : equals;
        return best is [var only] ? only.Package : null;
    }

    private static TagFamily? PlainIn(CloneFacts clone)
    {
        List<VersionTag> tags = [];
        foreach (var tag in clone.Refs.Tags)
        {
            if (VersionSettings.Default.ReadTag(tag.Name) is TagName reading && tag.Peeled is { } id)
            {
                tags.Add(new VersionTag(tag.Name, reading, clone.Graph[id]));
            }
        }

        return tags.MaxBy(tag => tag.Version) is { } last ? new TagFamily(last.Reading.Prefix, tags) : null;
    }

    private static SemanticVersion? VersionOf(string? text) =>
        SemanticVersion.TryCoerce(text, out var version) ? version : null;

    private static bool IsAt(string? version, VersionTag tag) => VersionOf(version)?.CompareTo(tag.Version) == 0;

    /// <summary>
    /// Its version is the last tag's, or a tag gave it its version: the last release, before a bump, or an earlier one
    /// of the same major, where only what changes is published.
    /// </summary>
    private bool GoesWith(Package package, TagFamily family)
    {
        if (package.Version is null || IsAt(package.Version, Last(family)))
        {
            return package.Version is not null;
        }

        var release = family.Releases.MaxBy(tag => tag.Version) ?? Last(family);
        return family
            .Tags.Where(tag => tag == release || IsAt(package.Version, tag))
            .Where(tag => tag.Version.Major >= release.Version.Major && tag.IsOnCommit)
            .Any(tag => VersionsAt(tag.Commit)[package.Name].Any(version => IsAt(version, tag)));
    }

    private ILookup<string, string?> VersionsAt(Commit commit) =>
        versions.TryGetValue(commit, out var known)
            ? known
            : versions[commit] = Package
                .In(manifestsAt(commit))
                .ToLookup(package => package.Name, package => package.Version);

    /// <summary>A word by which tags may name a package.</summary>
    /// <param name="Package">The package.</param>
    /// <param name="Word">Its name or folder, or the end of one.</param>
    /// <param name="DroppedLength">How much of the whole name the word leaves out.</param>
    /// <param name="Form">Which spelling of the name it is; the usual ones are lower.</param>
    private sealed record Claim(Package Package, string Word, int DroppedLength, int Form)
    {
        /// <summary>Compared part by part. The lowest wins.</summary>
        public (bool IsAside, int DroppedLength, int Form, bool IsNotFolder) Rank =>
            (Package.IsAside, DroppedLength, Form, Word != Package.Folder);
    }
}

using GitSemver.Git.History;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Monorepo.Ecosystems.Go;
using GitSemver.Monorepo.Ecosystems.Python;
using GitSemver.Monorepo.Projects;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Setup.Inference;

/// <summary>Which tags have released which package: a family that is its own, or one that several share.</summary>
internal sealed class PackageTags
{
    /// <summary>Each costs the manifests of two commits, and the older ones are mostly of removed packages.</summary>
    private const int MostUnnamedSeries = 20;

    private readonly ILookup<Package?, TagFamily> owned;
    private readonly List<TagFamily> shared;
    private readonly ManifestHistory history;
    private readonly Dictionary<Commit, List<Package>> packagesAt = [];

    /// <param name="packages">All of the repository's.</param>
    /// <param name="clone">Its tags.</param>
    /// <param name="history">Gives a commit's manifests and changes.</param>
    public PackageTags(List<Package> packages, CloneFacts clone, ManifestHistory history)
    {
        this.history = history;
        var claims = packages.SelectMany(ClaimsOf).ToLookup(claim => Plainly(claim.Word));
        var families = TagFamily.Unread(clone.Refs.Tags, VersionSettings.Default, clone.Graph);
        Package? OwnerOf(TagFamily family) =>
            FixedOwnerOf(family, packages)
            ?? DeclaredOwnerOf(family, packages)
            ?? WordsOf(family)
                .Select(word => Strongest(claims[Plainly(word)], family))
                .FirstOrDefault(owner => owner is not null);

        var named = families.ToLookup(family => family.IsNeutral ? null : OwnerOf(family));
        Plain = PlainIn(clone);

        // A family that names no package may be a removed one's, unless several packages are at its last tag.
        bool IsShared(TagFamily family) =>
            family.IsNeutral
            || (!family.IsOfPackage && packages.Count(package => IsAt(package.Version, Last(family))) > 1);
        shared = [.. named[null].Where(IsShared).Prepend(Plain).OfType<TagFamily>()];
        Owners = named
            .Where(owner => owner.Key is not null)
            .SelectMany(owner => owner.Select(family => (family.Prefix, owner.Key!.Folder)))
            .ToDictionary();
        List<TagFamily> unnamed = clone.Graph.IsShallow ? [] : [.. named[null].Except(shared)];
        var isAlone = families is [var only] && !RunsBesidePlain(only);
        AddByHistory(unnamed, packages, isAlone);

        // The root may still take a lone series for the whole's, so that one is not among the owners.
        owned = families.ToLookup(family =>
            packages.Find(package => package.Folder == Owners.GetValueOrDefault(family.Prefix))
            ?? (isAlone && unnamed.Contains(family) ? SoleHolderOf(family, packages) : null)
        );
    }

    /// <summary>For each prefix that belongs to one package, its folder.</summary>
    public Dictionary<string, string> Owners { get; }

    /// <summary>The tags with a <c>v</c> or no prefix; null for none.</summary>
    public TagFamily? Plain { get; }

    /// <summary>Whether some tags release the repository as a whole.</summary>
    public bool HasShared => shared.Count > 0;

    public static VersionTag Last(TagFamily family) => family.Tags.MaxBy(tag => tag.Version)!;

    /// <summary>Whether a private package's manifest has its last tag's version. Go's and setup.py show none.</summary>
    public static bool IsStillReleased(Package package, TagFamily family) =>
        package is { Version: null, Ecosystem: GoEcosystem or PythonEcosystem } || IsAt(package.Version, Last(family));

    /// <summary>Of the packages that must have a family's prefix, the one that is of its last major.</summary>
    public static Package? FixedOwnerOf(TagFamily family, List<Package> packages)
    {
        var sharing = packages.FindAll(package => package.FixedPrefix == family.Prefix);
        return sharing.Find(package => package.FixedMajor == Last(family).Version.Major) ?? sharing.FirstOrDefault();
    }

    /// <summary>The tags with the prefix that a package must have; null for none.</summary>
    public TagFamily? FixedFor(Package package) =>
        owned.SelectMany(group => group).Prepend(Plain).FirstOrDefault(family => family?.Prefix == package.FixedPrefix);

    /// <summary>Null where no series is the package's own.</summary>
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

    private static Package? DeclaredOwnerOf(TagFamily family, List<Package> packages) =>
        packages.FindAll(package => Declares(package, family) && !package.IsAside) is [var only] ? only : null;

    private static bool Declares(Package package, TagFamily family) =>
        (package.DeclaredPrefix ?? package.MinVerPrefix) == family.Prefix;

    /// <summary>Tags may spell a name with hyphens, with underscores or with neither.</summary>
    private static string Plainly(string word) => string.Concat(word.Split('-', '_')).ToUpperInvariant();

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
            return package.Version is not null || (package.TakesVersionFromTags && family == Plain);
        }

        var release = family.Releases.MaxBy(tag => tag.Version) ?? Last(family);
        return family
            .Tags.Where(tag => tag == release || IsAt(package.Version, tag))
            .Where(tag => tag.Version.Major >= release.Version.Major && tag.IsOnCommit)
            .Any(tag => HadVersion(new Module(package.Folder, package.Name), tag));
    }

    private void AddByHistory(List<TagFamily> unnamed, List<Package> packages, bool isAlone)
    {
        var modules = packages
            .Where(package => package is { IsAside: false, FixedPrefix: null, Folder.Length: > 0 })
            .Select(package => new Module(package.Folder, package.Name))
            .ToList();
        var series = unnamed
            .Where(family => !packages.Exists(package => Declares(package, family)))
            .Where(family => Last(family).IsOnCommit && !IsSuperseded(family))
            .OrderByDescending(family => Last(family).Commit.Time)
            .Take(MostUnnamedSeries)
            .Where(family => !IsOfRemovedPackage(family, packages));
        var atPlainTags = packages.Where(package => Plain is not null && IsAt(package.Version, Last(Plain)));
        var taken = Owners.Values.Concat(atPlainTags.Select(package => package.Folder));
        var found = new SeriesOwners(modules, history.Files, HadVersion).Of(series, taken, isAlone);
        foreach (var (prefix, folder) in found)
        {
            Owners[prefix] = folder;
        }
    }

    private bool RunsBesidePlain(TagFamily family)
    {
        static IEnumerable<long> Times(TagFamily? family) =>
            family?.Tags.Where(tag => tag.IsOnCommit).Select(tag => tag.Commit.Time) ?? [];
        return Times(Plain).Any(plain => Times(family).Any(time => time <= plain));
    }

    /// <summary>The one package whose manifest had the last two tags' versions; null for none or several.</summary>
    private Package? SoleHolderOf(TagFamily family, List<Package> packages)
    {
        var last = family.Tags.Where(tag => tag.IsOnCommit).OrderBy(tag => tag.Version).TakeLast(2).ToList();
        var holders = packages.FindAll(package =>
            !package.IsAside && last.TrueForAll(tag => HadVersion(new Module(package.Folder, package.Name), tag))
        );
        return last.Count == 2 && holders is [var only] ? only : null;
    }

    /// <summary>Whether the repository's own tags went on where these ended.</summary>
    private bool IsSuperseded(TagFamily family) =>
        shared.Exists(other =>
            other.Tags.All(tag => tag.IsOnCommit && tag.Commit.Time > Last(family).Commit.Time)
            && Last(other).Version > Last(family).Version
        );

    private bool IsOfRemovedPackage(TagFamily family, List<Package> packages)
    {
        var words = WordsOf(family).Select(Plainly).ToHashSet();
        return PackagesAt(Last(family).Commit)
            .Where(old => !packages.Exists(package => package.Folder == old.Folder || package.Name == old.Name))
            .Any(old => ClaimsOf(old).Any(claim => words.Contains(Plainly(claim.Word))));
    }

    private bool HadVersion(Module module, VersionTag tag) =>
        PackagesAt(tag.Commit)
            .Exists(old => (old.Name == module.Name || old.Folder == module.Folder) && IsAt(old.Version, tag));

    private List<Package> PackagesAt(Commit commit) =>
        packagesAt.TryGetValue(commit, out var known) ? known : packagesAt[commit] = Package.In(history.At(commit));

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

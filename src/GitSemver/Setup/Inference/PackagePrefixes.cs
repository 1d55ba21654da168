using GitSemver.Git;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning.Tags;

namespace GitSemver.Setup.Inference;

/// <summary>A package's tag prefix, and why.</summary>
internal sealed record PackagePrefix(Package Package, string Prefix, string Reason)
{
    /// <summary>Whether <c>init --all</c> passes it over, since nothing shows that it is ever released.</summary>
    public bool IsLeftOut { get; init; }

    /// <summary>Whether it is left out because it only shares the repository's version.</summary>
    public bool SharesVersion { get; init; }

    /// <summary>Where several majors of a package must have one prefix, the one that it goes to.</summary>
    public Package? Owner { get; init; }
}

/// <summary>Gives each package of a monorepo the tags that have released it, and never a neighbour's.</summary>
/// <param name="packages">All of the repository's.</param>
/// <param name="tags">Its tags.</param>
/// <param name="existing">The prefix in a package's own version.yml; null where it has none.</param>
/// <param name="repositoryName">The name of the repository's folder.</param>
/// <param name="toolFolders">Those that hold a file of GitVersion or Nerdbank.GitVersioning.</param>
internal sealed class PackagePrefixes(
    List<Package> packages,
    PackageTags tags,
    Func<Package, string?> existing,
    string repositoryName,
    IReadOnlySet<string> toolFolders
)
{
    /// <summary>For each prefix that belongs to one package, its folder.</summary>
    public IReadOnlyDictionary<string, string> Owners => tags.Owners;

    /// <summary>Among tests and samples, only a package with tags of its own is listed.</summary>
    public List<PackagePrefix> All()
    {
        var known = packages.Select(Known).OfType<PackagePrefix>().ToList();
        var usual = known
            .Select(chosen => PrefixStyle.Of(chosen.Package, chosen.Prefix))
            .OfType<PrefixStyle>()
            .GroupBy(style => style)
            .OrderByDescending(group => group.Count())
            .Select(group => group.Key)
            .ToList();
        var taken = known
            .Select(chosen => chosen.Prefix)
            .Concat(Owners.Keys)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var untagged = packages.Except(known.Select(chosen => chosen.Package)).Where(package => !package.IsAside);
        var fresh = untagged.OrderBy(package => package.IsPrivate).Select(package => Fresh(package, usual, taken));
        return
        [
            .. known
                .Concat(fresh)
                .Select(chosen =>
                    OnlyShares(chosen.Package) ? chosen with { IsLeftOut = true, SharesVersion = true } : chosen
                )
                .OrderBy(chosen => chosen.Package.Folder, StringComparer.Ordinal),
        ];
    }

    private static PackagePrefix Fresh(Package package, List<PrefixStyle> usual, HashSet<string> taken)
    {
        var like = usual.Find(style => style.Ecosystem == package.Ecosystem) ?? usual.FirstOrDefault();
        string[] choices =
        [
            package.FixedPrefix ?? (like ?? PrefixStyle.Usual(package.Ecosystem)).PrefixFor(package),
            AsRefName(package.Folder) + "/v",
        ];
        var prefix = choices.Select(AsRefName).FirstOrDefault(taken.Add) ?? choices[^1];
        var isLike = like is not null && package.FixedPrefix is null;
        return new PackagePrefix(package, prefix, isLike ? "no tag yet, so like its neighbours" : "no tag yet")
        {
            IsLeftOut = package.IsPrivate,
        };
    }

    private static string AsRefName(string prefix)
    {
        var plain = string.Concat(prefix.Select(c => char.IsLetterOrDigit(c) || c is '/' or '@' ? c : '-'))
            .TrimStart('-');
        return Ref.IsValidName(prefix + "1.0.0") && !prefix.StartsWith('-') ? prefix : plain;
    }

    /// <summary>The repository has a version, and the package has no version, prefix or tags but that one's.</summary>
    private bool OnlyShares(Package package)
    {
        if (!package.InheritsVersion || package.Folder.Length == 0 || package.Broken is not null)
        {
            return false;
        }

        var alike = packages.FindAll(other => other.InheritsVersion && !other.IsAside);
        var tool = RepoPath.SelfAndParents(package.Folder).FirstOrDefault(toolFolders.Contains);
        var versions = alike.Select(other => other.Version).OfType<string>().Distinct();
        var hasOwn =
            existing(package) is not null
            || tags.Naming(package) is not null
            || tool == package.Folder
            || (tool is not null && toolFolders.Count > 1 && tool.Length > 0)
            || (package.Version is not null && versions.Count() > 1)
            || (package.MinVerPrefix is not (null or "" or "v") && !IsCommonPrefix(package.MinVerPrefix, alike));
        return !hasOwn && (tags.HasShared || tool is not null || (package.Version ?? package.MinVerPrefix) is not null);
    }

    private static bool IsCommonPrefix(string prefix, List<Package> alike) =>
        alike.Count > 1 && alike.TrueForAll(other => other.MinVerPrefix == prefix);

    /// <summary>Null where neither its files nor any tag gives it a prefix.</summary>
    private PackagePrefix? Known(Package package)
    {
        PackagePrefix? From(TagFamily? family, string whose) =>
            family is null
                ? null
                : new(package, family.Prefix, $"{whose}, such as {PackageTags.Last(family).Name}")
                {
                    IsLeftOut = package.IsPrivate && !PackageTags.IsStillReleased(package, family),
                };

        if (existing(package) is { } own)
        {
            return new(package, own, $"kept its {SettingsFiles.Name}");
        }

        if (package.DeclaredPrefix is { } declared && Ref.IsValidName(declared + "1.0.0"))
        {
            return new(package, declared, "as release-please names its tags");
        }

        var fixedTags = package.FixedPrefix is null || package.IsAside ? null : tags.FixedFor(package);
        if (fixedTags is not null)
        {
            var owner = PackageTags.FixedOwnerOf(fixedTags, packages)!;
            return From(fixedTags, "its tags")! with { IsLeftOut = owner != package, Owner = owner };
        }

        var named = From(tags.Naming(package), "its tags");
        if (package.IsAside)
        {
            return named;
        }

        if (package.MinVerPrefix is { } prefix && Ref.IsValidName(prefix + "1.0.0"))
        {
            return new(package, prefix, "its MinVerTagPrefix");
        }

        var isMain = package.Folder.Length == 0 || (package.Name == repositoryName && package.FixedPrefix is null);
        var lockstep = package.IsPrivate ? null : tags.InLockstepWith(package);
        return From(lockstep, "in lockstep with the repository's tags")
            ?? named
            ?? From(isMain ? tags.Plain : null, "the repository's own tags");
    }
}

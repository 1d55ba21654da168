using GitSemver.Ecosystems;
using GitSemver.Git;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Setup;

/// <summary>A package's tag prefix, and why.</summary>
internal sealed record PackagePrefix(Package Package, string Prefix, string Reason)
{
    /// <summary>The settings that make the package a project.</summary>
    public Guess Over(VersionSettings inherited)
    {
        var settings = inherited with
        {
            TagPrefix = Prefix,
            Paths = [Package.Folder],
            ProjectFolder = Package.Folder,
            FollowReferences = true,
        };
        return new Guess(inherited)
            .With("tag-prefix", settings, Reason)
            .With("paths", settings, $"{Package.Name} is one of several packages")
            .With("follow-references", settings, "it moves with what it is built from");
    }
}

/// <summary>Gives each package of a monorepo its own tags, and never a neighbour's.</summary>
internal sealed class PackagePrefixes
{
    private static readonly string[] Separators = ["/v", "-v", "@v", "_v", ".v", "@", "/", "-", "_", "."];

    private readonly List<Package> packages;
    private readonly Dictionary<Package, PackagePrefix> chosen = [];
    private readonly List<Style> styles = [];

    /// <param name="packages">All of the repository's.</param>
    /// <param name="clone">Its tags.</param>
    /// <param name="existing">The prefix in a package's own version.yml; null where it has none.</param>
    /// <param name="repositoryName">The name of the repository's folder.</param>
    public PackagePrefixes(
        List<Package> packages,
        CloneFacts clone,
        Func<Package, string?> existing,
        string repositoryName
    )
    {
        this.packages = packages;
        var names = packages
            .SelectMany(package => Style.NamesOf(package).Select(name => (package, name)))
            .ToLookup(pair => pair.name.Word, StringComparer.OrdinalIgnoreCase);
        var families = TagFamily
            .Unread(clone.Refs.Tags, VersionSettings.Default, clone.Graph)
            .Where(family => !family.IsNeutral)
            .ToLookup(family =>
            {
                // A whole name beats the end of a longer one, and two with the same claim have none.
                var best = names[Split(family.Prefix).Word]
                    .GroupBy(pair => pair.name.Dropped.Length)
                    .MinBy(claims => claims.Key);
                var claimants = best?.GroupBy(pair => pair.name.Form).MinBy(claims => claims.Key)?.ToList();
                return claimants is [var only] ? only.package : null;
            });
        Claimed =
        [
            .. families.Where(each => each.Key is not null).SelectMany(each => each).Select(family => family.Prefix),
        ];
        var plain = clone
            .Refs.Tags.Select(tag => VersionSettings.Default.ReadTag(tag.Name))
            .OfType<Names.TagName>()
            .MaxBy(tag => tag.Version);
        foreach (var package in packages)
        {
            var family = families[package].MaxBy(each => each.Tags.Max(tag => tag.Version));
            var isMain =
                package.Folder.Length == 0
                || package.Name == repositoryName
                || package.Version == plain?.Version.ToString();
            if (existing(package) is { } own)
            {
                Choose(package, own, $"kept its {SettingsFiles.Name}");
            }
            else if (package.MinVerPrefix is { } prefix && Ref.IsValidName(prefix + "1.0.0"))
            {
                Choose(package, prefix, "its MinVerTagPrefix");
            }
            else if (family is not null)
            {
                Choose(package, family.Prefix, $"its tags, such as {family.Tags.MaxBy(tag => tag.Version)!.Name}");
            }
            else if (plain is not null && isMain)
            {
                Choose(package, plain.Prefix, $"the repository's own tags, such as {plain.Prefix}{plain.Version}");
            }
        }
    }

    /// <summary>The prefixes of the tags that belong to some package.</summary>
    public HashSet<string> Claimed { get; }

    public List<PackagePrefix> All()
    {
        var usual = styles
            .GroupBy(style => style)
            .OrderByDescending(group => group.Count())
            .Select(group => group.Key)
            .ToList();
        var taken = chosen
            .Values.Select(each => each.Prefix)
            .Concat(Claimed)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var package in packages.Where(package => !chosen.ContainsKey(package)))
        {
            var like = usual.Find(style => style.Ecosystem == package.Ecosystem) ?? usual.FirstOrDefault();
            string[] choices =
            [
                (like ?? Style.Usual(package.Ecosystem)).PrefixFor(package),
                AsRefName(package.Folder) + "/v",
            ];
            var prefix = choices.Select(AsRefName).FirstOrDefault(taken.Add) ?? choices[^1];
            chosen[package] = new PackagePrefix(
                package,
                prefix,
                like is null ? "no tag yet" : "no tag yet, so like its neighbours"
            );
        }

        return packages.ConvertAll(package => chosen[package]);
    }

    private static (string Word, string Separator) Split(string prefix)
    {
        var separator = Array.Find(Separators, each => prefix.EndsWith(each, StringComparison.Ordinal)) ?? "";
        return (prefix[..^separator.Length], separator);
    }

    private static string AsRefName(string prefix)
    {
        var plain = string.Concat(prefix.Select(c => char.IsLetterOrDigit(c) || c is '/' or '@' ? c : '-'))
            .TrimStart('-');
        return Ref.IsValidName(prefix + "1.0.0") && !prefix.StartsWith('-') ? prefix : plain;
    }

    private void Choose(Package package, string prefix, string reason)
    {
        chosen[package] = new PackagePrefix(package, prefix, reason);
        var (word, separator) = Split(prefix);
        var alike = Style
            .NamesOf(package)
            .FirstOrDefault(name => name.Word.Equals(word, StringComparison.OrdinalIgnoreCase));
        if (alike.Word is not null)
        {
            var isLowered = word != alike.Word && !word.Any(char.IsUpper);
            styles.Add(new Style(package.Ecosystem, alike.Form, alike.Dropped, separator, isLowered));
        }
    }

    /// <summary>How a prefix is made from a package.</summary>
    /// <param name="Ecosystem">Of the package that it was seen on.</param>
    /// <param name="Form">Which of the package's names it takes.</param>
    /// <param name="Dropped">The start of that name that it leaves out.</param>
    /// <param name="Separator">What follows the name.</param>
    /// <param name="IsLowered">Whether it is put in lower case.</param>
    private sealed record Style(Ecosystem Ecosystem, int Form, string Dropped, string Separator, bool IsLowered = false)
    {
        public static Style Usual(Ecosystem ecosystem) => new(ecosystem, Form: 0, Dropped: "", ecosystem.TagSeparator);

        /// <summary>Each of its names, whole and less its first dotted parts.</summary>
        public static IEnumerable<(int Form, string Dropped, string Word)> NamesOf(Package package) =>
            Forms(package)
                .SelectMany(
                    (name, form) =>
                        Enumerable
                            .Range(0, name.Length)
                            .Where(at => at == 0 || name[at - 1] == '.')
                            .Select(at => (form, name[..at], name[at..]))
                );

        public string PrefixFor(Package package)
        {
            var name = Forms(package)[Form] is { Length: > 0 } form ? form : package.Name;
            var word = name.StartsWith(Dropped, StringComparison.Ordinal) ? name[Dropped.Length..] : name;
            return (IsLowered ? word.ToLowerInvariant() : word) + Separator;
        }

        private static string[] Forms(Package package) =>
            [
                package.Name,
                RepoPath.Name(package.Folder),
                package.Folder,
                RepoPath.Name(package.Name),
                package.Name.TrimStart('@').Replace('/', '-'),
            ];
    }
}

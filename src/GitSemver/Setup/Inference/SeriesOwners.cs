using System.Text.RegularExpressions;
using GitSemver.Git.History;
using GitSemver.Text;
using GitSemver.Versioning.Tags;

namespace GitSemver.Setup.Inference;

/// <summary>A folder that a series of tags may have released.</summary>
/// <param name="Folder">From the repository's root.</param>
/// <param name="Name">Its package's name, or else its own.</param>
internal sealed record Module(string Folder, string Name);

/// <summary>Finds the folder that a series of tags has released: by its name, its manifest or its changes.</summary>
/// <param name="modules">The folders to choose from.</param>
/// <param name="files">What the commits changed.</param>
/// <param name="isAt">Whether a folder's manifest had a tag's version at that tag.</param>
internal sealed partial class SeriesOwners(List<Module> modules, FileHistory files, Func<Module, VersionTag, bool> isAt)
{
    private const int RecentTags = 5;

    private readonly ILookup<string, Module> byFolder = modules.ToLookup(module => module.Folder);

    /// <summary>The folder for each prefix that has one.</summary>
    /// <param name="series">Those to place.</param>
    /// <param name="taken">The folders that have a series already.</param>
    /// <param name="isAlone">Whether the repository has one series only, which is then most likely the whole's.</param>
    public Dictionary<string, string> Of(IEnumerable<TagFamily> series, IEnumerable<string> taken, bool isAlone)
    {
        Dictionary<string, string> owners = [];
        var used = taken.ToHashSet();

        // The clear cases go first, since each settles ties for the others.
        var claimed = series.Select(family => (Family: family, Claims: ClaimsOn(family)));
        foreach (var (family, claims) in claimed.OrderBy(pair => pair.Claims.Count))
        {
            var open = claims.FindAll(claim => claim.Likeness > 0 || !(isAlone || used.Contains(claim.Folder)));
            var best = open.GroupBy(claim => claim.Rank(isAlone, used)).MaxBy(equals => equals.Key);
            if (best?.ToList() is [var only])
            {
                owners[family.Prefix] = only.Folder;
                used.Add(only.Folder);
            }
        }

        return owners;
    }

    /// <summary>How many words a prefix and a name share.</summary>
    public static int Likeness(string prefix, string name) =>
        WordsOf(PrefixStyle.Split(prefix).Word).Intersect(WordsOf(name), StringComparer.OrdinalIgnoreCase).Count();

    /// <summary>Whether a prefix is a folder's name, as <c>http-v</c> and <c>libs/http/v</c> are.</summary>
    public static bool Spells(string prefix, string folder) =>
        TagFamily.AreAlike(RepoPath.Name(prefix.TrimEnd('v').TrimEnd('/')), RepoPath.Name(folder));

    private static IEnumerable<string> WordsOf(string text) => Word().Matches(text).Select(word => word.Value);

    private List<Claim> ClaimsOn(TagFamily family)
    {
        var recent = family.Tags.Where(tag => tag.IsOnCommit).OrderBy(tag => tag.Version).TakeLast(RecentTags).ToList();
        Claim ClaimOf(Module module, int releases) =>
            new(module.Folder, Likeness(family.Prefix, $"{RepoPath.Name(module.Folder)} {module.Name}"), releases);

        if (modules.FindAll(module => Spells(family.Prefix, module.Folder)) is [var spelled])
        {
            return [ClaimOf(spelled, recent.Count)];
        }

        // Manifests are dear to read, so only the last tags' are.
        var last = recent.TakeLast(2).ToList();
        var byManifest = modules.FindAll(module => last.Count > 0 && last.TrueForAll(tag => isAt(module, tag)));
        if (byManifest.Count > 0 && last.Count > 1)
        {
            return byManifest.ConvertAll(module => ClaimOf(module, recent.Count));
        }

        var steps = recent.Zip(recent.Skip(1), ChangedModules).ToList();
        var claims = modules.ConvertAll(module => ClaimOf(module, steps.Count(changed => changed.Contains(module))));

        // A lone tag shows no change, so a name must speak for it.
        return steps.Count == 0
            ? claims.FindAll(claim => claim.Likeness > 0 || byManifest.Exists(module => module.Folder == claim.Folder))
            : claims.FindAll(claim => claim.Releases * 2 > steps.Count || (claim.Releases > 0 && claim.Likeness > 0));
    }

    /// <summary>A file counts for the innermost of the folders that it is in.</summary>
    private HashSet<Module> ChangedModules(VersionTag earlier, VersionTag later) =>
        [
            .. files.Between(earlier.Commit, later.Commit)
                .SelectMany(change => RepoPath.SelfAndParents(change.Path).SelectMany(path => byFolder[path]).Take(1)),
        ];

    [GeneratedRegex("[A-Z]?[a-z0-9]+|[A-Z0-9]+(?![a-z])")]
    private static partial Regex Word();

    /// <param name="Folder">The folder that claims a series.</param>
    /// <param name="Likeness">How many words its name shares with the prefix.</param>
    /// <param name="Releases">How many of the recent tags released something of it.</param>
    private sealed record Claim(string Folder, int Likeness, int Releases)
    {
        /// <summary>The highest wins. In a lone series the busiest folder proves nothing.</summary>
        public (int Likeness, bool IsFree, int Releases) Rank(bool isAlone, HashSet<string> used) =>
            (Likeness, !used.Contains(Folder), isAlone ? 0 : Releases);
    }
}

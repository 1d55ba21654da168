using GitSemver.Api.Listings;
using GitSemver.Api.Listings.Roslyn;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Setup.Inference;

/// <summary>Finds the listings of a public API, and patterns that match no other file.</summary>
/// <param name="folder">Where the settings file goes, from the repository's root.</param>
/// <param name="paths">All the repository's files.</param>
/// <param name="read">A file's content.</param>
internal sealed class ApiInference(string folder, IEnumerable<string> paths, Func<string, byte[]> read)
{
    public Proposal AddTo(Proposal proposal)
    {
        if (proposal.Settings.ApiFiles.Texts.Count > 0)
        {
            return proposal;
        }

        var named = paths
            .Where(path => RepoPath.IsWithin(path, folder) && ListingFile.HasUsualName(path))
            .ToLookup(IsListing);
        List<string> patterns = [];
        foreach (var path in named[true].Order(StringComparer.Ordinal).Where(path => !Matches(patterns, path)))
        {
            patterns.Add(PatternsFor(path).First(pattern => !named[false].Any(other => Matches([pattern], other))));
        }

        if (patterns.Count == 0)
        {
            return proposal;
        }

        var settings = proposal.Settings with { ApiFiles = new(folder, patterns), ApiFilesFolder = folder };
        const string Reason = "these files list the public API, which can decide the next version";
        return proposal.With("api-files", settings, Reason);
    }

    /// <summary>An outer file's patterns may match nothing in this folder.</summary>
    public bool HasListing(VersionSettings settings) =>
        paths.Any(path =>
            RepoPath.IsWithin(path, folder) && settings.ApiFiles.Matches(path) && !ListingFile.Of(read(path)).IsStrange
        );

    private static bool IsRoslyns(string name) => name.StartsWith("PublicAPI.", StringComparison.Ordinal);

    /// <summary>An approved text may look like any format, so the name and the content must agree.</summary>
    private bool IsListing(string path)
    {
        var name = RepoPath.Name(path);
        var isSnapshotOfSource =
            name.EndsWith(".verified.cs", StringComparison.Ordinal)
            && !path.Contains("api", StringComparison.OrdinalIgnoreCase);
        if (isSnapshotOfSource || name.Contains(".received.", StringComparison.Ordinal))
        {
            return false;
        }

        var file = ListingFile.Of(read(path));
        return file.Format switch
        {
            RoslynFormat => IsRoslyns(name),
            null => !file.IsStrange && (IsRoslyns(name) || name.EndsWith(".api", StringComparison.Ordinal)),
            _ => true,
        };
    }

    /// <summary>From the widest, which takes in the listings to come, to the file alone.</summary>
    private IEnumerable<string> PatternsFor(string path)
    {
        var name = RepoPath.Name(path);
        var words = name.Split('.');
        var ending = words is [_, .., "approved" or "verified", _] ? $"{words[^2]}.{words[^1]}" : words[^1];
        if (ending == "api")
        {
            yield return "*.api";
        }
        else if (words.Length > 2 && words[0].Contains("api", StringComparison.OrdinalIgnoreCase))
        {
            yield return $"{Glob.Escape(words[0])}.*{(ending == "txt" ? "." : "")}{ending}";
        }

        var own = "/" + Glob.Escape(RepoPath.Relative(path, folder));
        if (ending != words[^1])
        {
            // Below such a folder there is often one for each target framework.
            var home = own[..own.LastIndexOf('/')];
            if (home.LastIndexOf("api", StringComparison.OrdinalIgnoreCase) is >= 0 and var at)
            {
                yield return $"{own[..own.IndexOf('/', at)]}/**/*.{ending}";
            }

            yield return $"{home}/*.{ending}";
        }

        yield return own;
    }

    private bool Matches(List<string> patterns, string path) => new IgnorePatterns(folder, patterns).Matches(path);
}

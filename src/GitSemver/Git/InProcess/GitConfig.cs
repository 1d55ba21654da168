using System.Globalization;
using GitSemver.Hosting;
using GitSemver.Text;

namespace GitSemver.Git.InProcess;

/// <summary>
/// Git's settings from all its files, with their includes followed. Under Native AOT, LibGit2Sharp finds neither the
/// user's files nor the system's, and cannot judge a conditional include in them.
/// </summary>
internal sealed class GitConfig
{
    private const int DeepestInclude = 10;

    private readonly List<(ConfigEntry Entry, bool IsCertain)> entries = [];
    private readonly RepositoryLayout layout;
    private readonly string? branch;
    private readonly string home,
        configHome;

    public GitConfig(RepositoryLayout layout, string? branch, EnvironmentVariables environment)
    {
        this.layout = layout;
        this.branch = branch;
        home = environment["HOME"] ?? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        configHome = Path.Combine(environment["XDG_CONFIG_HOME"] ?? Path.Combine(home, ".config"), "git");
        foreach (var file in Files(environment))
        {
            Add(file, isCertain: true, depth: 0);
        }

        _ = int.TryParse(environment["GIT_CONFIG_COUNT"], CultureInfo.InvariantCulture, out var count);
        for (var i = 0; i < count && environment[$"GIT_CONFIG_KEY_{i}"] is { } key; i++)
        {
            entries.Add((ConfigEntry.Of(key, environment[$"GIT_CONFIG_VALUE_{i}"] ?? ""), true));
        }
    }

    public string GlobalAttributesFile =>
        Get("core.attributesFile") is { } file ? WithHome(file) : Path.Combine(configHome, "attributes");

    public string? Get(string key)
    {
        var wanted = ConfigEntry.Of(key, "");
        var (entry, isCertain) = entries.FindLast(found => found.Entry.HasKeyOf(wanted));
        return entry is null || isCertain
            ? entry?.Value
            : throw GitErrors.NeedsGit($"{key} is set under an includeIf whose condition it cannot judge");
    }

    public List<string> Remotes() =>
        [
            .. entries
                .Select(found => found.Entry)
                .Where(entry => entry is { Section: "remote", Subsection.Length: > 0 })
                .Select(entry => entry.Subsection)
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

    private IEnumerable<string> Files(EnvironmentVariables environment)
    {
        var system = OperatingSystem.IsWindows()
            ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), "Git", "etc", "gitconfig")
            : "/etc/gitconfig";
        string[] ofSystem = ConfigFile.IsTrue(environment["GIT_CONFIG_NOSYSTEM"])
            ? []
            : [environment["GIT_CONFIG_SYSTEM"] ?? system];
        string[] ofUser = environment["GIT_CONFIG_GLOBAL"] is { } named
            ? [named]
            : [Path.Combine(configHome, "config"), Path.Combine(home, ".gitconfig")];
        return [.. ofSystem, .. ofUser, .. layout.ConfigFiles];
    }

    private void Add(string file, bool isCertain, int depth)
    {
        foreach (var entry in ConfigFile.Read(file))
        {
            entries.Add((entry, isCertain));
            if (entry is not { Section: "include" or "includeif", Name: "path" } || depth == DeepestInclude)
            {
                continue;
            }

            var folder = Path.GetDirectoryName(Path.GetFullPath(file))!;
            var applies = entry.Section == "include" ? true : IsMet(entry.Subsection, folder);
            if (applies != false)
            {
                Add(Path.Combine(folder, WithHome(entry.Value)), isCertain && applies == true, depth + 1);
            }
        }
    }

    /// <summary>Null for a condition that only git can judge.</summary>
    private bool? IsMet(string condition, string folder) =>
        condition.Split(':', 2) switch
        {
            ["gitdir", var pattern] => PathGlob.Matches(FolderPattern(pattern, folder), Slashed(layout.GitFolder)),
            ["gitdir/i", var pattern] => PathGlob.Matches(
                FolderPattern(pattern, folder).ToLowerInvariant(),
                Slashed(layout.GitFolder).ToLowerInvariant()
            ),
            ["onbranch", var pattern] => branch is not null
                && PathGlob.Matches(pattern.EndsWith('/') ? pattern + "**" : pattern, branch),
            _ => null,
        };

    private string FolderPattern(string pattern, string folder)
    {
        var whole = pattern switch
        {
            ['~', '/', ..] => Slashed(RepositoryLayout.RealPath(home)) + pattern[1..],
            ['.', '/', ..] => Slashed(RepositoryLayout.RealPath(folder)) + pattern[1..],
            _ => Path.IsPathRooted(pattern) ? pattern : "**/" + pattern,
        };
        return whole.EndsWith('/') ? whole + "**" : whole;
    }

    private string WithHome(string path) => path is ['~', '/', .. var rest] ? Path.Combine(home, rest) : path;

    private static string Slashed(string path) => path.Replace(Path.DirectorySeparatorChar, '/');
}

using System.Globalization;
using GitSemver.Git;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Versioning;

/// <summary>The version of a source archive, from what <c>git archive</c> wrote into its <c>.git_archival.txt</c>.</summary>
internal static class Archive
{
    private const string FileName = ".git_archival.txt";

    /// <summary>The nearest folder that holds the file, or null.</summary>
    public static string? FindRoot(string? folder)
    {
        while (folder is not null && !File.Exists(Path.Combine(folder, FileName)))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }

    public static Variables Read(string root, VersionSettings settings, Branch? branch)
    {
        var file = Path.Combine(root, FileName);
        var lines = File.ReadAllLines(file);
        string Value(string key) => Array.Find(lines, line => line.StartsWith(key + ":", StringComparison.Ordinal))?[(key.Length + 1)..].Trim() ?? "";
        GitSemverException Unknown(string reason) =>
            GitSemverException.Repository($"There is no git repository, and {file} cannot tell the version: {reason}. Pass --override VERSION.");

        var sha = ObjectId.TryParse(Value("node"))
            ?? throw Unknown($"`git archive` did not fill in its node line, which needs `{FileName} export-subst` in .gitattributes");
        var described = Value("describe-name");
        var (tag, height) = Split(described, sha);
        var version = (Glob.MatchesAny(settings.IgnoreTags, tag) ? null : TagName.Read(tag, settings)?.Version)
            ?? throw Unknown(tag.Length == 0 ? "it names no tag" : $"{Spelling.Quote(tag)} is not a version tag");
        if (height > 0)
        {
            var rules = Rules.For(settings, branch?.IsOther(settings) ?? false, branch?.ReleaseLine(settings));
            if (NeedsHistory(settings, rules, version, branch) is { } reason)
            {
                throw Unknown($"the archive is not of a tagged commit, and {reason}");
            }

            var slug = settings.BranchNames && branch is not null && branch.IsTopic(settings) ? branch.Slug : null;
            version = Calculator.Build(rules.Lift(rules.TargetAfter(version), settings.Minimum), settings.Label, slug, height);
        }

        return new Variables(version)
        {
            Metadata = height > 0 ? settings.Metadata : "",
            Tag = tag,
            Height = height,
            IsTagged = height == 0,
            Sha = () => sha,
            Time = () =>
                DateTimeOffset.TryParse(Value("node-date"), CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var date)
                    ? date.ToUnixTimeSeconds()
                    : null,
            Branch = () => branch?.Name ?? "",
            Describe = () => tag == described ? $"{tag}-0-g{sha.Short}" : described,
        };
    }

    private static (string Tag, int Height) Split(string described, ObjectId sha) =>
        described.Split('-') is [_, .., var count, ['g', .. var digits]] words && sha.ToString().StartsWith(digits, StringComparison.Ordinal)
        && int.TryParse(count, NumberStyles.None, CultureInfo.InvariantCulture, out var height)
            ? (string.Join('-', words[..^2]), height)
            : (described, 0);

    private static string? NeedsHistory(VersionSettings settings, Rules rules, SemanticVersion baseVersion, Branch? branch) =>
        settings.Paths.Count > 0 ? "`paths` needs the history"
        : settings.Has(Policies.ReleaseBranches) && rules.Line != Line.Of(baseVersion) ? "release-branches needs the other branches"
        : settings.Has(Policies.EvenOnMaster) && branch is null ? "even-on-master needs --branch"
        : rules.MayHaveLowerOrigin(baseVersion) ? "the height counts from an earlier tag than the one it names"
        : null;
}

using System.Globalization;
using GitSemver.Delivery.Variables;
using GitSemver.Git;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Application;

/// <summary>
/// The version of a source archive, from what <c>git archive</c> wrote into its <c>.git_archival.txt</c>.
/// </summary>
internal static class SourceArchive
{
    public const string FileName = ".git_archival.txt";

    /// <summary>The nearest folder that holds the file, or null.</summary>
    public static string? FindRoot(string? folder)
    {
        while (folder is not null && !File.Exists(Path.Combine(folder, FileName)))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder;
    }

    public static VariableSet Read(string root, VersionSettings settings, Branch? branch)
    {
        var file = Path.Combine(root, FileName);
        var lines = File.ReadAllLines(file);
        string Value(string key) =>
            Array.Find(lines, line => line.StartsWith(key + ":", StringComparison.Ordinal))?[(key.Length + 1)..].Trim()
            ?? "";
        GitSemverException Unknown(string reason) =>
            GitSemverException.Repository(
                $"There is no git repository, and {file} cannot tell the version: {reason}. Pass --override VERSION."
            );

        var sha = ObjectId.TryParse(Value("node"))
            ?? throw Unknown(
                $"`git archive` did not fill in its node line, which needs `{FileName} export-subst` in .gitattributes"
            );
        var described = Value("describe-name");
        var (tag, height) = Split(described, sha);
        var version = (settings.Ignores(tag) ? null : settings.ReadTag(tag)?.Version)
            ?? throw Unknown(tag.Length == 0 ? "it names no tag" : $"{Wording.Quote(tag)} is not a version tag");
        if (height > 0)
        {
            if (ArchiveVersion.WhyUnknown(version, settings, branch) is { } reason)
            {
                throw Unknown($"the archive is not of a tagged commit, and {reason}");
            }

            version = ArchiveVersion.Of(version, height, settings, branch);
        }

        return new VariableSet(version)
        {
            Metadata = height > 0 ? settings.Metadata : "",
            Rerelease = height == 0 ? settings.ReadTag(tag)!.Rerelease : "",
            Settings = () => settings,
            Tag = tag,
            Height = height,
            IsTagged = height == 0,
            Sha = () => sha,
            Time = () =>
                DateTimeOffset.TryParse(
                    Value("node-date"),
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.AssumeUniversal,
                    out var date
                )
                    ? date.ToUnixTimeSeconds()
                    : null,
            Branch = () => branch?.Name ?? "",
            Describe = () => tag == described ? $"{tag}-0-g{sha.Short}" : described,
        };
    }

    private static (string Tag, int Height) Split(string described, ObjectId sha) =>
        described.Split('-') is [_, .., var count, ['g', .. var digits]] words
        && sha.ToString().StartsWith(digits, StringComparison.Ordinal)
        && int.TryParse(count, NumberStyles.None, CultureInfo.InvariantCulture, out var height)
            ? (string.Join('-', words[..^2]), height)
            : (described, 0);
}

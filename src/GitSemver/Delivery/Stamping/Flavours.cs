using System.Text.RegularExpressions;
using GitSemver.Delivery.Variables;
using GitSemver.Names;
using GitSemver.Text.Templates;

namespace GitSemver.Delivery.Stamping;

/// <summary>Suffixes that look like a prerelease but are no part of the version, as in <c>0.9.0-alpine</c>.</summary>
internal static partial class Flavours
{
    /// <summary>The flavour of a version that stands in a file, with its hyphen; empty for none.</summary>
    public static string Of(string version, Template template, VariableSet variables)
    {
        var parts = Parts().Match(version).Groups;
        var suffix = parts["suffix"].Value;
        var isPlaceholder = parts["numbers"].Value.All(c => c is '0' or '.');
        if (suffix.Length == 0 || isPlaceholder || TopicBuild().IsMatch(suffix))
        {
            return "";
        }

        var settings = variables.Settings();
        var label = LabelsOf(variables)
            .Where(label => label.Length > 0 && suffix.StartsWith(label, StringComparison.Ordinal))
            .Where(label => !char.IsAsciiLetter(suffix.ElementAtOrDefault(label.Length)))
            .MaxBy(label => label.Length);
        if (label is null && !TagName.StartsWithPrereleaseWord(suffix))
        {
            return "-" + suffix;
        }

        // After its label, a build may have a branch's name, or metadata behind a hyphen.
        if (settings.BranchNames || template.Variables.Contains(Variable.DockerTag))
        {
            return "";
        }

        var rest = suffix[(label?.Length ?? 0)..].Split('-').Skip(1);
        return string.Concat(rest.SkipWhile(IsOfVersion).Select(word => "-" + word));
    }

    private static IEnumerable<string> LabelsOf(VariableSet variables)
    {
        var settings = variables.Settings();
        return
        [
            settings.Label,
            Prereleases.LabelOf(settings.Label),
            Prereleases.LabelOf(settings.FirstCandidate),
            variables.Bare.Prerelease,
            Prereleases.LabelOf(variables.Bare.Prerelease),
            .. settings.Channels.Select(channel => channel.Label),
            .. settings.ReleaseSuffixes,
        ];
    }

    private static bool IsOfVersion(string word) => TagName.StartsWithPrereleaseWord(word) || BuildWord().IsMatch(word);

    [GeneratedRegex(@"(?<numbers>[0-9][0-9.]*)[^-+]*(?:-(?<suffix>[^+]*))?")]
    private static partial Regex Parts();

    [GeneratedRegex(@"^0\.[0-9A-Za-z-]+\.[0-9]+(?:$|-g[0-9a-f]{7,})")]
    private static partial Regex TopicBuild();

    [GeneratedRegex(@"^(?:[0-9.]+|g[0-9a-f]{7,}|dirty)$")]
    private static partial Regex BuildWord();
}

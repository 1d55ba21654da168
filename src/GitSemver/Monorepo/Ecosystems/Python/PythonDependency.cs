using System.Text.RegularExpressions;
using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Python;

/// <summary>One requirement of a pyproject.toml, or one of its paths for Poetry.</summary>
/// <param name="Owner">The file that has it.</param>
/// <param name="Entry">The entry there.</param>
/// <param name="Name">As <see cref="PythonSources.Normalized"/> spells it.</param>
/// <param name="Range">Null where it names no version.</param>
internal sealed partial record PythonDependency(Manifest Owner, DataValue Entry, string Name, PythonRange? Range)
{
    public bool IsPublished => Entry.Key is ["project", ..] or ["tool", "poetry", "dependencies", ..];

    public static IEnumerable<PythonDependency> In(Manifest manifest)
    {
        foreach (var value in manifest.Values)
        {
            if (IsRequirement(value.Key) && Requirement().Match(value.Text) is { Success: true } match)
            {
                var range = match.Groups[2].Success ? new PythonRange(match.Groups[2].Value) : null;
                yield return new(manifest, value, PythonSources.Normalized(match.Groups[1].Value), range);
            }
            else if (PythonSources.NameOfPoetryPath(value.Key) is { } name)
            {
                yield return new(manifest, value, name, Range: null);
            }
        }
    }

    /// <summary>Null for a package from a registry.</summary>
    public Reference? Resolve(ManifestReader reader) =>
        PythonSources.Resolve(Name, Owner, $"{Owner.Path}:{Entry.Line}", reader);

    private static bool IsRequirement(string[] key) =>
        key
            is ["project", "dependencies", _]
                or ["project", "optional-dependencies", _, _]
                or ["dependency-groups", _, _]
                or ["tool", "uv", "dev-dependencies", _];

    [GeneratedRegex(@"^\s*([A-Za-z0-9][\w.-]*)\s*(?:\[[^\]]*\])?\s*\(?\s*([<>=!~][\w<>=!~.,*+ -]*[\w*])?")]
    private static partial Regex Requirement();
}

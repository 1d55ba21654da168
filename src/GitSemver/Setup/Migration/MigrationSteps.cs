using System.Text.RegularExpressions;
using GitSemver.Settings;
using GitSemver.Setup.Trials;
using GitSemver.Text;
using GitSemver.Text.Templates;

namespace GitSemver.Setup.Migration;

/// <summary>Lists what to add, what would win over our versions, and what still calls the old tool.</summary>
internal sealed partial class MigrationSteps(BuildFiles build, SetupFiles files, Import import)
{
    private const string InitAll = "To take that from git too, run `git semver init --all`";

    private static readonly string[] Versions =
    [
        "Version",
        "VersionPrefix",
        "VersionSuffix",
        "PackageVersion",
        "InformationalVersion",
        "AssemblyVersion",
        "FileVersion",
    ];

    /// <param name="first">Our first version; null where it is not known.</param>
    /// <param name="settings">The settings that will be written.</param>
    /// <param name="trial">Knows the tags.</param>
    public List<string> All(SemanticVersion? first, VersionSettings settings, StepTrial trial)
    {
        var keeping = OwnVersions.Under(build, import.Tool, first, trial);
        bool WouldFall(string name, string? value) =>
            name switch
            {
                "AssemblyVersion" => NumbersOf(value) > NumbersOf(Fill(settings.AssemblyVersions.Assembly, first)),
                "FileVersion" => NumbersOf(value) > NumbersOf(Fill(settings.AssemblyVersions.File, first)),
                _ => false,
            };
        return
        [
            .. import.Steps,
            .. new ReferenceSteps(build, files, import.Tool, keeping).All(),
            .. ForVersions(keeping, WouldFall),
            .. ForCalls(),
        ];
    }

    private IEnumerable<string> ForVersions(List<BuildProject> keeping, Func<string, string?, bool> wouldFall)
    {
        var attributes = VersionAttributes
            .In(build, files)
            .Where(attribute => build.NearestTo(attribute.Path) is not { } project || !keeping.Contains(project))
            .Select(attribute => (attribute.Origin, IsHigher: wouldFall(attribute.Property, attribute.Value)))
            .ToList();
        var deleted = build.Properties.FindAll(property =>
            !property.IsInTarget
            && Versions.Any(property.Is)
            && !wouldFall(property.Origin.Name, property.Value)
            && !keeping.AreAloneIn(property.Path, build)
        );
        var reads = EarlyReads.In(build, files, deleted).FindAll(read => IsStamped(read.Path, keeping));
        foreach (var property in build.Properties.Where(property => !property.IsInTarget))
        {
            var origin = property.Origin;
            var isLeftover = Versions.Any(property.Is);
            var isHigher = wouldFall(origin.Name, property.Value);
            if (keeping.AreAloneIn(property.Path, build))
            {
                if (property.IsVersion)
                {
                    yield return origin.Step($"keep {origin.Name}, which is the project's own. {InitAll}");
                }
            }
            else if (reads.Exists(read => read.Origin == origin) && (isHigher || !isLeftover || AddsNumber(property)))
            {
                // It is moved, with the other early reads.
                continue;
            }
            else if (isHigher)
            {
                // The SDK gave the file the assembly's version.
                var also = build["FileVersion"] is null ? ", and set FileVersion to the same" : "";
                yield return origin.Step($"keep {origin.Name}{also}, since the version from git is lower");
            }
            else if (isLeftover)
            {
                reads.RemoveAll(read => read.Origin == origin);
                yield return AboutLeftover(property, keeping);
            }
            else if (VersionSwitch().IsMatch(origin.Name) && property.Value?.ToLowerInvariant() == "false")
            {
                yield return origin.Step(AboutSwitch(property, attributes.Exists(attribute => attribute.IsHigher)));
            }
        }

        foreach (var (origin, isHigher) in attributes)
        {
            yield return isHigher
                ? origin.Step($"keep {origin.Name}, since the version from git is lower")
                : origin.Deletion;
        }

        foreach (var read in reads)
        {
            yield return read.Step;
        }
    }

    /// <summary>As <c>$(Version).7</c> does, which our own file version would drop.</summary>
    private static bool AddsNumber(BuildProperty property) =>
        (property.Is("AssemblyVersion") || property.Is("FileVersion"))
        && property.Written.Contains(").", StringComparison.Ordinal)
        && !property.Written.EndsWith(").0", StringComparison.Ordinal);

    /// <summary>Whether a project that reads the file takes its version from us after the switch.</summary>
    private bool IsStamped(string path, List<BuildProject> keeping) =>
        build.Projects.Except(keeping).Any(project =>
            project.Imports(path) && (project.IsProduct || project.SharesWrittenVersion)
        );

    /// <summary>A project that keeps its version must not lose a part of it with a shared file's property.</summary>
    private string AboutLeftover(BuildProperty property, List<BuildProject> keeping)
    {
        var name = property.Origin.Name;
        bool IsOverridden(BuildProject project) =>
            (property.Is("VersionPrefix") || property.Is("VersionSuffix"))
            && build.Properties.Exists(own =>
                own.Is("Version") && own.Path == project.File.Path && own.Written == own.Value
            )
            && !build.IsReadIn(project.File, name);
        var users = keeping
            .FindAll(project => project.Takes(name, property.Path) && !IsOverridden(project))
            .ConvertAll(project => files.Shown(project.File.Path));
        return property.Origin.Step(
            users.Count == 0
                ? $"delete {name}, which would stand in place of the version from git"
                : $"move {name} to the top of {string.Join(" and ", users)}, whose version is its own. {InitAll}"
        );
    }

    public IEnumerable<string> ForCalls()
    {
        var tool = import.Tool;
        var scripts = files.Mentions.InScripts(tool.InScript).Where(mention => !BuildFiles.IsBuildFile(mention.Path));
        var installs = files.Mentions.InScripts(tool.Install).Where(mention => BuildFiles.IsBuildFile(mention.Path));
        var inScripts = scripts
            .Concat(installs)
            .Where(mention => !import.Steps.Contains(Origin.OfFile(files.Shown(mention.Path)).Deletion))
            .Select(mention => StepAt(mention, AboutScript(mention.Path)));
        var aboutCode = $"replace {tool.Name} by `git semver`, or by the class that GitSemverGenerateClass adds";
        return inScripts.Concat(files.Mentions.InCode(tool.InCode).Select(mention => StepAt(mention, aboutCode)));
    }

    private static string AboutSwitch(BuildProperty property, bool hasHigherAttribute)
    {
        var name = property.Origin.Name;
        if (property.Is("GenerateAssemblyInfo"))
        {
            return $"delete {name} and the attributes that the SDK then repeats. Or keep them all, and run "
                + "`git semver stamp` on the AssemblyInfo file before a build";
        }

        var unless = hasHigherAttribute ? ", unless its attribute is to be kept" : "";
        return $"delete {name}, which keeps the version from git out of the assembly{unless}";
    }

    /// <summary>The height and the like count as 0, which is the least that they can be.</summary>
    private static string? Fill(string template, SemanticVersion? version) =>
        version is null
            ? null
            : Template.Parse(template).Fill(variable =>
                variable switch
                {
                    Variable.Major => $"{version.Major}",
                    Variable.Minor => $"{version.Minor}",
                    Variable.Patch => $"{version.Patch}",
                    _ => "0",
                }
            );

    private static Version NumbersOf(string? text)
    {
        var parts = $"{text}".Replace('*', '0').Split('.').Concat(["0", "0", "0"]).Take(4);
        return Version.TryParse(string.Join('.', parts), out var numbers) ? numbers : new Version(0, 0, 0, 0);
    }

    private string AboutScript(string path)
    {
        var (name, tool) = (RepoPath.Name(path).ToLowerInvariant(), import.Tool.Name);
        if (name.EndsWith(".lock.json", StringComparison.Ordinal))
        {
            return $"this locks {tool}, so run `dotnet restore --force-evaluate` after the other edits";
        }

        return name is "dotnet-tools.json" or "packages.config" || BuildFiles.IsBuildFile(path)
            ? $"remove {tool}; where you need a command, install GitSemver.Tool"
            : $"replace {tool} by `git semver`, or by `git semver ci` and its variables";
    }

    private string StepAt(Mention mention, string action)
    {
        List<string> others = [.. mention.Lines.Skip(1).Select(line => $"{line.Number}")];
        var also = others.Count == 0 ? "" : $" (also at {string.Join(", ", others)})";
        return new Origin($"{files.Shown(mention.Path)}:{mention.Lines[0].Number}").Step(action + also);
    }

    [GeneratedRegex("^GenerateAssembly(?:Info|(?:File|Informational)?VersionAttribute)$", RegexOptions.IgnoreCase)]
    private static partial Regex VersionSwitch();
}

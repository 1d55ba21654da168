using System.Reflection;
using System.Text.RegularExpressions;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Text.Templates;

namespace GitSemver.Setup.Migration;

/// <summary>Lists what to add, what would win over our versions, and what still calls the old tool.</summary>
internal sealed partial class MigrationSteps(BuildFiles build, SetupFiles files, Import import)
{
    private const string Ours = "GitSemver.MSBuild";

    private static readonly string[] Versions =
    [
        "Version",
        "VersionPrefix",
        "VersionSuffix",
        "PackageVersion",
        "InformationalVersion",
    ];

    private static string OurVersion =>
        typeof(MigrationSteps).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion.Split('+')[0];

    /// <param name="first">Our first version; null where it is not known.</param>
    /// <param name="settings">The settings that will be written.</param>
    public List<string> All(SemanticVersion? first, VersionSettings settings) =>
        [.. import.Steps, .. ForReference(), .. ForVersions(first, settings.AssemblyVersions), .. ForCalls()];

    private IEnumerable<string> ForReference()
    {
        var theirs = build.ReferencesTo(import.Tool.Packages);
        if (build.ReferencesTo(Ours).Count > 0)
        {
            return theirs.Select(reference => reference.Origin.Deletion);
        }

        if (theirs.Count > 0 || !build.HasProjects)
        {
            return from their in theirs
                   let ours = their.Version.Length > 0 ? $"{Ours} {OurVersion}" : Ours
                   select their.Origin.Step($"replace {their.Origin.Name} by one to {ours}");
        }

        var reference = $"Include=\"{Ours}\" Version=\"{OurVersion}\"";
        var central = files.Above("Directory.Packages.props").FirstOrDefault();
        if (central is not null && build["ManagePackageVersionsCentrally"]?.Value?.ToLowerInvariant() == "true")
        {
            return [Addition(central, $"<GlobalPackageReference {reference} />")];
        }

        var item = $"<PackageReference {reference} PrivateAssets=\"all\" />";
        return build.SharedProps().Select(path => Addition(path, item));
    }

    private IEnumerable<string> ForVersions(SemanticVersion? first, AssemblyVersions templates)
    {
        bool WouldFall(string name, string? value) =>
            NumbersOf(value) > NumbersOf(Fill(name == "FileVersion" ? templates.File : templates.Assembly, first));
        var code = build.HasProjects ? files.Mentions.InCode(VersionAttribute()).FindAll(IsInProduct) : [];
        var attributes = (
            from mention in code
            from line in mention.Lines
            let kind = line.Match.Groups["kind"].Value
            let name = kind.Length == 0 ? "AssemblyVersion" : kind + "Version"
            let place = $"{files.Shown(mention.Path)}:{line.Number}"
            select (
                Origin: new Origin(place, $"the attribute Assembly{kind}Version"),
                IsHigher: kind != "Informational" && WouldFall(name, line.Match.Groups["value"].Value)
            )
        ).ToList();

        foreach (var property in build.Properties.Where(property => !property.IsInTarget))
        {
            var origin = property.Origin;
            var name = origin.Name;
            if (name is "AssemblyVersion" or "FileVersion" && WouldFall(name, property.Value))
            {
                // The SDK gave the file the assembly's version.
                var also = build["FileVersion"] is null ? ", and set FileVersion to the same" : "";
                yield return origin.Step($"keep {name}{also}, since the version from git is lower");
            }
            else if (Versions.Any(property.Is) || property.Is("AssemblyVersion") || property.Is("FileVersion"))
            {
                yield return origin.Step($"delete {name}, which would stand in place of the version from git");
            }
            else if (VersionSwitch().IsMatch(name) && property.Value?.ToLowerInvariant() == "false")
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
    }

    private IEnumerable<string> ForCalls()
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

    private bool IsInProduct(Mention mention) =>
        RepoPath.IsWithin(mention.Path, files.Folder) && build.IsInProduct(mention.Path);

    private string Addition(string path, string item)
    {
        var what = files.Paths.Contains(path)
            ? $"add {item} to an ItemGroup"
            : $"create it as <Project><ItemGroup>{item}</ItemGroup></Project>";
        return new Origin(files.Shown(path)).Step(what);
    }

    private string StepAt(Mention mention, string action)
    {
        List<string> others = [.. mention.Lines.Skip(1).Select(line => $"{line.Number}")];
        var also = others.Count == 0 ? "" : $" (also at {string.Join(", ", others)})";
        return new Origin($"{files.Shown(mention.Path)}:{mention.Lines[0].Number}").Step(action + also);
    }

    [GeneratedRegex("^GenerateAssembly(?:Info|(?:File|Informational)?VersionAttribute)$", RegexOptions.IgnoreCase)]
    private static partial Regex VersionSwitch();

    [GeneratedRegex(
        @"[Aa]ssembly\s*:\s*(?:[\w.]+\.)?Assembly(?<kind>File|Informational|)Version(?:Attribute)?"
            + @"\s*\(\s*""?(?<value>[\d.*]*)"
    )]
    private static partial Regex VersionAttribute();
}

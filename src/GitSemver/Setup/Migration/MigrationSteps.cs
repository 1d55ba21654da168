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

    public void ListReference()
    {
        var theirs = build.ReferencesTo(import.Tool.Packages);
        if (build.ReferencesTo(Ours).Count > 0)
        {
            theirs.ForEach(reference => import.Delete(reference.Origin));
            return;
        }

        foreach (var (origin, version) in theirs)
        {
            var ours = version.Length > 0 ? $"{Ours} {OurVersion}" : Ours;
            import.Do(origin, $"replace {origin.Name} by one to {ours}");
        }

        if (theirs.Count > 0 || !build.HasProjects)
        {
            return;
        }

        var reference = $"Include=\"{Ours}\" Version=\"{OurVersion}\"";
        var central = files.Above("Directory.Packages.props").FirstOrDefault();
        if (central is not null && build["ManagePackageVersionsCentrally"]?.Value?.ToLowerInvariant() == "true")
        {
            Add(central, $"<GlobalPackageReference {reference} />");
            return;
        }

        foreach (var path in build.SharedProps())
        {
            Add(path, $"<PackageReference {reference} PrivateAssets=\"all\" />");
        }
    }

    /// <param name="first">Our first version; null where it is not known.</param>
    /// <param name="templates">What the assemblies will get.</param>
    public void ListVersions(SemanticVersion? first, AssemblyVersions templates)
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
            var name = property.Origin.Name;
            if (name is "AssemblyVersion" or "FileVersion" && WouldFall(name, property.Value))
            {
                // The SDK gave the file the assembly's version.
                var also = build["FileVersion"] is null ? ", and set FileVersion to the same" : "";
                import.Do(property.Origin, $"keep {name}{also}, since the version from git is lower");
            }
            else if (Versions.Any(property.Is) || property.Is("AssemblyVersion") || property.Is("FileVersion"))
            {
                import.Do(property.Origin, $"delete {name}, which would stand in place of the version from git");
            }
            else if (VersionSwitch().IsMatch(name) && property.Value?.ToLowerInvariant() == "false")
            {
                import.Do(property.Origin, AboutSwitch(property, attributes.Exists(tuple => tuple.IsHigher)));
            }
        }

        foreach (var (origin, isHigher) in attributes)
        {
            import.Do(
                origin,
                isHigher ? $"keep {origin.Name}, since the version from git is lower" : $"delete {origin.Name}"
            );
        }
    }

    public void ListCalls()
    {
        var tool = import.Tool;
        var scripts = files.Mentions.InScripts(tool.InScript).Where(mention => !BuildFiles.IsBuildFile(mention.Path));
        var installs = files.Mentions.InScripts(tool.Install).Where(mention => BuildFiles.IsBuildFile(mention.Path));
        foreach (var mention in scripts.Concat(installs).Where(mention => !import.Deletes(files.Shown(mention.Path))))
        {
            List(mention, AboutScript(mention.Path));
        }

        foreach (var mention in files.Mentions.InCode(tool.InCode))
        {
            List(mention, $"replace {tool.Name} by `git semver`, or by the class that GitSemverGenerateClass adds");
        }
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

    private void Add(string path, string item)
    {
        var what = files.Paths.Contains(path)
            ? $"add {item} to an ItemGroup"
            : $"create it as <Project><ItemGroup>{item}</ItemGroup></Project>";
        import.Do(new Origin(files.Shown(path), ""), what);
    }

    private void List(Mention mention, string chore)
    {
        List<string> others = [.. mention.Lines.Skip(1).Select(line => $"{line.Number}")];
        var also = others.Count == 0 ? "" : $" (also at {string.Join(", ", others)})";
        import.Do(new Origin($"{files.Shown(mention.Path)}:{mention.Lines[0].Number}", ""), chore + also);
    }

    [GeneratedRegex("^GenerateAssembly(?:Info|(?:File|Informational)?VersionAttribute)$", RegexOptions.IgnoreCase)]
    private static partial Regex VersionSwitch();

    [GeneratedRegex(
        @"[Aa]ssembly\s*:\s*(?:[\w.]+\.)?Assembly(?<kind>File|Informational|)Version(?:Attribute)?"
            + @"\s*\(\s*""?(?<value>[\d.*]*)"
    )]
    private static partial Regex VersionAttribute();
}

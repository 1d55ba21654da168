using System.Text.RegularExpressions;
using Microsoft.Build.Framework;

namespace GitSemver.MSBuild;

/// <summary>A version that ships and is not the commit's.</summary>
/// <param name="code">Its GSV code.</param>
/// <param name="text">Both versions, the likely cause and the fix.</param>
/// <param name="isChosen">Whether the project says so itself, which makes it a message and no warning.</param>
internal sealed class Difference(string code, string text, bool isChosen = false)
{
    public const string Unknown = "GSV001",
        OlderBuild = "GSV006",
        InPackage = "GSV007",
        InAssembly = "GSV008";

    public string Code => code;

    public string Text => text;

    public bool IsChosen => isChosen;
}

/// <summary>Compares what ships with the commit's version, and finds the likely cause of a difference.</summary>
/// <param name="project">The project's properties, as Guards.targets gathers them.</param>
/// <param name="commit">The commit's variables.</param>
/// <param name="given">The names of the properties from the command line.</param>
internal sealed class Comparison(ITaskItem project, ITaskItem commit, ICollection<string> given)
{
    private const string LateFile = "Directory.Build.targets or an early target";

    private string Name => project.ItemSpec;

    private string CommitVersion => commit.GetMetadata("PackageVersion") is { Length: > 0 } own ? own : Ours("SemVer");

    /// <param name="package">Null for a publish.</param>
    /// <param name="assemblies">The project's own, one for each target framework.</param>
    public IEnumerable<Difference> Of(string? package, List<ShippedAssembly> assemblies)
    {
        var shipped = package ?? assemblies.Select(assembly => assembly.InformationalVersion).FirstOrDefault();
        if (Is("GitSemverSkip", "true"))
        {
            return [.. Skipped(shipped)];
        }

        if (assemblies.Find(built => Bare(built.InformationalVersion) == VariableItem.UnknownVersion) is { } unknown)
        {
            var text = $"{unknown.Name} was built as 0.0.0-unknown. Build it again, or leave out --no-build.";
            return [new Difference(Difference.Unknown, text)];
        }

        return Is("Stamps", "true")
            ? [.. InPackage(package), .. assemblies.SelectMany(assembly => InAssembly(assembly, package))]
            : [.. OwnVersion(shipped)];
    }

    /// <summary>Without metadata, which may name a CI run, and which NuGet drops.</summary>
    private static string Bare(string version) => version.Split('+', ' ')[0];

    /// <summary>1.2, 1.2.0 and 1.2.0.0 are one version to .NET and to NuGet.</summary>
    private static bool AreSame(string left, string right)
    {
        static string Short(string version) => Regex.Replace(Bare(version), @"^([\d.]*?)(?:\.0)*(?=-|$)", "$1");
        return Short(left).Equals(Short(right), StringComparison.OrdinalIgnoreCase);
    }

    private string Theirs(string property) => project.GetMetadata(property);

    private string Ours(string variable) => commit.GetMetadata(variable);

    private bool Is(string property, string value) =>
        Theirs(property).Equals(value, StringComparison.OrdinalIgnoreCase);

    private bool IsLate(string property) => Theirs("Late").Split(' ').Contains(property);

    private IEnumerable<Difference> Skipped(string? shipped)
    {
        if (shipped is not null && !AreSame(shipped, CommitVersion))
        {
            yield return new Difference(
                Difference.InPackage,
                $"{Name} ships as {Bare(shipped)}, but this commit is {CommitVersion}. GitSemverSkip is true in the "
                    + $"{Theirs("Configuration")} configuration, so pack and publish with -c Release."
            );
        }
    }

    private IEnumerable<Difference> OwnVersion(string? shipped)
    {
        var isAsked = given.Contains("Version") || given.Contains("VersionPrefix");
        if (shipped is null || isAsked || AreSame(shipped, CommitVersion))
        {
            yield break;
        }

        var source =
            Environment.GetEnvironmentVariable("VERSION") == Theirs("Version")
                ? "the environment variable VERSION"
                : "its own Version or VersionPrefix";
        yield return new Difference(
            Difference.InPackage,
            $"GitSemver does not stamp {Name}, which takes {Bare(shipped)} from {source}. "
                + $"Remove that to get {CommitVersion}.",
            isChosen: true
        );
    }

    private IEnumerable<Difference> InPackage(string? package)
    {
        var isAsked = package is not null && AreSame(package, Theirs("PackageVersion")) && !IsLate("PackageVersion");
        if (package is null || isAsked || AreSame(package, CommitVersion))
        {
            yield break;
        }

        var cause = AreSame(package, Theirs("PackageVersion"))
            ? $"{LateFile} sets PackageVersion, before the version is known. Remove that"
            : "Its NuspecFile or NuspecProperties give that version. Write <version>$version$</version> in the file";
        yield return new Difference(
            Difference.InPackage,
            $"The package of {Name} is {package}, but this commit is {CommitVersion}. {cause}."
        );
    }

    private IEnumerable<Difference> InAssembly(ShippedAssembly assembly, string? package)
    {
        (string Property, string Attribute, string Shipped)[] parts =
        [
            ("AssemblyVersion", "GenerateAssemblyVersionAttribute", assembly.AssemblyVersion),
            ("FileVersion", "GenerateAssemblyFileVersionAttribute", assembly.FileVersion),
            ("InformationalVersion", "GenerateAssemblyInformationalVersionAttribute", assembly.InformationalVersion),
        ];
        HashSet<string> unexplained = [];
        HashSet<string> told = [];
        foreach (var (property, attribute, shipped) in parts.Where(part => !IsRight(part.Property, part.Shipped)))
        {
            var off = Array.Find(["GenerateAssemblyInfo", attribute], name => Is(name, "false"));
            var start =
                $"{assembly.Name} has the {property} {Bare(shipped)}, but this commit's is {Bare(Ours(property))}.";
            if (off is null && IsLate(property))
            {
                var cause = $"{LateFile} sets it, before the version is known. Remove that, or set it in the project.";
                yield return new Difference(Difference.InAssembly, $"{start} {cause}");
            }
            else if (off is null)
            {
                unexplained.Add(property);
            }
            else if (!IsFileVersionInstead(property, assembly) && told.Add(off))
            {
                var cause = $"{off} is false. Remove that, or run `git semver stamp` on its AssemblyInfo file.";
                yield return new Difference(Difference.InAssembly, $"{start} {cause}", isChosen: true);
            }
        }

        if (IsOlderBuild(assembly, unexplained) && !IsAskedPackage(assembly, package))
        {
            yield return new Difference(
                Difference.OlderBuild,
                $"{assembly.Name} was built as {Bare(assembly.InformationalVersion)} with the file version "
                    + $"{assembly.FileVersion}, but this commit is {CommitVersion}. That build is older, or had "
                    + "GitSemverSkip or a version of its own. Build again, or leave out --no-build."
            );
        }
    }

    /// <summary>The commit's, or what the user asked for in its place.</summary>
    private bool IsRight(string property, string shipped)
    {
        var asked = Theirs(property) is { Length: > 0 } set ? set : Theirs("Version");
        return AreSame(shipped, Ours(property)) || (!IsLate(property) && AreSame(shipped, asked));
    }

    /// <summary>An assembly with no informational version shows its file version there.</summary>
    private bool IsFileVersionInstead(string property, ShippedAssembly assembly) =>
        property == "InformationalVersion" && AreSame(assembly.InformationalVersion, Ours("FileVersion"));

    /// <summary>A build of this very commit may have had a FileVersion that this command lacks.</summary>
    private bool IsOlderBuild(ShippedAssembly assembly, HashSet<string> unexplained)
    {
        var text = assembly.InformationalVersion;
        if (unexplained.Contains("InformationalVersion"))
        {
            return char.IsDigit(text.FirstOrDefault()) || unexplained.Contains("FileVersion");
        }

        return unexplained.Contains("FileVersion") && !(Ours("Sha").Length > 0 && text.Contains(Ours("Sha")));
    }

    /// <summary>A build with -p:Version and a pack with the same PackageVersion agree.</summary>
    private bool IsAskedPackage(ShippedAssembly assembly, string? package) =>
        package is not null && given.Contains("PackageVersion") && AreSame(assembly.InformationalVersion, package);
}

namespace GitSemver.Monorepo.Ecosystems.DotNet;

/// <summary>The properties that the .NET SDK sets, in the order that it sets them.</summary>
internal sealed class SdkProperties(Manifest project)
{
    private const string Plain = "Microsoft.NET.Sdk";

    private static readonly string[] NamesOfTheBuild = ["Configuration", "Platform", "OS", "DesignTimeBuild"];

    private static readonly string[] FamiliesOfTheBuild =
    [
        "TargetFramework",
        "TargetPlatform",
        "RuntimeIdentifier",
        "NETCoreSdk",
        "BundledNET",
        "MSBuild",
        "VisualStudio",
        "BuildingInside",
        "IsCrossTargeting",
    ];

    private readonly string[] sdks =
    [
        .. BuildElement
            .In(project)
            .Where(element => element.Kind == BuildElementKind.Sdk)
            .SelectMany(element => element.Value.Split(';', StringSplitOptions.TrimEntries))
            .Select(sdk => sdk.Split('/')[0])
            .Where(sdk => sdk.Length > 0),
    ];

    public bool IsUsed => sdks.Length > 0;

    /// <summary>These SDKs only build other projects, or run commands.</summary>
    public bool CompilesNothing =>
        Array.Exists(sdks, sdk => sdk is "Microsoft.Build.Traversal" or "Microsoft.Build.NoTargets");

    /// <summary>The web SDK packs nothing unless it is told to.</summary>
    public bool IsWeb => Uses(".Web");

    /// <summary>Whether a property that no file defines differs between builds, and so is not just empty.</summary>
    public static bool DependsOnTheBuild(string name) =>
        NamesOfTheBuild.Contains(name, StringComparer.OrdinalIgnoreCase)
        || Array.Exists(FamiliesOfTheBuild, start => name.StartsWith(start, StringComparison.OrdinalIgnoreCase));

    /// <summary>Before Directory.Build.props: the SDK Microsoft.NET.Sdk.Web sets UsingMicrosoftNETSdkWeb.</summary>
    public IEnumerable<(string Name, string Value)> First()
    {
        var used = IsWeb || Uses(".BlazorWebAssembly") ? sdks.Append(Plain + ".Razor") : sdks;
        return sdks.Length == 0
            ? []
            : used.Append(Plain).Select(sdk => ("Using" + sdk.Replace(".", "", StringComparison.Ordinal), "true"));
    }

    public IEnumerable<(string Name, string Value)> BeforeProject() =>
        sdks.Length == 0 ? [] : [("OutputType", IsWeb || Uses(".Worker") ? "Exe" : "Library")];

    public IEnumerable<(string Name, string Value)> AfterProject(bool hasTestSdk)
    {
        var language = Path.GetExtension(project.Path).ToLowerInvariant() switch
        {
            ".csproj" => "C#",
            ".fsproj" => "F#",
            ".vbproj" => "VB",
            _ => "",
        };
        return [("Language", language), ("IsTestProject", hasTestSdk ? "true" : "")];
    }

    /// <summary>After Directory.Build.targets, so that only the conditions of items see it.</summary>
    public IEnumerable<(string Name, string Value)> Last(bool isTest) =>
        sdks.Length == 0 ? [] : [("IsPackable", isTest || IsWeb ? "false" : "true")];

    private bool Uses(string kind) => sdks.Contains(Plain + kind, StringComparer.OrdinalIgnoreCase);
}

using System.Text.RegularExpressions;

namespace GitSemver.Setup.Migration;

/// <summary>A way in which a folder was versioned so far, and the traces that it leaves.</summary>
/// <param name="Name">For messages.</param>
/// <param name="Packages">Its MSBuild packages.</param>
/// <param name="Install">Finds where its command is installed, which proves that it is used.</param>
/// <param name="InScript">Finds it in a pipeline, a script or a list of packages.</param>
/// <param name="InCode">Finds it in source code, where a mere variable may have a like name.</param>
internal sealed partial record PreviousTool(
    string Name,
    string[] Packages,
    Regex? Install = null,
    Regex? InScript = null,
    Regex? InCode = null
)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static PreviousTool MinVer { get; } =
        new("MinVer", ["MinVer"], MinVerInstall(), MinVerScript(), MinVerCode());

    public static PreviousTool GitVersion { get; } =
        new(
            "GitVersion",
            ["GitVersion.MsBuild", "GitVersionTask"],
            GitVersionInstall(),
            GitVersionScript(),
            GitVersionCode()
        );

    public static PreviousTool Nerdbank { get; } =
        new("Nerdbank.GitVersioning", ["Nerdbank.GitVersioning"], null, NerdbankScript(), NerdbankCode());

    public static PreviousTool SemanticRelease { get; } = new("semantic-release", [], null, SemanticReleaseScript());

    public static PreviousTool ReleasePlease { get; } = new("release-please", [], null, ReleasePleaseScript());

    public static PreviousTool FixedVersion { get; } = new("the version kept by hand", []);

    public static PreviousTool Default { get; } = new("the SDK's default version", []);

    [GeneratedRegex(@"(?<![@\w-])semantic-release(?![/\w])")]
    private static partial Regex SemanticReleaseScript();

    [GeneratedRegex(@"\brelease-please(?:-action@| release-pr| github-release)")]
    private static partial Regex ReleasePleaseScript();

    [GeneratedRegex("minver-cli", AnyCase)]
    private static partial Regex MinVerInstall();

    [GeneratedRegex(@"\bminver(?!sion)", AnyCase)]
    private static partial Regex MinVerScript();

    [GeneratedRegex(@"\bMinVer(?:Tasks)?\b")]
    private static partial Regex MinVerCode();

    [GeneratedRegex(
        @"gitversion\.(?:tool|commandline|portable)|dotnet[- ]gitversion|gittools/(?:actions/)?gitversion"
            + @"|gitversion[/-](?:setup|execute)@",
        AnyCase
    )]
    private static partial Regex GitVersionInstall();

    [GeneratedRegex("gitversion(?!ing)", AnyCase)]
    private static partial Regex GitVersionScript();

    [GeneratedRegex(@"\bGitVersion(?:Information|Tasks)?\b")]
    private static partial Regex GitVersionCode();

    [GeneratedRegex(@"\bnbgv|nerdbank[.-]gitversioning|\bGit(?:Build|AssemblyInformational)Version", AnyCase)]
    private static partial Regex NerdbankScript();

    [GeneratedRegex(@"\bThisAssembly\.(?:Assembly|Git[A-Z]|Is|Root|NuGet|Public)|\bNerdbank\.?GitVersioning")]
    private static partial Regex NerdbankCode();
}

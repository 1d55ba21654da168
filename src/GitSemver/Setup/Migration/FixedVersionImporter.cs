using GitSemver.Settings;
using GitSemver.Setup.Trials;

namespace GitSemver.Setup.Migration;

/// <summary>A version that is written in the MSBuild files, or else the SDK's default.</summary>
internal static class FixedVersionImporter
{
    public static Import? Read(BuildFiles build, SetupFiles files, Proposal proposal)
    {
        var suffix = build["VersionSuffix"]?.Value is { Length: > 0 } text ? "-" + text : "";
        SemanticVersion? VersionOf(BuildProperty property)
        {
            var written =
                (property.Value ?? property.Written.Split('$')[0].TrimEnd('-', '.', '+'))
                + (property.Is("VersionPrefix") ? suffix : "");
            return SemanticVersion.TryCoerce(written, out var version) ? version : null;
        }

        var kept = build.Properties.Where(property => property.IsVersion && VersionOf(property) is not null);
        if (kept.FirstOrDefault() is not { } outermost)
        {
            return build.HasProjects ? new Import(PreviousTool.Default, proposal, files.Folder) : null;
        }

        var import = new Import(PreviousTool.FixedVersion, proposal, files.Folder)
        {
            WrittenVersions =
            [
                .. from property in kept
                   select new WrittenVersion(VersionOf(property)!, property.Path, property.Origin.Place),
            ],
        };

        // The SDK gives an assembly all three numbers.
        var allThree = Counterpart.Key(AssemblyVersions.AssemblyKey, "{Major}.{Minor}.{Patch}.0");
        return import.With(outermost.Origin, allThree);
    }
}

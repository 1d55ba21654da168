using GitSemver.Monorepo.Ecosystems;
using GitSemver.Monorepo.Ecosystems.DotNet;

namespace GitSemver.Setup.Inference;

/// <summary>Lets the source of a C# library decide its releases, where nothing else would.</summary>
internal static class SourceInference
{
    /// <param name="proposal">The settings so far.</param>
    /// <param name="folder">Where the settings file goes, from the repository's root.</param>
    /// <param name="manifests">The work tree's project files.</param>
    /// <param name="areMostUntyped">Whether most commits have no type.</param>
    public static Proposal AddTo(Proposal proposal, string folder, ManifestTree manifests, bool areMostUntyped)
    {
        if (proposal.Settings.ApiSource || CSharpProject.LibrariesIn(manifests, [folder]).Count == 0)
        {
            return proposal;
        }

        proposal = proposal.With(
            "api-source",
            proposal.Settings with { ApiSource = true, ApiSourceFolder = folder },
            "the public API in the C# source can decide the next version"
        );
        var needsAnyType = areMostUntyped && !proposal.IsSettled("patch-types");
        return needsAnyType ? PatchTypeInference.WithAnyType(proposal) : proposal;
    }
}

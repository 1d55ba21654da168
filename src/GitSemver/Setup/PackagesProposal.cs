using GitSemver.Setup.Inference;

namespace GitSemver.Setup;

/// <summary>What <c>init --all</c> chose.</summary>
/// <param name="Packages">Every package that gets a version of its own.</param>
/// <param name="Files">The new settings, by their folder from the repository's root.</param>
/// <param name="Notes">What else the user should know.</param>
internal sealed record PackagesProposal(
    List<PackagePrefix> Packages,
    List<(string Folder, NewSettingsFile File)> Files,
    List<string> Notes
);

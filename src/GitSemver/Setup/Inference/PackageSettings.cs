using GitSemver.Monorepo.Ecosystems;
using GitSemver.Monorepo.Projects;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Setup.Inference;

/// <summary>The settings that make a package a project.</summary>
/// <param name="chosen">The package, and its prefix.</param>
/// <param name="projects">The folders of all the projects.</param>
/// <param name="tree">The work tree's manifests.</param>
internal sealed class PackageSettings(PackagePrefix chosen, IEnumerable<string> projects, ManifestTree tree)
{
    private static readonly SemanticVersion FirstRelease = new(0, 1, 0);

    private readonly Package package = chosen.Package;

    /// <summary>The manifests without those of the projects within, whose versions are not this one's.</summary>
    public ManifestTree OwnManifests =>
        tree.With([.. Inner.SelectMany(tree.Shape.Within).Select(path => (path, (Manifest?)null))]);

    private List<string> Inner =>
        field ??= [.. projects.Where(folder => folder != package.Folder && RepoPath.IsWithin(folder, package.Folder))];

    /// <param name="inherited">What the outer files set.</param>
    /// <param name="references">Gives a manifest's references.</param>
    /// <param name="ignoresOwnFile">Whether the commit that adds the file is to leave the project at its tag.</param>
    public Proposal Over(VersionSettings inherited, ManifestHistory references, bool ignoresOwnFile)
    {
        var settings = inherited with
        {
            TagPrefix = chosen.Prefix,
            Paths = [package.Folder],
            ProjectFolder = package.Folder,
            FollowReferences = inherited.FollowReferences || package.Manifest.Ecosystem is { HasReferences: true },
        };
        var proposal = new Proposal(inherited)
            .With("tag-prefix", settings, chosen.Reason)
            .With("paths", settings, $"{package.Name} is one of several packages")
            .With("follow-references", settings, "it moves with what it is built from");
        var ignored = Unreferenced(references);
        List<string> reasons = ignored.Count > 0 ? ["it is not built from these projects within it"] : [];
        if (ignoresOwnFile)
        {
            ignored.Insert(0, RepoPath.Join(package.Folder, SettingsFiles.Name));
            reasons.Insert(0, "a change of its settings needs no release");
        }

        settings = settings with { IgnorePaths = inherited.IgnorePaths.WithPaths(package.Folder, ignored) };
        return ignored.Count == 0 ? proposal : proposal.With("ignore-paths", settings, string.Join(", and ", reasons));
    }

    /// <summary>For a package with no tag: its builds lead up to the version in its manifest.</summary>
    public static Proposal StartingFromManifest(Proposal proposal, Package package)
    {
        var start = SemanticVersion.TryCoerce(package.Version, out var version)
            ? version.Truncate(VersionLevel.Patch)
            : FirstRelease;
        return start <= FirstRelease || start <= proposal.Settings.Minimum
            ? proposal
            : proposal.With(
                "minimum",
                proposal.Settings with { Minimum = start },
                "no tag yet, and its manifest says so"
            );
    }

    /// <summary>The outermost of the inner projects that hold nothing that it is built from.</summary>
    private List<string> Unreferenced(ManifestHistory references)
    {
        if (Inner.Count == 0 || package.Manifest.Ecosystem is null)
        {
            return [.. Inner];
        }

        var sources = new ProjectSources([package.Manifest.Path], tree, references, IgnorePatterns.None);
        var needed = sources.Packages.ToList();
        var linked = sources.Routes.Select(route => route.Reference).OfType<LinkedFiles>().ToList();
        bool IsNeeded(string folder) =>
            needed.Exists(path => RepoPath.IsWithin(path, folder))
            || linked.Exists(files => RepoPath.IsWithin(files.Pattern, folder.ToLowerInvariant()));
        var others = Inner.FindAll(folder => !IsNeeded(folder));
        return others.FindAll(folder => !others.Exists(outer => outer != folder && RepoPath.IsWithin(folder, outer)));
    }
}

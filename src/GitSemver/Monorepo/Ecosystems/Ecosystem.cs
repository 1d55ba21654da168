using GitSemver.Monorepo.Ecosystems.Cargo;
using GitSemver.Monorepo.Ecosystems.DotNet;
using GitSemver.Monorepo.Ecosystems.Go;
using GitSemver.Monorepo.Ecosystems.Helm;
using GitSemver.Monorepo.Ecosystems.Npm;
using GitSemver.Monorepo.Ecosystems.Python;
using GitSemver.Text;
using GitSemver.Text.Templates;

namespace GitSemver.Monorepo.Ecosystems;

/// <summary>What a package is built from, and whether it only tests other packages.</summary>
internal sealed record PackageReferences(IReadOnlyList<Reference> All, bool IsTest = false)
{
    /// <summary>Null where any change to a file that was read may change them.</summary>
    public UsedContent? Used { get; init; }
}

/// <summary>The parts of some files that a package's references depend on. Most commits change only others.</summary>
internal abstract class UsedContent
{
    /// <summary>Whether two versions of a file differ in none of those parts.</summary>
    public abstract bool IsSame(Manifest read, Manifest other);
}

/// <summary>One version, as files spell it.</summary>
/// <param name="Of">Gives a variable's value, fit to stand in code.</param>
/// <param name="NuGet">The SemVer, with a tag's fourth number.</param>
internal sealed record VersionForms(Func<Variable, string> Of, string NuGet)
{
    public string SemVer => Of(Variable.SemVer);
}

/// <summary>All that is known of one package manager: its packages, their references, and their versions.</summary>
internal abstract class Ecosystem
{
    protected const string NeedsVersion = "Give it a version of its own, such as 0.0.0.";

    /// <summary>Where a folder has several manifests, the first of these names its package.</summary>
    public static IReadOnlyList<Ecosystem> All { get; } =
    [
        new DotNetEcosystem(),
        new NpmEcosystem(),
        new CargoEcosystem(),
        new PythonEcosystem(),
        new HelmEcosystem(),
        new GoEcosystem(),
    ];

    /// <summary>What usually stands between a package's name and its version in a tag.</summary>
    public virtual string TagSeparator => "/v";

    /// <summary>Whether <see cref="ReferencesOf"/> finds any.</summary>
    public virtual bool HasReferences => false;

    /// <summary>Whether packages ship templates of its manifests, so that a broken one stops no version.</summary>
    public virtual bool HasTemplates => false;

    /// <summary>The names of the files that repeat what the manifests say.</summary>
    public virtual IReadOnlyList<string> LockNames => [];

    /// <summary>The ecosystem whose manifests have this name; null for none.</summary>
    public static Ecosystem? Of(string name) => All.FirstOrDefault(ecosystem => ecosystem.IsManifest(name));

    /// <summary>Whether a file of this name describes a package.</summary>
    public virtual bool IsManifest(string name) => false;

    /// <summary>Whether manifests import a file of this name, or look for it.</summary>
    public virtual bool IsShared(string name) => false;

    /// <summary>Whether other packages find both versions of a manifest by the same name.</summary>
    public virtual bool IsFoundAlike(Manifest old, Manifest now) => true;

    /// <summary>Null where the manifest describes no package of its own.</summary>
    public virtual Package? PackageOf(Manifest manifest, ManifestReader reader) => null;

    public virtual PackageReferences ReferencesOf(Manifest manifest, ManifestReader reader) => new([]);

    /// <summary>All that a shared list says of each entry, by the key of a <see cref="SharedEntry"/>.</summary>
    public virtual ILookup<string, string> EntriesIn(Manifest list, ManifestReader reader) =>
        throw new NotSupportedException("This ecosystem has no shared lists.");

    /// <summary>Writes a version into a file; no edit where the file is not of this ecosystem.</summary>
    /// <exception cref="SyntaxException">The file is not what its name says.</exception>
    public virtual IEnumerable<Edit> Stamp(string name, string text, VersionForms version) => [];

    /// <summary>Gives each manifest its own version.</summary>
    public virtual IEnumerable<(Manifest File, Edit Edit)> StampEach(
        IReadOnlyDictionary<Manifest, VersionForms> manifests,
        ManifestReader reader,
        Func<Manifest, string> textOf
    ) =>
        manifests.SelectMany(pair =>
            Stamp(RepoPath.Name(pair.Key.Path), textOf(pair.Key), pair.Value).Select(edit => (pair.Key, edit))
        );

    /// <summary>Has the ranges on its stamped packages, and its lock files, follow their versions.</summary>
    public virtual void KeepInStep(StampEdits restamp) { }

    /// <summary>What to do about a file with no place for a version; null for another ecosystem's.</summary>
    public virtual string? AdviceFor(string name) => IsManifest(name) ? NeedsVersion : null;
}

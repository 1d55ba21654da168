using GitSemver.Delivery.Variables;

namespace GitSemver;

/// <summary>
/// The version of one build, and all its variables. It stays valid after its <see cref="Versioner"/> is disposed of.
/// </summary>
public sealed class BuildVersion
{
    internal BuildVersion(VariableSet variables)
    {
        Variables = variables.ToList().ToDictionary(pair => pair.Key.ToString(), pair => pair.Value).AsReadOnly();
        (Version, Height, IsTagged, IsDirty) = (
            variables.Version,
            variables.Height,
            variables.IsTagged,
            variables.IsDirty
        );
        CommitDate = variables.CommitDate;
    }

    /// <summary>The version, such as <c>1.2.4-alpha.0.3+g1a2b3c4</c>.</summary>
    public SemanticVersion Version { get; }

    /// <summary>The version without its metadata, such as <c>1.2.4-alpha.0.3</c>.</summary>
    public SemanticVersion SemVer => Version.WithBuild("");

    /// <summary>The version of a .NET assembly, such as <c>1.0.0.0</c>.</summary>
    public string AssemblyVersion => Variables[nameof(AssemblyVersion)];

    /// <summary>The version of its file, such as <c>1.2.4.0</c>.</summary>
    public string FileVersion => Variables[nameof(FileVersion)];

    /// <summary>The version that it shows, by default with the commit's whole id.</summary>
    public string InformationalVersion => Variables[nameof(InformationalVersion)];

    /// <summary>The version as an image's tag, which can hold no plus.</summary>
    public string DockerTag => Variables[nameof(DockerTag)];

    /// <summary>The version as Python spells it.</summary>
    public string Pep440 => Variables[nameof(Pep440)];

    /// <summary>The commit as <c>git describe</c> names it.</summary>
    public string Describe => Variables[nameof(Describe)];

    /// <summary>The tag that the version counts from; empty for none.</summary>
    public string Tag => Variables[nameof(Tag)];

    /// <summary>The commit's id; empty where there is no commit.</summary>
    public string Sha => Variables[nameof(Sha)];

    /// <summary>The start of that id.</summary>
    public string ShortSha => Variables[nameof(ShortSha)];

    /// <summary>The branch whose rules apply; empty for none.</summary>
    public string Branch => Variables[nameof(Branch)];

    /// <summary>When the commit was made; null where there is no commit.</summary>
    public DateTimeOffset? CommitDate { get; }

    /// <summary>How many commits were counted; 0 on a tag.</summary>
    public int Height { get; }

    /// <summary>Whether the version is a tag's own.</summary>
    public bool IsTagged { get; }

    /// <summary>
    /// Whether there are uncommitted changes. They are looked for only where the <c>dirty</c> setting asks.
    /// </summary>
    public bool IsDirty { get; }

    /// <summary>
    /// The variables as text, by name: <c>Sha</c>, <c>DockerTag</c> and so on. Only <see cref="Versioner.Format"/> has
    /// <c>IsLatest</c> and <c>BuildNumber</c>.
    /// </summary>
    public IReadOnlyDictionary<string, string> Variables { get; }

    /// <summary>The <see cref="Version"/> as text.</summary>
    public override string ToString() => Version.ToString();
}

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
    }

    /// <summary>The version, such as <c>1.2.4-alpha.0.3+g1a2b3c4</c>.</summary>
    public SemanticVersion Version { get; }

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

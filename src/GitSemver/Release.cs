using GitSemver.Api;
using GitSemver.Delivery.Variables;
using GitSemver.Releasing.Changes;
using GitSemver.Releasing.Planning;
using GitSemver.Releasing.Publishing;

namespace GitSemver;

/// <summary>
/// A version to release, and its tag. It stays valid after its <see cref="Versioner"/> is disposed of.
/// </summary>
public sealed class Release
{
    private readonly IReadOnlyList<Change> deciding;

    internal Release(PlannedRelease plan, VariableSet variables, PublishResult delivery)
    {
        Version = plan.Version;
        TagName = plan.TagName;
        Bump = plan.Bump;
        WasTagged = plan.Existing is not null;
        IsCreated = delivery.Created.Contains(plan.TagName);
        IsPushed = delivery.Pushed.Contains(plan.TagName);
        Variables = variables;
        Api = plan.Api;
        deciding = plan.DecidedBy;
    }

    /// <summary>The version, such as <c>1.3.0</c>.</summary>
    public SemanticVersion Version { get; }

    /// <summary>The name of its tag, such as <c>v1.3.0</c>.</summary>
    public string TagName { get; }

    /// <summary>The bump that led to it; null where the version was named, or the commit had the tag already.</summary>
    public VersionLevel? Bump { get; }

    /// <summary>Whether the commit had the tag before the call.</summary>
    public bool WasTagged { get; }

    /// <summary>Whether this call made the tag, or the prepared commit. False where another job was first.</summary>
    public bool IsCreated { get; }

    /// <summary>Whether the remote took that from this call.</summary>
    public bool IsPushed { get; }

    /// <summary>The folder of the project that it is released for; null where it is for its own sake.</summary>
    public string? ReleasedWith => ReleaseReason?.Project;

    internal ReleaseReason? ReleaseReason { get; init; }

    /// <summary>The same in words.</summary>
    internal string? Reason => ReleaseReason?.ToString();

    /// <summary>The variables that the commit has once it is tagged. Some need the repository to be open.</summary>
    internal VariableSet Variables { get; }

    internal ApiChanges Api { get; }

    /// <summary>The changes that chose the bump.</summary>
    internal IEnumerable<(string Sha, string Kind, string Subject)> DecidedBy =>
        deciding.Select(change => (change.Commit.Id.ToString(), change.Kind.ToString(), change.Title.Text));

    /// <summary>The <see cref="Version"/> as text.</summary>
    public override string ToString() => Version.ToString();
}

using GitSemver.Versioning;

namespace GitSemver.Ci;

/// <summary>One CI system: how to recognise it, what it says about the branch, and how it takes variables.</summary>
/// <param name="name">What <c>--provider</c> calls it.</param>
/// <param name="title">What its vendor calls it.</param>
/// <param name="marker">The environment variable that it always sets.</param>
/// <param name="shallowMend">How to get a full clone there.</param>
internal abstract class CiSystem(string name, string title, string marker, string shallowMend)
{
    // Jenkins and TeamCity come last, as their markers are often set machine-wide.
    public static IReadOnlyList<CiSystem> All { get; } =
    [
        new GitHubActions(), new GitLab(), new AzurePipelines(), new Bitbucket(), new CircleCi(),
        new Buildkite(), new AppVeyor(), new TeamCity(), new Jenkins(),
    ];

    public string Name => name;

    public string Title => title;

    public string ShallowMend => shallowMend;

    private string Marker => marker;

    public static CiSystem? Detect(Surroundings environment) =>
        All.FirstOrDefault(system => environment[system.Marker] is { } value && !value.Equals("false", StringComparison.OrdinalIgnoreCase));

    /// <summary>Null for a tag's build, and where the system does not say.</summary>
    public abstract Branch? ReadBranch(Surroundings environment);

    /// <summary>Hands on the variables, and sets the build number where the system has one.</summary>
    public abstract void Publish(CiJob job);

    protected Branch? OnBranch(string? branch) => Branch.Named(branch, $"named by {title}");

    /// <summary>Null where there is no number, and so no pull request.</summary>
    protected Branch? PullRequest(string? number, string? source, string? target) =>
        number is null ? null : Branch.Named(source ?? $"pull/{number}", $"pull request {number} in {title}", target);
}

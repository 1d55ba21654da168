using GitSemver.Hosting;
using GitSemver.Names;
using GitSemver.Text;

namespace GitSemver.Delivery.Ci;

/// <summary>One CI system: how to recognise it, what it says about the branch, and how it takes variables.</summary>
/// <param name="name">What <c>--provider</c> calls it.</param>
/// <param name="title">What its vendor calls it.</param>
/// <param name="marker">The environment variable that it always sets.</param>
/// <param name="shallowFix">How to get a full clone there.</param>
internal abstract class CiSystem(string name, string title, string marker, string shallowFix)
{
    protected const string NotesName = "gitsemver-notes.md";

    // Jenkins and TeamCity come last, as their markers are often set machine-wide.
    public static IReadOnlyList<CiSystem> All { get; } =
    [
        new GitHubActions(),
        new GitLab(),
        new AzurePipelines(),
        new Bitbucket(),
        new CircleCi(),
        new Buildkite(),
        new AppVeyor(),
        new TeamCity(),
        new Jenkins(),
    ];

    public string Name => name;

    public string Title => title;

    public string ShallowFix => shallowFix;

    /// <summary>How to get every branch there.</summary>
    public virtual string BranchesFix => shallowFix;

    private string Marker => marker;

    public static CiSystem? Detect(EnvironmentVariables environment) =>
        All.FirstOrDefault(system => IsOn(environment[system.Marker]));

    /// <summary>Whether this is a job of one of these systems, or of any other that sets <c>CI</c>.</summary>
    public static bool IsRunning(EnvironmentVariables environment) =>
        IsOn(environment["CI"]) || Detect(environment) is not null;

    /// <summary>By its short name, or by its title with hyphens, as in <c>github-actions</c>.</summary>
    public static CiSystem Named(string word)
    {
        if (
            All.FirstOrDefault(system =>
                system.Title.Replace(' ', '-').Equals(word, StringComparison.OrdinalIgnoreCase)
            ) is
            { } titled
        )
        {
            return titled;
        }

        var shortName = Choices.OneOf(word, "--provider", [.. All.Select(system => system.Name)]);
        return All.First(system => system.Name == shortName);
    }

    /// <summary>Null for a tag's build, and where the system does not say.</summary>
    public abstract Branch? ReadBranch(EnvironmentVariables environment);

    public virtual bool BuildsPullRequest(EnvironmentVariables environment) =>
        ReadBranch(environment)?.MergesInto is not null;

    /// <summary>Hands on the variables, and sets the build number where the system has one.</summary>
    public abstract void Publish(CiJob job);

    /// <summary>Leaves a release's notes where later steps can read them, and returns their path.</summary>
    /// <param name="notes">In Markdown.</param>
    /// <param name="folder">The working folder.</param>
    /// <param name="environment">The job's variables.</param>
    public virtual string KeepNotes(string notes, string folder, EnvironmentVariables environment)
    {
        var temporary = environment["RUNNER_TEMP"] ?? environment["AGENT_TEMPDIRECTORY"] ?? Path.GetTempPath();
        return CiJob.WriteNotes(Path.Combine(temporary, $"{Guid.NewGuid():N}-{NotesName}"), notes);
    }

    /// <summary>Shows Markdown on the job's page, where the system has a place for that.</summary>
    public virtual void Summarize(string markdown, EnvironmentVariables environment) { }

    protected Branch? OnBranch(string? branch) => Branch.Named(branch, $"named by {title}");

    /// <summary>Null where there is no number, and so no pull request.</summary>
    protected Branch? PullRequest(string? number, string? source, string? target)
    {
        var branch = number is null
            ? null
            : Branch.Named(source ?? $"pull/{number}", $"pull request {number} in {title}", target);
        return branch is null ? null : branch with { Number = number };
    }

    private static bool IsOn(string? marker) =>
        marker is not null && !marker.Equals("false", StringComparison.OrdinalIgnoreCase);
}

using GitSemver.Delivery.Ci;
using GitSemver.Hosting;
using GitSemver.Names;
using GitSemver.Versioning;

namespace GitSemver.Application;

/// <summary>
/// What the caller asked for: the options, with the environment's variables standing in for those left out.
/// </summary>
internal sealed class Invocation(VersionerOptions options, Host host)
{
    public Host Host => host;

    public string? ConfigFile => options.ConfigFile;

    public bool Fetches => options.Fetch;

    public string? Metadata => options.Metadata ?? host.Environment["GITSEMVER_METADATA"];

    public GitEngine Engine =>
        options.Engine ?? VersionerOptions.ParseEngine(host.Environment["GITSEMVER_ENGINE"] ?? "auto");

    public CiSystem? CiSystem =>
        options.CiProvider is { } name ? CiSystem.Named(name) : CiSystem.Detect(host.Environment);

    /// <summary>The branch that the CI system says it builds.</summary>
    public Branch? CiBranch => CiSystem?.ReadBranch(host.Environment);

    public Branch? GivenBranch
    {
        get
        {
            if (options.Branch is { Length: > 0 })
            {
                return Branch.Named(options.Branch, "given by --branch");
            }

            // `ci` hands GITSEMVER_BRANCH on to later steps, which must still see a pull request's target.
            var given = Branch.Named(host.Environment["GITSEMVER_BRANCH"], "given by GITSEMVER_BRANCH");
            return given is not null && CiBranch is { } building && building.IsPullRequestFrom(given.Name)
                ? building
                : given;
        }
    }

    public SemanticVersion? Override
    {
        get
        {
            var text = options.Override is { Length: > 0 } ? options.Override : host.Environment["GITSEMVER_OVERRIDE"];
            return text is null ? null : TypedVersion.Parse(text, "The override");
        }
    }

    public JobFacts ReadJob()
    {
        var system = CiSystem;
        var job = new JobFacts
        {
            ConfigFile = ConfigFile,
            Fetches = Fetches,
            GivenBranch = GivenBranch,
            CiBranchesFix = system is null ? null : $"in {system.Title}, {system.BranchesFix}",
        };
        try
        {
            return system is null
                ? job
                : job with { CiBranch = CiBranch, BuildsPullRequest = system.BuildsPullRequest(host.Environment) };
        }
        catch (GitSemverException fault)
        {
            return job with { CiFault = fault };
        }
    }
}

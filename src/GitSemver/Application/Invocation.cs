using GitSemver.Delivery.Ci;
using GitSemver.Hosting;
using GitSemver.Names;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;

namespace GitSemver.Application;

/// <summary>
/// What the caller asked for: the options, with the environment's variables standing in for those left out.
/// </summary>
internal sealed class Invocation(VersionerOptions options, Host host)
{
    private Func<string, string>? reword;

    public Host Host => field ??= host with { Report = Report };

    private void Report(Diagnostic said) =>
        host.Report(reword is null ? said : said with { Message = reword(said.Text) });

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
            return text is null ? null : VersionText.Parse(text, "The override");
        }
    }

    /// <summary>Rewords the warnings and errors of some work, so that they say what it is about.</summary>
    public T About<T>(Func<string, string> wording, Func<T> work)
    {
        reword = wording;
        try
        {
            return work();
        }
        catch (GitSemverException failure)
        {
            throw new GitSemverException(failure.Kind, wording(failure.Message));
        }
        finally
        {
            reword = null;
        }
    }

    public void Warn(IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
        {
            Host.Warn(warning);
        }
    }
}

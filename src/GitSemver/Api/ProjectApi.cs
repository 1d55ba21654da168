using GitSemver.Api.Listings;
using GitSemver.Api.Source;
using GitSemver.Git.History;
using GitSemver.Monorepo.Projects;
using GitSemver.Settings;

namespace GitSemver.Api;

/// <summary>A project's public API, from its listings and from its source.</summary>
internal sealed class ProjectApi(ProjectFilter project, VersionSettings settings)
{
    private readonly ListingFiles listings = new(project.Files, settings);
    private readonly SourceApi source = new(project, settings);

    private bool HasListings => settings.ApiFiles.Texts.Count > 0;

    /// <summary>Whether <see cref="Audit"/> gives such a warning too.</summary>
    public static bool IsAudited(Finding warning) => warning.Rule is ListingFiles.Rule or SourceApi.Rule;

    /// <param name="before">Null before the first release, when there is nothing to compare with.</param>
    /// <param name="after">The later commit.</param>
    /// <param name="movedFrom">The project's folder at the earlier commit, where that was another.</param>
    public ApiChanges Between(Commit? before, Commit after, string? movedFrom = null)
    {
        if (!settings.ComparesApi || before is null || before == after)
        {
            return ApiChanges.None;
        }

        var changes = project.Files.Between(before, after);
        return ApiChanges.Sum([
            HasListings ? listings.Compare(changes, after, movedFrom) : ApiChanges.None,
            settings.ApiSource ? source.Compare(changes, after, movedFrom) : ApiChanges.None,
        ]);
    }

    /// <summary>What is amiss with the settings, or with the files that they name.</summary>
    public List<Finding> Audit(Commit commit) =>
        [.. HasListings ? listings.Audit(commit) : [], .. settings.ApiSource ? source.Audit(commit) : []];
}

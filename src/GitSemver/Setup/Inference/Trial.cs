using GitSemver.Auditing.Findings;
using GitSemver.Settings;
using GitSemver.Versioning;

namespace GitSemver.Setup.Inference;

/// <summary>Tries a proposal before it is written, so that <c>check</c> gains no errors about tags.</summary>
/// <param name="start">The settings that were in force, or that another tool's dictate.</param>
/// <param name="factsUnder">The facts of HEAD under some settings; null before the first commit.</param>
internal sealed class Trial(VersionSettings start, Func<VersionSettings, BuildFacts?> factsUnder)
{
    private int? allowed;

    private int Allowed => allowed ??= ErrorsUnder(start).Count;

    /// <summary>How many more errors there would be; zero where there are no more.</summary>
    public int NewErrorsUnder(VersionSettings settings) => Math.Max(0, ErrorsUnder(settings).Count - Allowed);

    /// <summary>
    /// Tags that are read for the first time may hold old mistakes. Those are ignored, as long as today's version
    /// does not rest on them.
    /// </summary>
    public Proposal WithoutOldMistakes(Proposal proposal)
    {
        var settings = proposal.Settings;
        var baseTag = BaseUnder(settings);
        while (ErrorsUnder(settings) is var errors && errors.Count > Allowed)
        {
            List<string> tags = [.. errors.SelectMany(error => error.Tags).Where(tag => tag != baseTag).Distinct()];
            if (tags.Count == 0)
            {
                return proposal.WithRemark(
                    $"`git semver check` will have an error about {baseTag}: {errors[0].Problem}"
                );
            }

            settings = settings with { IgnoreTags = [.. settings.IgnoreTags, .. tags] };
        }

        return settings == proposal.Settings
            ? proposal
            : proposal.With(
                "ignore-tags",
                settings,
                "these are out of order or repeat a version, which `check` refuses"
            );
    }

    private string? BaseUnder(VersionSettings settings) =>
        Facts(settings) is { } facts ? BaseTags.Of(facts.Commit, facts).Highest?.Name : null;

    private List<Finding> ErrorsUnder(VersionSettings settings) =>
        Facts(settings) is { } facts ? new TagAudit(facts, new AuditedHistory(facts, since: null)).Errors() : [];

    private BuildFacts? Facts(VersionSettings settings) =>
        factsUnder(settings) is { Clone.Graph.IsShallow: false } facts ? facts : null;
}

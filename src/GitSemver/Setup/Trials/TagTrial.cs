using GitSemver.Auditing.Findings;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Setup.Trials;

/// <summary>Tries whether a proposal reads the tags without errors, as <c>check</c> judges them.</summary>
/// <param name="factsUnder">The facts of HEAD under some settings; null where the history is not all there.</param>
internal sealed class TagTrial(Func<VersionSettings, BuildFacts?> factsUnder)
{
    public int CountErrors(VersionSettings settings) => ErrorsUnder(settings).Count;

    /// <summary>Ignores as few tags as will put the others in order.</summary>
    public Proposal WithoutMistakes(Proposal proposal)
    {
        if (factsUnder(proposal.Settings) is not { } facts)
        {
            return proposal;
        }

        var history = new AuditedHistory(facts, since: null);
        if (ErrorsOf(facts, history).Count == 0)
        {
            return proposal;
        }

        var baseTag = BaseTags.Of(facts.Commit, facts).Highest;
        var mistakes = MistakenTags.In(facts, history, baseTag);
        var settings = proposal.Settings with
        {
            IgnoreTags = [.. proposal.Settings.IgnoreTags, .. mistakes.Select(tag => Glob.Escape(tag.Name))],
        };
        const string Reason = "these are out of order or repeat a version, which `check` refuses";
        return mistakes.Count == 0 ? proposal : proposal.With("ignore-tags", settings, Reason);
    }

    /// <summary>Says so where errors are left.</summary>
    public Proposal Judge(Proposal proposal)
    {
        var errors = ErrorsUnder(proposal.Settings);
        return errors.Count > 0
            ? proposal.WithFailure($"`git semver check` will have an error: {errors[0].Problem} {errors[0].Fix}")
            : proposal;
    }

    private List<Finding> ErrorsUnder(VersionSettings settings) =>
        factsUnder(settings) is { } facts ? ErrorsOf(facts, new AuditedHistory(facts, since: null)) : [];

    private static List<Finding> ErrorsOf(BuildFacts facts, AuditedHistory history) =>
        new TagAudit(facts, history).Errors();
}

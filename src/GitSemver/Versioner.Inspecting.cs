using GitSemver.Application;
using GitSemver.Auditing;
using GitSemver.Settings;
using GitSemver.Versioning.Branches;
using GitSemver.Versioning.Tags;

namespace GitSemver;

// The questions that only the command line asks.
public sealed partial class Versioner
{
    internal Explanation Explain(string? revision)
    {
        if (WithoutHistory(revision) is { } given)
        {
            return given;
        }

        var question = Ask();
        var facts = question.FactsOf(revision);
        var calculation = question.Calculate(facts);
        question.Warnings.OfStrayBase(facts, calculation);
        if (!calculation.IsTagged && SideReleases.Uncounted(facts, calculation.Base) is { } side)
        {
            question.Host.Warn(SideReleases.Warning(side));
        }

        return new Explanation(
            question.VariablesOf(facts, calculation),
            "history",
            Reasons.For(facts, calculation, question.Messages.Of)
        );
    }

    internal List<LogEntry> GetLog(string? revision, int count)
    {
        var question = Ask();
        var facts = question.FactsOf(revision);

        // Refuses, or warns, as `version` would.
        question.Calculate(facts);
        return LogEntry.Newest(facts, count, question.Messages.Of);
    }

    /// <summary>The ids of the commits that have a version.</summary>
    internal List<string> Locate(SemanticVersion version)
    {
        var question = Ask();
        return new Locator(question.FactsOf(), version, question.Describe)
            .Find()
            .ConvertAll(commit => commit.Id.ToString());
    }

    /// <summary>Lowest first.</summary>
    internal List<ListedTag> ListTags()
    {
        var question = Ask();
        var tags = new VersionTags(question.Refs, question.SettingsFor(question.Clone.Head), question.Clone.Graph);
        if (question.Clone.Graph.IsShallow)
        {
            invocation.Host.Warn("This clone is shallow, so it may lack some tags. Pass --fetch to list them all.");
        }

        return ListedTag.AllOf(tags);
    }

    internal VersionSettings GetSettings()
    {
        if (layout.Value is not null)
        {
            var question = Ask();
            return question.SettingsFor(question.Clone.Head);
        }

        return SettingsWithoutRepository(SourceArchive.FindRoot(folder) ?? folder);
    }

    internal bool HasCommit(string revision) => Ask().Find(revision) is not null;
}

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

        var snapshot = TakeSnapshot();
        var facts = snapshot.FactsOf(revision);
        var calculation = snapshot.Calculate(facts);
        snapshot.Warnings.OfStrayBase(facts, calculation);
        if (!calculation.IsTagged && SideReleases.Uncounted(facts, calculation.Base) is { } side)
        {
            snapshot.Host.Warn(SideReleases.Warning(side));
        }

        return new Explanation(
            snapshot.VariablesOf(facts, calculation),
            "history",
            VersionReasons.For(facts, calculation, snapshot.Messages.Of)
        );
    }

    internal List<LogEntry> GetLog(string? revision, int count)
    {
        var snapshot = TakeSnapshot();
        var facts = snapshot.FactsOf(revision);

        // Refuses, or warns, as `version` would.
        snapshot.Calculate(facts);
        return LogEntry.Newest(facts, count, snapshot.Messages.Of);
    }

    /// <summary>The ids of the commits that have a version.</summary>
    internal List<string> Locate(SemanticVersion version)
    {
        var snapshot = TakeSnapshot();
        return new VersionLocator(snapshot.FactsOf(), version, snapshot.Describe)
            .Find()
            .ConvertAll(commit => commit.Id.ToString());
    }

    /// <summary>Lowest first.</summary>
    internal List<ListedTag> ListTags()
    {
        var snapshot = TakeSnapshot();
        var tags = new VersionTags(snapshot.Refs, snapshot.SettingsFor(snapshot.Clone.Head), snapshot.Clone.Graph);
        if (snapshot.Clone.Graph.IsShallow)
        {
            invocation.Host.Warn("This clone is shallow, so it may lack some tags. Pass --fetch to list them all.");
        }

        return ListedTag.AllOf(tags);
    }

    internal VersionSettings GetSettings()
    {
        if (layout.Value is not null)
        {
            var snapshot = TakeSnapshot();
            return snapshot.SettingsFor(snapshot.Clone.Head);
        }

        return SettingsWithoutRepository(SourceArchive.FindRoot(folder) ?? folder);
    }

    internal bool HasCommit(string revision) => TakeSnapshot().Find(revision) is not null;
}

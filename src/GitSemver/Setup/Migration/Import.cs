using GitSemver.Settings;
using GitSemver.Setup.Trials;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Setup.Migration;

/// <summary>What an importer makes of the way in which a folder was versioned so far.</summary>
/// <param name="Tool">That way.</param>
/// <param name="Proposal">The settings that match it.</param>
/// <param name="Folder">The folder that they are for, from the repository's root.</param>
internal sealed record Import(PreviousTool Tool, Proposal Proposal, string Folder)
{
    /// <summary>The edits that are left to the user.</summary>
    public IReadOnlyList<string> Steps { get; private init; } = [];

    /// <summary>Gives the highest version that the tool may have given a commit, or null if ours is as high.</summary>
    public Func<BuildFacts, SemanticVersion?>? PreviousVersion { get; init; }

    /// <summary>Only the tags can tell what these mean, and so the previous version.</summary>
    public IReadOnlyList<WrittenVersion> WrittenVersions { get; init; } = [];

    /// <summary>What messages say that the previous version comes from.</summary>
    public string Source { get; private init; } = Tool.Name;

    /// <summary>Whether ours must pass its three numbers, because its file version had a fourth.</summary>
    public bool UsesUpPatch { get; init; }

    /// <summary>The settings whose tags the tool reads too, where a project may get other tags than those.</summary>
    public VersionSettings? AlsoUnder { get; init; }

    public Import With(Origin origin, Counterpart counterpart) =>
        counterpart switch
        {
            Counterpart.Setting(var key, var values) =>
                WithSetting(origin, key, [.. values.Select(text => new SettingItem(text, origin.Place))]),
            Counterpart.Renamed renamed => WithStep(origin.Step($"rename {origin.Name} to {renamed.Property}")),
            Counterpart.Replaced replaced => WithStep(origin.Step($"replace {origin.Name} by {replaced.By}")),
            Counterpart.Missing { Advice: null } => WithStep(origin.Step($"{origin.Name} has no counterpart")),
            Counterpart.Missing missing => WithStep(origin.Step($"{origin.Name} has no counterpart: {missing.Advice}")),
            _ => this,
        };

    public Import With(IEnumerable<Origin> origins, Func<Origin, Counterpart> counterpartOf) =>
        origins.Aggregate(this, (import, origin) => import.With(origin, counterpartOf(origin)));

    public Import WithStep(string step) => this with { Steps = [.. Steps, step] };

    /// <summary>A project that gets tags of its own goes on from the version that it has shared so far.</summary>
    /// <param name="shared">HEAD under the settings that it had.</param>
    /// <param name="prefix">Its new prefix.</param>
    public Import LeavingSharedTags(BuildFacts shared, string prefix)
    {
        var hasOwn = PreviousVersion is not null || WrittenVersions.Count > 0;
        if (hasOwn || BaseTags.Of(shared.Commit, shared).Highest is not { } last)
        {
            return this;
        }

        var version = VersionCalculator.VersionOf(shared.Commit, shared).Version;
        var command = $"git tag {Wording.QuoteForShell(prefix + last.Version)} {last.Commit}";
        return this with
        {
            PreviousVersion = facts => facts.Commit == shared.Commit ? version : null,
            Source = "the repository's tags",
            Proposal = Proposal.WithRemark(
                $"Its last release was {last.Name}. For the next to count from there, run `{command}`, and push that "
                    + "tag."
            ),
        };
    }

    /// <summary>Sets a key as a version.yml would. A value that it cannot take has no counterpart.</summary>
    public Import WithSetting(Origin origin, string key, List<SettingItem> items)
    {
        try
        {
            var value = new SettingValue(key, origin.Place, Folder, items);
            var settings = SettingKey.Named(key).Apply(Proposal.Settings, value);
            var sources = new Dictionary<string, string>(settings.Sources) { [key] = origin.Place };
            var reason = $"from {origin.Name} ({origin.Place})";
            return this with { Proposal = Proposal.With(key, settings with { Sources = sources }, reason) };
        }
        catch (GitSemverException)
        {
            return With(origin, new Counterpart.Missing($"{key} cannot take its value"));
        }
    }
}

using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Setup.Migration;

/// <summary>What <c>init</c> takes over from the way in which a folder was versioned so far.</summary>
/// <param name="tool">That way.</param>
/// <param name="proposal">The settings before.</param>
/// <param name="folder">The folder that they are for, from the repository's root.</param>
internal sealed class Import(PreviousTool tool, Proposal proposal, string folder)
{
    private readonly List<string> chores = [];

    public PreviousTool Tool => tool;

    public Proposal Proposal { get; private set; } = proposal;

    public VersionSettings Settings => Proposal.Settings;

    /// <summary>Gives the highest version that the tool may have given a commit, or null if ours is as high.</summary>
    public Func<Versioning.BuildFacts, SemanticVersion?>? FindFloor { get; set; }

    /// <summary>What messages say that the floor comes from.</summary>
    public string Source { get; private set; } = tool.Name;

    /// <summary>Whether ours must pass the floor's three numbers, after which its file version has a fourth.</summary>
    public bool UsesUpPatch { get; set; }

    /// <summary>The settings whose tags the tool reads too, where a project may get other tags than those.</summary>
    public VersionSettings? AlsoUnder { get; set; }

    public IReadOnlyList<string> Chores => chores;

    /// <summary>
    /// Sets a key as a version.yml would. A value that it cannot take is listed as having no counterpart.
    /// </summary>
    /// <param name="key">Our key.</param>
    /// <param name="origin">The <c>file:line</c> and the name of what it comes from.</param>
    /// <param name="texts">Its value.</param>
    public void Set(string key, Origin origin, params string[] texts)
    {
        try
        {
            var value = new SettingValue(
                key,
                origin.Place,
                folder,
                [.. texts.Select(text => new SettingItem(text, origin.Place))]
            );
            var settings = SettingKey.Named(key).Apply(Settings, value);
            var sources = new Dictionary<string, string>(settings.Sources) { [key] = origin.Place };
            Proposal = Proposal.With(key, settings with { Sources = sources }, $"from {origin.Name} ({origin.Place})");
        }
        catch (GitSemverException)
        {
            Lacks(origin, $"{key} cannot take its value");
        }
    }

    /// <summary>A project that gets tags of its own goes on from the version that it has shared so far.</summary>
    /// <param name="shared">HEAD under the settings that it had.</param>
    /// <param name="prefix">Its new prefix.</param>
    public void LeaveShared(Versioning.BuildFacts shared, string prefix)
    {
        if (FindFloor is not null || Versioning.BaseTags.Of(shared.Commit, shared).Highest is not { } last)
        {
            return;
        }

        var version = Versioning.VersionCalculator.VersionOf(shared.Commit, shared).Version;
        (FindFloor, Source) = (facts => facts.Commit == shared.Commit ? version : null, "the repository's tags");
        var (name, commit) = (Wording.QuoteForShell(prefix + last.Version), last.Commit);
        Proposal = Proposal.WithRemark(
            $"Its last release was {last.Name}. For the next to count from there, run `git tag {name} {commit}`, and "
                + "push that tag."
        );
    }

    public void Delete(Origin origin) => Do(origin, $"delete {origin.Name}");

    public void DeleteFile(string shown) => Delete(new Origin($"{shown}:1", "this file"));

    public bool Deletes(string shown) => chores.Contains($"{shown}:1: delete this file.");

    public void Lacks(Origin origin, string why = "") =>
        Do(origin, $"{origin.Name} has no counterpart{(why.Length > 0 ? ": " + why : "")}");

    public void Do(Origin origin, string chore) => chores.Add($"{origin.Place}: {chore}.");
}

/// <summary>Something in another tool's files.</summary>
internal sealed record Origin(string Place, string Name);

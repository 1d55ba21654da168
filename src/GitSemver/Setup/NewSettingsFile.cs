using GitSemver.Hosting;
using GitSemver.Settings;
using GitSemver.Setup.Migration;
using GitSemver.Text;

namespace GitSemver.Setup;

/// <summary>A version.yml that <c>init</c> writes.</summary>
/// <param name="Lines">The file's lines.</param>
/// <param name="Notes">Why it has each of them, and what else the user should know.</param>
internal sealed record NewSettingsFile(IReadOnlyList<string> Lines, IReadOnlyList<string> Notes)
{
    /// <summary>Those of the notes that are neither a reason nor the checklist.</summary>
    public IReadOnlyList<string> Remarks { get; private init; } = [];

    /// <summary>What is left to do, which is the last of the notes.</summary>
    public IReadOnlyList<Checklist> Checklists { get; private init; } = [];

    /// <param name="proposal">What was chosen.</param>
    /// <param name="inherited">What the outer files set, which needs no line.</param>
    /// <param name="readsAnyTag">Whether the chosen settings read a tag as a version.</param>
    public static NewSettingsFile Of(Proposal proposal, VersionSettings inherited, bool readsAnyTag)
    {
        var keys = SettingKey
            .All.Where(key =>
                SettingsText.Line(key, proposal.Settings) != SettingsText.Line(key, inherited)
                || (
                    key.Name == "tag-prefix"
                    && proposal.Settings.ProjectFolder != inherited.ProjectFolder
                    && proposal.Reasons.ContainsKey(key.Name)
                )
            )
            .ToList();

        // In a file, paths are relative to it.
        var folder = proposal.Settings.ProjectFolder;
        var written = proposal.Settings with
        {
            Paths = [.. proposal.Settings.Paths.Select(path => RepoPath.Relative(path, folder!))],
        };
        var lines = keys.ConvertAll(key => SettingsText.Line(key, written));
        List<string> notes = [.. keys.Select(key => $"{key.Name}: {proposal.Reasons[key.Name]}."), .. proposal.Remarks];
        if (!readsAnyTag)
        {
            notes.Add(
                "No tag is read as a version. Pass --fetch if this clone lacks the tags; else make the first with `git "
                    + "semver tag`."
            );
        }

        notes.AddRange(Checklist.Notes(proposal.Checklists));
        var comment = (readsAnyTag, proposal.HasFailed) switch
        {
            (false, _) => "There was no version tag to go by.",
            (_, true) => "Not finished: see what `git semver init` said to set.",
            _ => "The defaults fit this repository.",
        };
        return new NewSettingsFile(
            lines.Count > 0 ? lines : [$"# {comment} `git semver config` lists every key."],
            notes
        )
        {
            Remarks = proposal.Remarks,
            Checklists = proposal.Checklists,
        };
    }

    public FileUpdate In(string folder) =>
        new(Path.Combine(folder, SettingsFiles.Name), RawText.Encode(string.Join('\n', Lines) + "\n")) { IsNew = true };
}

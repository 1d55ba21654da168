using GitSemver.Settings;
using GitSemver.Setup;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver;

// Writing a first version.yml.
public sealed partial class Versioner
{
    /// <summary>Returns the file's lines.</summary>
    internal string[] Init(bool isDryRun)
    {
        var question = Open.Ask();
        if (SettingsFiles.Names.FirstOrDefault(name => Path.Exists(Path.Combine(folder, name))) is { } existing)
        {
            throw GitSemverException.Usage(
                $"{existing} exists already, and is never overwritten. Edit it; "
                    + "`git semver config` shows what it gives."
            );
        }

        if (question.Clone.IsBare)
        {
            throw GitSemverException.Usage(
                $"A bare repository reads {SettingsFiles.Name} from its commits. "
                    + "Run init in a clone, and commit the file."
            );
        }

        var guess = SettingsGuess.From(
            [.. question.Refs.Tags.Select(tag => tag.Name)],
            [
                .. new BranchTips(question.Refs, VersionSettings.Default, question.Clone.Graph)
                    .All.Select(tip => tip.Name)
                    .Distinct(),
            ],
            question.Refs.HeadBranch,
            folder == question.Layout.WorkTree ? null : Path.GetFileName(folder)
        );
        var lines = SettingsText.Differences(guess);
        string[] text =
            lines.Count > 0 ? [.. lines] : ["# The defaults fit this repository. `git semver config` lists every key."];
        if (!isDryRun)
        {
            using var file = new FileStream(Path.Combine(folder, SettingsFiles.Name), FileMode.CreateNew);
            file.Write(RawText.Encode(string.Join('\n', text) + "\n"));
        }

        return text;
    }
}

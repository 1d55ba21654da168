using GitSemver.Settings;
using GitSemver.Setup;

namespace GitSemver;

// Writing a first version.yml.
public sealed partial class Versioner
{
    internal NewSettingsFile Init(bool isDryRun)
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

        // A guess from part of the tags would be stored for good.
        if (question.Clone.Graph.IsShallow)
        {
            invocation.Host.Warn(
                "This clone is shallow, so it may lack tags and branches. Pass --fetch to guess from them all."
            );
        }

        var inherited = question.SettingsFor(question.Clone.Head);
        var guesser = new SettingsGuess(question.Clone, settings =>
            question.Clone.Head is { } head ? question.FactsOf(head, settings) : null
        );
        var guess = guesser.From(new Guess(inherited), question.Folder.Length == 0 ? null : Path.GetFileName(folder));
        var file = NewSettingsFile.Of(guess, inherited, guesser.ReadsAnyTag(guess.Settings));
        if (!isDryRun)
        {
            file.WriteInto(folder);
        }

        return file;
    }
}

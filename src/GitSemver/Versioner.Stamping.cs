using GitSemver.Stamping;
using GitSemver.Variables;

namespace GitSemver;

// Writing the version into files.
public sealed partial class Versioner
{
    /// <summary>
    /// Returns the files that change, from the working folder. Each takes the settings of its own folder.
    /// </summary>
    internal List<string> Stamp(IReadOnlyList<string> files, bool isDryRun)
    {
        if (files.Count == 0)
        {
            throw GitSemverException.Usage("Name the files to stamp, as in `git semver stamp package.json`.");
        }

        Dictionary<string, VariableSet> known = [];
        VariableSet VariablesIn(string other)
        {
            var key = invocation.ConfigFile is null ? other : folder;
            return known.TryGetValue(key, out var variables) ? variables : known[key] = GetVariablesOf(key);
        }

        var stamper = new Stamper(folder, VariablesIn);
        foreach (var file in files)
        {
            stamper.Add(file);
        }

        return stamper.Finish(isDryRun);
    }
}

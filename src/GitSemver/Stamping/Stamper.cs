using System.Text;
using GitSemver.Ecosystems;
using GitSemver.Ecosystems.Npm;
using GitSemver.Git;
using GitSemver.Templates;
using GitSemver.Text;
using GitSemver.Variables;

namespace GitSemver.Stamping;

/// <summary>Works out every file's new text before it writes any.</summary>
/// <param name="start">The working folder.</param>
/// <param name="variablesIn">Gives a folder's variables.</param>
internal sealed class Stamper(string start, Func<string, VariableSet> variablesIn)
{
    private readonly List<Draft> drafts = [];

    public void Add(string file)
    {
        var given = Path.GetFullPath(Path.Combine(start, file));
        if (!File.Exists(given))
        {
            throw GitSemverException.Usage($"There is no file {Spelling.Quote(file)}. Nothing was changed.");
        }

        var folder = RepositoryLayout.RealPath(Path.GetDirectoryName(given)!);
        var name = FileCase.RealName(folder, Path.GetFileName(given));
        var (draft, variables) = (Open(Path.Combine(folder, name)), variablesIn(folder));
        var edits = MarkedLines.In(draft.Shown, draft.File.Text, variables);
        var version = FormsOf(variables);
        edits.AddRange(Read(draft, text => Ecosystem.All.SelectMany(each => each.Stamp(name, text, version))));
        if (edits.Count == 0)
        {
            throw GitSemverException.Usage(
                $"{draft.Shown} has no place for a version. {Advice(name)} Nothing was changed."
            );
        }

        draft.Add(edits);
        if (name == NpmEcosystem.FileName)
        {
            AddLockFiles(folder, variables.ValueOf(Variable.SemVer));
        }
    }

    /// <summary>Returns the files that change.</summary>
    public List<string> Finish(bool isDryRun)
    {
        var changed = drafts
            .Select(draft => new FileUpdate(draft.Path, draft.Bytes, draft.Result()))
            .Where(update => !update.Before.AsSpan().SequenceEqual(update.After))
            .ToList();
        if (!isDryRun)
        {
            FileUpdate.WriteAll(changed);
        }

        return changed.ConvertAll(update => Path.GetRelativePath(start, update.Path));
    }

    private static string Advice(string name) =>
        Ecosystem.All.Select(each => each.AdviceFor(name)).FirstOrDefault(advice => advice is not null)
        ?? "End the version's line with a comment that says `gitsemver: {SemVer}`.";

    private static VersionForms FormsOf(VariableSet variables)
    {
        string ValueOf(Variable variable) =>
            variable == Variable.InformationalVersion && !variables.HasOwnInformationalVersion
                ? variables.ValueOf(Variable.SemVer)
                : MarkedLines.Harmless(variables.ValueOf(variable));
        return new VersionForms(ValueOf, variables.PackageVersion);
    }

    private static List<Edit> Read(Draft draft, Func<string, IEnumerable<Edit>> find)
    {
        try
        {
            return [.. find(draft.File.Text)];
        }
        catch (SyntaxException fault)
        {
            throw fault.In(draft.Shown);
        }
    }

    /// <summary>A workspace's entry is in the nearest lock file above it, within the repository.</summary>
    private void AddLockFiles(string package, string version)
    {
        for (var folder = package; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            var locks = NpmLockFile
                .Names.Select(name => Path.Combine(folder, name))
                .Where(File.Exists)
                .Select(Open)
                .ToList();
            foreach (var draft in locks)
            {
                draft.Add(Read(draft, text => NpmLockFile.Stamp(text, RepoPath.Of(package, folder)!, version)));
            }

            if (locks.Count > 0 || Path.Exists(Path.Combine(folder, ".git")))
            {
                return;
            }
        }
    }

    private Draft Open(string path)
    {
        if (drafts.Find(each => each.Path == path) is not { } draft)
        {
            drafts.Add(draft = new Draft(path, Path.GetRelativePath(start, path), File.ReadAllBytes(path)));
        }

        return draft.File.Encode().AsSpan().SequenceEqual(draft.Bytes)
            ? draft
            : throw GitSemverException.Usage(
                $"{draft.Shown} is not a text file, or its encoding is damaged. Nothing was changed."
            );
    }

    private sealed record Draft(string Path, string Shown, byte[] Bytes)
    {
        private readonly List<Edit> edits = [];

        public TextFile File { get; } = TextFile.Decode(Bytes);

        /// <summary>Of two edits in one place, the first stands.</summary>
        public void Add(List<Edit> more)
        {
            foreach (var edit in more.Where(edit => !edits.Exists(edit.Overlaps)))
            {
                edits.Add(edit);
            }
        }

        public byte[] Result()
        {
            var text = new StringBuilder(File.Text);
            foreach (var edit in edits.OrderByDescending(edit => edit.Start))
            {
                text.Remove(edit.Start, edit.Length).Insert(edit.Start, edit.Text);
            }

            return (File with { Text = text.ToString() }).Encode();
        }
    }
}

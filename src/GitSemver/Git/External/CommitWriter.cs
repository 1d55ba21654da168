using GitSemver.Hosting;

namespace GitSemver.Git.External;

/// <summary>Makes a commit without touching the index, the work tree or any ref, and can then check it out.</summary>
internal sealed class CommitWriter(RepositoryLayout layout, Host host) : IDisposable
{
    private readonly string scratch = Directory.CreateTempSubdirectory("gitsemver-").FullName;
    private readonly GitCommand git = new(layout, host);

    /// <summary>The parent's tree with these files added or replaced. Each keeps its mode.</summary>
    public string WriteTree(ObjectId parent, IReadOnlyDictionary<string, byte[]> files)
    {
        var indexed = With(("GIT_INDEX_FILE", Path.Combine(scratch, "index")));
        indexed.ReadFiles(["read-tree", parent.ToString()]);
        var modes = indexed
            .ReadFiles(["ls-files", "--stage", "-z", "--full-name", "--", ":(top)"])
            .Records.ToDictionary(row => row[(row.IndexOf('\t', StringComparison.Ordinal) + 1)..], row => row[..6]);
        if (files.Keys.FirstOrDefault(path => modes.GetValueOrDefault(path) is "120000" or "160000") is { } link)
        {
            throw GitSemverException.Refused($"{link} is a link, so it cannot be written. Make it a plain file.");
        }

        var rows = files.Keys.Zip(
            WriteBlobs([.. files.Values]),
            (path, blob) => $"{modes.GetValueOrDefault(path, "100644")} {blob}\t{path}\0"
        );
        indexed.Run(["update-index", "-z", "--index-info"], string.Concat(rows)).OrThrow();
        return indexed.Run(["write-tree", "--missing-ok"]).OrThrow().Lines[0];
    }

    public string TreeOf(ObjectId commit) => git.ReadFiles(["rev-parse", $"{commit}^{{tree}}"]).Lines[0];

    public ObjectId WriteCommit(string tree, ObjectId parent, string message, Person author, bool isSigned)
    {
        string[] arguments = ["commit-tree", isSigned ? "-S" : "--no-gpg-sign", "-p", parent.ToString(), tree];
        var result = With(("GIT_AUTHOR_NAME", author.Name), ("GIT_AUTHOR_EMAIL", author.Email))
            .RunForUser(arguments, message, author);
        return (result.Succeeded ? ObjectId.TryParse(result.Output.Trim()) : null)
            ?? throw GitSemverException.Refused($"Git made no commit, so nothing was changed:\n{result.Reason}");
    }

    /// <summary>Moves HEAD on to its child. Git refuses, and changes nothing, rather than overwrite work.</summary>
    public void CheckOut(ObjectId child)
    {
        string[] flags = ["--no-autostash", "--no-overwrite-ignore", "--no-verify-signatures", "--no-squash"];
        var result = git.RunForUser(["merge", "--quiet", "--ff-only", .. flags, child.ToString()]);
        if (!result.Succeeded)
        {
            throw GitSemverException.Refused(
                "The release's commit could not be checked out. Nothing was changed. Commit or stash the files that "
                    + $"git names, and run this again:\n{result.Reason}"
            );
        }
    }

    public void Dispose() => Directory.Delete(scratch, recursive: true);

    private string[] WriteBlobs(List<byte[]> contents)
    {
        var copies = contents.Select((_, index) => Path.Combine(scratch, $"{index}")).ToList();
        foreach (var (copy, content) in copies.Zip(contents))
        {
            File.WriteAllBytes(copy, content);
        }

        return git.Run(["hash-object", "-w", "--no-filters", "--stdin-paths"], string.Join('\n', copies) + "\n")
            .OrThrow()
            .Lines;
    }

    private GitCommand With(params (string Name, string Value)[] variables)
    {
        var all = layout.GitVariables.ToDictionary();
        foreach (var (name, value) in variables)
        {
            all[name] = value;
        }

        return new GitCommand(layout with { GitVariables = all }, host);
    }
}

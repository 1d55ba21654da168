using GitSemver.Git;
using GitSemver.Git.External;
using GitSemver.Git.History;
using GitSemver.Hosting;
using GitSemver.Releasing.Planning;
using GitSemver.Text.Diagnostics;

namespace GitSemver.Releasing.Publishing;

/// <summary>A release's commit, before it is made.</summary>
/// <param name="Parent">HEAD.</param>
/// <param name="Files">The new content of each file that changes, by its path.</param>
/// <param name="Message">Its message.</param>
/// <param name="IsNamed">Whether a person chose a version.</param>
internal sealed record PlannedCommit(Commit Parent, Dictionary<string, byte[]> Files, string Message, bool IsNamed);

/// <summary>Makes a release's commit, here or on a remote's branch.</summary>
internal sealed class Proposer(IRepository repository, CommitWriter writer, Host host)
{
    public void CommitHere(PlannedCommit commit) =>
        writer.CheckOut(Write(writer.WriteTree(commit.Parent.Id, commit.Files), commit.Parent, commit.Message));

    /// <summary>False where the branch has the same proposal already.</summary>
    public bool Push(PlannedCommit commit, OpenProposal open, Remote remote)
    {
        var tree = writer.WriteTree(commit.Parent.Id, commit.Files);
        if (open.Tip is { Parents: [var parent] } tip && parent == commit.Parent && writer.TreeOf(tip.Id) == tree)
        {
            return false;
        }

        var message = commit.IsNamed ? commit.Message : $"{commit.Message}\n{OpenProposal.TrailerFor(tree)}\n";
        var result = remote.Replace(Ref.Heads + open.Branch, Write(tree, commit.Parent, message), open.Tip?.Id);
        if (result.Reason is not null)
        {
            throw GitSemverException.Refused(
                $"Could not push {open.Branch} to {remote.Name}. If another job has just done so, run this again. "
                    + $"Git said:\n{result.Reason}"
            );
        }

        foreach (var remark in result.Remarks)
        {
            host.Report(new Diagnostic(Severity.Note, remark));
        }

        return true;
    }

    private ObjectId Write(string tree, Commit parent, string message)
    {
        var author = new Identity(repository, host).On(parent.Id, "author");
        var isSigned = ConfigFile.IsTrue(repository.Config("commit.gpgSign"));
        return writer.WriteCommit(tree, parent.Id, message, author, isSigned);
    }
}

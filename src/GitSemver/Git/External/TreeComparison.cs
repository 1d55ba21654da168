using System.Text;

namespace GitSemver.Git.External;

/// <summary>Compares many commits with their parents in one run of <c>git diff-tree</c>.</summary>
internal static class TreeComparison
{
    public static bool[] Differ(GitCommand git, IReadOnlyList<CommitAndParent> steps, IEnumerable<string> pathspecs)
    {
        // diff-tree names each commit that differs, and echoes any other line. An echo costs a write, so one comes only
        // before a merge's later steps, and the answers go by the number of echoes so far.
        var input = new StringBuilder();
        HashSet<ObjectId> asked = [];
        List<(int Echoes, string Id)> requests = [];
        var echoes = 0;
        foreach (var step in steps)
        {
            if (!asked.Add(step.Commit))
            {
                input.Append(".\n");
                echoes++;
            }

            var id = step.Commit.ToString();
            requests.Add((echoes, id));
            input.Append(id).Append(step.Parent is { } parent ? $" {parent}\n" : "\n");
        }

        var result = git.ReadFiles(
            [
                "diff-tree",
                "--stdin",
                "--root",
                "-r",
                "-s",
                "--no-renames",
                "--ignore-submodules=none",
                "--",
                .. pathspecs,
            ],
            $"{input}.\n"
        );
        var answers = Array.ConvertAll(result.Output.Split(".\n"), part => part.Split('\n').ToHashSet());
        return answers.Length == echoes + 2
            ? [.. requests.Select(request => answers[request.Echoes].Contains(request.Id))]
            : throw result.Failure();
    }
}

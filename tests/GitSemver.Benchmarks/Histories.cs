using System.Text;

namespace GitSemver.Benchmarks;

internal static class Histories
{
    /// <summary>
    /// A main branch on which every tenth commit merges a side commit, and the tags are evenly spread. Packed, as after
    /// a clone.
    /// </summary>
    /// <param name="folder">An empty folder.</param>
    /// <param name="commits">How many in all.</param>
    /// <param name="tags">How many annotated version tags.</param>
    /// <param name="height">How many commits follow the last tag. A multiple of ten.</param>
    /// <param name="hasFiles">Whether each commit changes a file in one of ten folders, p0 to p9.</param>
    public static Repo Make(string folder, int commits, int tags, int height, bool hasFiles = false)
    {
        var stream = new StringBuilder();
        for (var mark = 1; mark <= commits; mark++)
        {
            var (isSide, isMerge) = (mark % 10 == 8, mark % 10 == 0);
            var message = $"fix: change number {mark}\n";
            stream
                .Append($"commit refs/heads/{(isSide ? "side" : "main")}\nmark :{mark}\n")
                .Append($"committer B <b@example.invalid> {1_500_000_000 + (mark * 60)} +0000\n")
                .Append($"data {message.Length}\n{message}")
                .Append(isSide ? $"from :{mark - 1}\n" : "")
                .Append(isMerge ? $"merge :{mark - 2}\n" : "");
            if (hasFiles)
            {
                stream.Append($"M 644 inline p{mark / 7 % 10}/file{mark % 20}\ndata {message.Length}\n{message}");
            }
        }

        for (var tag = 1; tag <= tags; tag++)
        {
            stream.Append(
                $"tag v1.{tag / 100}.{tag % 100}\nfrom :{(long)(commits - height) * tag / tags}\ntagger B "
                    + "<b@example.invalid> 1500000000 +0000\ndata 0\n"
            );
        }

        return Repo.Init(folder).Import(stream.ToString()).Do("branch -D side").Do("pack-refs --all");
    }

    /// <summary>
    /// 20,000 commits that each change one project. Each project references up to three others, and one commit in fifty
    /// changes which. The last tags are from 10 to 5,000 commits old.
    /// </summary>
    public static Repo Monorepo(string folder, int projects)
    {
        const int Commits = 20_000;
        var random = new Random(1);
        var stream = new StringBuilder();
        static string File(string path, string text) => $"M 644 inline {path}\ndata {text.Length}\n{text}\n";
        string Project(int number)
        {
            var references = Enumerable
                .Range(0, Math.Min(number, 3))
                .Select(_ => random.Next(Math.Min(number, 30)))
                .Select(other => $"<ProjectReference Include=\"..\\P{other}\\P{other}.csproj\" />");
            return File(
                $"src/P{number}/P{number}.csproj",
                $"<Project Sdk=\"Microsoft.NET.Sdk\"><ItemGroup>{string.Concat(references)}</ItemGroup></Project>"
            );
        }

        for (var mark = 1; mark <= Commits; mark++)
        {
            stream.Append(
                $"commit refs/heads/main\nmark :{mark}\ncommitter B <b@example.invalid> {1_500_000_000 + (mark * 60)} "
                    + "+0000\ndata 6\nfix: a\n"
            );
            foreach (var number in Enumerable.Range(0, mark == 1 ? projects : 0))
            {
                stream
                    .Append(Project(number))
                    .Append(
                        File(
                            $"src/P{number}/version.yml",
                            $"tag-prefix: P{number}/v\npaths: [.]\nfollow-references: true\n"
                        )
                    );
            }

            var changed = random.Next(projects);
            stream.Append(mark % 50 == 0 ? Project(changed) : File($"src/P{changed}/File{mark % 7}.cs", $"// {mark}"));
        }

        foreach (var number in Enumerable.Range(0, projects))
        {
            var age = 10 + (4990 * (number * 37 % projects) / (projects - 1));
            stream.Append(
                $"reset refs/tags/P{number}/v1.0.0\nfrom :{Commits - age - 5000}\nreset "
                    + $"refs/tags/P{number}/v1.1.0\nfrom :{Commits - age}\n"
            );
        }

        return Repo.Init(folder).Import(stream.ToString()).Do("repack -adq").Do("pack-refs --all");
    }
}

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
                .Append(
                    $"commit refs/heads/{(isSide ? "side" : "main")}\nmark :{mark}\ncommitter B "
                        + $"<b@example.invalid> {1_500_000_000 + (mark * 60)} +0000\ndata "
                        + $"{message.Length}\n{message}"
                )
                .Append(
                    isSide ? $"from :{mark - 1}\n"
                    : isMerge ? $"merge :{mark - 2}\n"
                    : ""
                )
                .Append(
                    hasFiles ? $"M 644 inline p{mark / 7 % 10}/file{mark % 20}\ndata {message.Length}\n{message}" : ""
                );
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
}

using GitSemver.Auditing;

namespace GitSemver.Cli.Output;

/// <summary>Draws commits in lanes, one row for each and a row wherever lanes part or join.</summary>
internal static class GraphDrawing
{
    /// <param name="commits">Each before its parents.</param>
    /// <returns>The rows; those that only connect have no commit.</returns>
    public static List<(string Drawing, LogEntry? Commit)> Rows(IEnumerable<LogEntry> commits)
    {
        List<(string Drawing, LogEntry? Commit)> rows = [];

        // The id that each lane is waiting for.
        List<string?> lanes = [];
        foreach (var commit in commits)
        {
            var lane = lanes.Contains(commit.Sha) ? lanes.IndexOf(commit.Sha) : Occupy(lanes, commit.Sha, from: 0);
            for (var other = lanes.LastIndexOf(commit.Sha); other != lane; other = lanes.LastIndexOf(commit.Sha))
            {
                lanes[other] = null;
                rows.Add((Connect(lanes, lane, other, '/'), null));
            }

            var cells = Cells(lanes);
            cells[2 * lane] = '*';
            rows.Add((new string(cells).TrimEnd(), commit));
            lanes[lane] = commit.Parents is [var first, ..] ? first : null;
            foreach (var parent in commit.Parents.Skip(1))
            {
                var before = lanes.ToList();
                var opened = Occupy(lanes, parent, from: lane + 1);
                rows.Add((Connect(before, lane, opened, '\\'), null));
            }
        }

        return rows;
    }

    private static int Occupy(List<string?> lanes, string commit, int from)
    {
        if (lanes.IndexOf(null, from) < 0)
        {
            lanes.Add(null);
        }

        var free = lanes.IndexOf(null, from);
        lanes[free] = commit;
        return free;
    }

    private static char[] Cells(List<string?> lanes) =>
        string.Concat(lanes.Select(lane => lane is null ? "  " : "| ")).ToCharArray();

    private static string Connect(List<string?> lanes, int left, int right, char slope)
    {
        var level = slope == '/' ? '_' : '-';
        var cells = Cells([.. lanes, null]);
        for (var i = (2 * left) + 1; i < (2 * right) - 1; i++)
        {
            cells[i] = cells[i] == ' ' ? level : cells[i];
        }

        cells[(2 * right) - 1] = slope;
        return new string(cells).TrimEnd();
    }
}

using System.Text;

namespace GitSemver.Tests.Support;

/// <summary>
/// A graph with octopus merges, several roots, and equal and backward dates. Commit
/// N is the branch cN, and parents have lower numbers.
/// </summary>
internal sealed class RandomHistory
{
    private readonly StringBuilder stream = new();
    private readonly HashSet<string> tags = [];
    private readonly Random random;

    public RandomHistory(Random random, int size)
    {
        this.random = random;
        var skew = random.Pick(0, 0, 3, 30, 1000);
        var commitsInASecond = random.Pick(1, 1, 4, size);
        for (var commit = 0; commit < size; commit++)
        {
            var count =
                commit == 0
                    ? 0
                    : random.Next(20) switch
                    {
                        0 => 0,
                        1 => 4,
                        < 8 => 2,
                        _ => 1,
                    };
            Parents.Add([
                .. Enumerable
                    .Range(0, count)
                    .Select(_ => Math.Max(0, commit - 1 - random.Next(random.Pick(1, 3, 12))))
                    .Distinct(),
            ]);
            Reached.Add([commit, .. Parents[commit].SelectMany(parent => Reached[parent])]);
            var time = 1_000_000 + (commit / commitsInASecond) + random.Next(-skew, skew + 1);
            Write(
                $"commit refs/heads/c{commit}\nmark :{commit + 1}\ncommitter T <t@example.invalid> {time} "
                    + $"+0000\ndata <<END\n{commit}\nEND"
            );
            foreach (var (index, parent) in Parents[commit].Index())
            {
                Write($"{(index == 0 ? "from" : "merge")} :{parent + 1}");
            }
        }

        Write($"reset refs/heads/main\nfrom :{size}");
    }

    public List<int[]> Parents { get; } = [];

    /// <summary>For each commit, itself and all its ancestors.</summary>
    public List<HashSet<int>> Reached { get; } = [];

    public IEnumerable<int> Commits => Enumerable.Range(0, Parents.Count);

    /// <summary>A name that is taken stays where it is.</summary>
    public void Tag(int commit, string name)
    {
        if (tags.Add(name))
        {
            Write(
                random.Next(2) == 0
                    ? $"reset refs/tags/{name}\nfrom :{commit + 1}"
                    : $"tag {name}\nfrom :{commit + 1}\ntagger T <t@example.invalid> {random.Next(1, 4)} +0000\ndata 0"
            );
        }
    }

    public override string ToString() => stream.ToString();

    private void Write(string lines) => stream.Append(lines).Append('\n');
}

using System.Buffers.Text;

namespace GitSemver.Git.External;

/// <summary>
/// Reads ahead for a long walk. Asking git for commits one by one costs a round trip each, while <c>git rev-list</c>
/// streams them, on another core, in nearly the order in which a walk wants them.
/// </summary>
/// <param name="git">The command to ask.</param>
/// <param name="missesBeforeStart">
/// How many commits in a row are read on their own before a stream is started from them.
/// </param>
internal sealed class CommitStream(GitCommand git, int missesBeforeStart) : IDisposable
{
    // Each request takes only a few rows, so a walk that goes elsewhere never pays for the whole history.
    private const int RowsForEachRequest = 64;

    private readonly Dictionary<ObjectId, CommitHeader> ahead = [];
    private readonly List<ObjectId> misses = [];
    private GitProcess? process;
    private int timeout = missesBeforeStart;
    private bool hasServed = true;

    /// <summary>Null where the stream has not reached this commit, which must then be read on its own.</summary>
    public CommitHeader? Take(ObjectId id)
    {
        if (ahead.Remove(id, out var known))
        {
            hasServed = true;
            return known;
        }

        var isFresh = misses.Count == timeout;
        if (isFresh)
        {
            Restart(id);
        }

        for (var rows = 0; process is not null && rows < RowsForEachRequest; rows++)
        {
            if (!process.Output.TryReadLine(out var line) || Parse(line, out var rowId) is not { } header)
            {
                // Whether the history or git has ended, the single request will tell.
                break;
            }

            if (rowId == id)
            {
                hasServed |= !isFresh;
                misses.Clear();
                return header;
            }

            ahead[rowId] = header;
        }

        misses.Add(id);
        return null;
    }

    public void Dispose() => process?.Dispose();

    private void Restart(ObjectId id)
    {
        process?.Dispose();
        process = null;

        // Lookups that are no walk, as of every tag in turn, would otherwise start git again and again.
        (timeout, hasServed) = (hasServed ? timeout : timeout * 2, false);

        // The latest misses stand for all the branches that the walk is following.
        process = git.Start([
            "rev-list",
            "--timestamp",
            "--parents",
            .. misses.TakeLast(64).Append(id).Select(tip => tip.ToString()),
            "--",
        ]);
        misses.Clear();
    }

    /// <summary>Reads <c>TIME ID PARENT...</c>.</summary>
    private static CommitHeader? Parse(ReadOnlySpan<byte> line, out ObjectId id)
    {
        id = default;
        if (!Utf8Parser.TryParse(line, out long time, out var digits) || line[digits..] is not [(byte)' ', ..])
        {
            return null;
        }

        var rest = line[digits..];
        var width = rest.Length / rest.Count((byte)' ');
        var parents = new ObjectId[(rest.Length / width) - 1];
        for (var i = 0; i <= parents.Length; i++)
        {
            if (ObjectId.TryParse(rest.Slice((i * width) + 1, width - 1)) is not { } parsed)
            {
                return null;
            }

            (i == 0 ? ref id : ref parents[i - 1]) = parsed;
        }

        return new CommitHeader(time, parents);
    }
}

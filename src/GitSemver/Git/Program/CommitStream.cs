using System.Buffers.Text;

namespace GitSemver.Git.Program;

/// <summary>
/// Reads ahead for a long walk. Asking git for commits one by one costs a round trip each, while <c>git rev-list</c>
/// streams them, on another core, in nearly the order in which a walk wants them.
/// </summary>
internal sealed class CommitStream(GitProgram git) : IDisposable
{
    // A stream starts after this many single requests. Each request then takes only a few rows from it,
    // so a walk that goes elsewhere never pays for the whole history.
    private const int MissesBeforeStart = 32, RowsForEachRequest = 256;

    private readonly Dictionary<ObjectId, CommitHeader> ahead = [];
    private GitProcess? process;
    private int misses;

    /// <summary>Null where the stream has not reached this commit, which must then be read on its own.</summary>
    public CommitHeader? Take(ObjectId id)
    {
        if (ahead.Remove(id, out var known))
        {
            return known;
        }

        if (misses == MissesBeforeStart)
        {
            process?.Dispose();
            process = null;
            process = git.Start(["rev-list", "--timestamp", "--parents", id.ToString(), "--"]);
            misses = 0;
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
                misses = 0;
                return header;
            }

            ahead[rowId] = header;
        }

        misses++;
        return null;
    }

    public void Dispose() => process?.Dispose();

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

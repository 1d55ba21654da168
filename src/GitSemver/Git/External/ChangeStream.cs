using System.Collections.Concurrent;
using System.Text;
using GitSemver.Text;

namespace GitSemver.Git.External;

/// <summary>One long conversation with <c>git diff-tree</c>, which lists the files that commits change.</summary>
internal sealed class ChangeStream(GitCommand git) : IDisposable
{
    private GitProcess? process;
    private Task reading = Task.CompletedTask;

    /// <summary>The answers are taken in on another thread, so that git never waits for their user.</summary>
    public IEnumerable<FileChange[]> Read(IReadOnlyList<CommitAndParent> steps)
    {
        if (!reading.IsCompletedSuccessfully)
        {
            Dispose();
        }

        // Neighbouring commits share their trees, so a small cache serves as well as git's large one, and fills sooner.
        var running = process ??= git.Start([
            "-c",
            "core.deltaBaseCacheLimit=8m",
            "diff-tree",
            "--stdin",
            "--root",
            "--always",
            "-r",
            "--raw",
            "-z",
            "--no-abbrev",
            "--no-renames",
            "--ignore-submodules=none",
        ]);

        var feed = running.Send(RequestsFor(steps), isLast: false);
        var answers = new BlockingCollection<FileChange[]>();
        reading = Task.Factory.StartNew(
            () => Receive(running, steps, answers, feed),
            default,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        return Consume(answers, reading);
    }

    public void Dispose()
    {
        process?.Dispose();
        process = null;
    }

    /// <summary>
    /// In pieces, so that git starts at once. It echoes the last line, and flushes its output with it.
    /// </summary>
    private static IEnumerable<byte[]> RequestsFor(IReadOnlyList<CommitAndParent> steps) =>
        steps
            .Select(step => step.Parent is { } parent ? $"{step.Commit} {parent}\n" : $"{step.Commit}\n")
            .Append(".\n")
            .Chunk(100)
            .Select(lines => Encoding.ASCII.GetBytes(string.Concat(lines)));

    private static IEnumerable<FileChange[]> Consume(BlockingCollection<FileChange[]> answers, Task receiver)
    {
        foreach (var changes in answers.GetConsumingEnumerable())
        {
            yield return changes;
        }

        receiver.GetAwaiter().GetResult();
    }

    private void Receive(
        GitProcess running,
        IReadOnlyList<CommitAndParent> steps,
        BlockingCollection<FileChange[]> answers,
        Thread feed
    )
    {
        try
        {
            foreach (var step in steps)
            {
                answers.Add(ReadStep(running, step));
            }

            running.Output.TryReadLine(out _);
            feed.Join();
        }
        finally
        {
            answers.CompleteAdding();
        }
    }

    /// <summary>Reads the commit's id, and then <c>:MODE MODE ID ID STATUS</c> and a path for each file.</summary>
    private FileChange[] ReadStep(GitProcess running, CommitAndParent step)
    {
        var output = running.Output;
        if (!output.TryReadUntil(0, out var header) || ObjectId.TryParse(header) != step.Commit)
        {
            throw git.Explain(running.Finish([]));
        }

        List<FileChange> changes = [];
        int next;
        while ((next = output.Peek()) == ':' && output.TryReadUntil(0, out var row))
        {
            var width = row[15..].IndexOf((byte)' ');
            var before = StateOf(row.Slice(1, 6), row.Slice(15, width));
            var after = StateOf(row.Slice(8, 6), row.Slice(16 + width, width));
            if (output.TryReadUntil(0, out var path))
            {
                changes.Add(new FileChange(RawText.Decode(path), before, after));
            }
        }

        return next is < 0 or ':' ? throw git.Explain(running.Finish([])) : [.. changes];
    }

    private static FileState StateOf(ReadOnlySpan<byte> octal, ReadOnlySpan<byte> hex)
    {
        var mode = 0;
        foreach (var digit in octal)
        {
            mode = (mode * 8) + (digit - '0');
        }

        return FileState.Of(mode, ObjectId.TryParse(hex) ?? default);
    }
}

using System.ComponentModel;
using System.Diagnostics;
using GitSemver.Hosting;
using GitSemver.Text;
using GitSemver.Text.Templates;

namespace GitSemver.Delivery.Ci;

/// <summary>
/// The variables to hand on, and the ways to do that: standard output, files, and the system's own agent.
/// </summary>
internal sealed record CiJob(
    IReadOnlyList<KeyValuePair<string, string>> Values,
    Host Host,
    string Folder,
    Action<string> Print
)
{
    private const int LockAttempts = 100;
    private static readonly TimeSpan AgentTimeout = TimeSpan.FromMinutes(2);

    public string Version => Values.First(pair => pair.Key == nameof(Variable.Version)).Value;

    /// <summary>The values under their <c>GITSEMVER_</c> names.</summary>
    public IEnumerable<(string Name, string Value)> Exports =>
        Values.Select(pair => (VariableNames.EnvironmentNameOf(pair.Key), pair.Value));

    /// <summary>Whether it is for <c>ci --release</c>, which has two variables more.</summary>
    public bool Releases { get; init; }

    public string FileNamedBy(string variable) =>
        Host.Environment[variable]
        ?? throw GitSemverException.Usage(
            $"{variable} is not set, so there is nowhere to put the variables. "
                + "Pass it on to this step or container, or use `git semver --output env`."
        );

    /// <summary>Replaces a file of our own in the working folder.</summary>
    public void Write(string name, IEnumerable<string> lines) =>
        Replace(Path.Combine(Folder, name), Bytes(lines));

    /// <summary>Writes a release's notes, and returns the file's path.</summary>
    public static string WriteNotes(string file, string notes)
    {
        Replace(file, RawText.Encode(notes));
        return file;
    }

    /// <summary>
    /// Adds to a file that other steps write too: in one write, under a lock, and on a line of its own.
    /// </summary>
    public static void Append(string file, IEnumerable<string> lines) => Guarded(file, () =>
        {
            using var stream = OpenLocked(file);
            var needsBreak =
                stream.CanSeek
                && stream.Length > 0
                && stream.Seek(-1, SeekOrigin.End) >= 0
                && stream.ReadByte() != '\n';
            var length = stream.CanSeek ? stream.Length : 0;
            try
            {
                stream.Write(Bytes(needsBreak ? lines.Prepend("") : lines));
            }
            catch (Exception exception) when (stream.CanSeek && PendingWrite.IsFailure(exception))
            {
                // Half a line would be read as a whole value.
                stream.SetLength(length);
                throw;
            }
        });

    public void RunAgent(string command, string[] arguments, string input = "")
    {
        var path = SearchPath.Find(command, Host.Environment)
            ?? throw GitSemverException.Usage(
                $"{command} is not on PATH, so the variables cannot be handed on. "
                    + "Make it available to this step, or use `git semver --output env`."
            );
        Guarded(path, () =>
        {
            using var agent = Process.Start(
                new ProcessStartInfo(path, arguments) { RedirectStandardInput = true, WorkingDirectory = Folder }
            )!;
            using var stop = Host.Cancellation.Register(() => agent.Kill(entireProcessTree: true));
            agent.StandardInput.Write(input);
            agent.StandardInput.Close();
            if (!agent.WaitForExit(AgentTimeout))
            {
                agent.Kill(entireProcessTree: true);
                agent.WaitForExit();
            }

            Host.Cancellation.ThrowIfCancellationRequested();
            if (agent.ExitCode != 0)
            {
                throw GitSemverException.Usage(
                    $"`{command} {arguments[0]}` ended with exit code {agent.ExitCode}. Fix what it reports above."
                );
            }
        });
    }

    private static void Replace(string file, byte[] content)
    {
        try
        {
            new FileUpdate(file, content).Write();
        }
        catch (GitSemverException failure)
        {
            // As for every other way of handing the variables on.
            throw GitSemverException.Usage(failure.Message);
        }
    }

    private static byte[] Bytes(IEnumerable<string> lines) =>
        RawText.Encode(string.Concat(lines.Select(line => line + "\n")));

    private static FileStream OpenLocked(string file)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return new FileStream(file, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
            }
            catch (IOException) when (attempt < LockAttempts && File.Exists(file))
            {
                Thread.Sleep(100);
            }
        }
    }

    private static void Guarded(string file, Action work)
    {
        try
        {
            work();
        }
        catch (Exception exception) when (PendingWrite.IsFailure(exception) || exception is Win32Exception)
        {
            throw GitSemverException.Usage(
                $"Could not hand the variables to {file}: {exception.Message} Check its path and permissions."
            );
        }
    }
}

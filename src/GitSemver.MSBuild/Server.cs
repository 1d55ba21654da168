using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace GitSemver.MSBuild;

/// <summary>The bundled binary, which runs for the length of one build and answers for each folder once.</summary>
/// <param name="commands">The ways to start it, the quickest first. One may not run here after all.</param>
internal sealed class Server(Queue<ProcessStartInfo> commands) : IDisposable
{
    private readonly Dictionary<string, Answer> answers = [];
    private Process? process;
    private Task<string>? errors;
    private Answer failure = Answer.None("");

    /// <summary>The warnings that this build has shown.</summary>
    public HashSet<string> Shown { get; } = [];

    public bool Knows(string folder) => answers.ContainsKey(folder);

    public Answer Ask(string folder, Func<bool> isCancelled)
    {
        while (!answers.ContainsKey(folder) && commands.Count > 0 && !isCancelled())
        {
            var answer = Exchange(folder, isCancelled);
            if (answer.IsGiven)
            {
                answers[folder] = answer;
            }
            else
            {
                failure = answer;
                commands.Dequeue();
                Dispose();
            }
        }

        return answers.TryGetValue(folder, out var known) ? known : failure;
    }

    /// <summary>The binary ends when its input does, as it also would if MSBuild were killed.</summary>
    public void Dispose()
    {
        try
        {
            process?.StandardInput.Close();
        }
        catch (IOException)
        {
            // It has ended already.
        }

        process?.Dispose();
        process = null;
    }

    private Answer Exchange(string folder, Func<bool> isCancelled)
    {
        try
        {
            process ??= Start();
            Send(process, folder);
            var line = process.StandardOutput.ReadLineAsync();
            while (!line.Wait(100))
            {
                if (isCancelled() && !process.HasExited)
                {
                    process.Kill();
                }
            }

            return Answer.Parse(line.Result)
                ?? Answer.None($"{line.Result} {(errors!.Wait(5000) ? errors.Result : "")}".Trim());
        }
        catch (Win32Exception exception)
        {
            return Answer.None(exception.Message);
        }
    }

    private static void Send(Process process, string folder)
    {
        try
        {
            // As bytes, since the writer has the console's code page.
            var bytes = Encoding.ASCII.GetBytes(Convert.ToBase64String(Encoding.UTF8.GetBytes(folder)) + "\n");
            process.StandardInput.BaseStream.Write(bytes, 0, bytes.Length);
            process.StandardInput.BaseStream.Flush();
        }
        catch (IOException)
        {
            // It has ended, and its output says why.
        }
    }

    private Process Start()
    {
        var started = Process.Start(commands.Peek());
        errors = started.StandardError.ReadToEndAsync();
        return started;
    }
}

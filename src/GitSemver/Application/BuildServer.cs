using System.Text;
using GitSemver.Delivery.Ci;
using GitSemver.Delivery.Variables;
using GitSemver.Hosting;
using GitSemver.Text;
using GitSemver.Text.Diagnostics;
using GitSemver.Text.Templates;

namespace GitSemver.Application;

/// <summary>
/// Answers all the projects of one build for the MSBuild package, which would else start a process for each. A question
/// is a folder on one line. An answer is one line too: the exit code, what <c>--output props</c> prints or else the
/// error, and each warning. All texts are in base64.
/// </summary>
internal static class BuildServer
{
    /// <summary>The task sets it for a project with GitSemverCountCommits.</summary>
    private const string WantsBuildNumber = "GITSEMVER_MSBUILD_COUNTS_COMMITS";

    /// <summary>Answers on the standard streams, until its input ends.</summary>
    public static int Serve()
    {
        WarmUp.Start();
        Run(Console.OpenStandardInput(), Console.OpenStandardOutput());
        return 0;
    }

    private static void Run(Stream input, Stream output)
    {
        List<string> warnings = [];
        var options = new VersionerOptions { OnWarning = warnings.Add };
        void Report(Diagnostic diagnostic) => options.Report(diagnostic, Vocabulary.MSBuild);
        var host = new Host(EnvironmentVariables.OfThisProcess, Report, _ => { }, CancellationToken.None);
        using var versioner = new Versioner(".", options, host with { OwnsProcess = true });
        using var questions = new StreamReader(input);
        while (questions.ReadLine() is { } line)
        {
            var (code, answer) = Answer(versioner, Encoding.UTF8.GetString(Convert.FromBase64String(line)));
            var texts = warnings
                .Select(OneLine)
                .Prepend(answer)
                .Select(text => Convert.ToBase64String(Encoding.UTF8.GetBytes(text)));
            output.Write(Encoding.ASCII.GetBytes($"{code} {string.Join(' ', texts)}\n"));
            warnings.Clear();
        }
    }

    private static (int Code, string Answer) Answer(Versioner versioner, string folder)
    {
        try
        {
            var variables = versioner.Versions.GetOf(folder);
            (string, string)[] requested = EnvironmentVariables.OfThisProcess[WantsBuildNumber] is null
                ? []
                : [(nameof(Variable.BuildNumber), variables.ValueOf(Variable.BuildNumber))];
            return (0, MsBuildProps.Of(variables, [("PackageVersion", variables.PackageVersion), .. requested]));
        }
        catch (Exception exception) when (exception is GitSemverException or IOException or UnauthorizedAccessException)
        {
            return (
                (int)((exception as GitSemverException)?.Kind ?? FailureKind.Repository),
                OneLine(Vocabulary.MSBuild.Reword(exception.Message))
            );
        }
    }

    /// <summary>MSBuild prints it as it is, perhaps to a CI system's log.</summary>
    private static string OneLine(string message)
    {
        var line = string.Join(' ', message.Split('\n', StringSplitOptions.TrimEntries).Select(RawText.Printable));
        return CiSystem.IsRunning(EnvironmentVariables.OfThisProcess) ? LogCommands.Defuse(line) : line;
    }
}

using System.Diagnostics;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;

namespace GitSemver.MSBuild;

/// <summary>
/// Asks the bundled binary for a project's variables, which one process answers for a whole build.
/// </summary>
public sealed class ReadVersion : Microsoft.Build.Utilities.Task, ICancelableTask
{
    private static readonly string[] Landmarks = [".git", ".git_archival.txt"];

    private volatile bool isCancelled;

    /// <summary>The portable binary, which runs on .NET 8 and later.</summary>
    [Required]
    public string Program { get; set; } = "";

    /// <summary>Where the native binary is, if the package has one for this platform.</summary>
    public string NativeProgram { get; set; } = "";

    /// <summary>Where the ReadyToRun binary is, if the package has one for this platform.</summary>
    public string PrecompiledProgram { get; set; } = "";

    /// <summary>The project's folder.</summary>
    [Required]
    public string Folder { get; set; } = "";

    /// <summary>The dotnet command; empty for the one on PATH.</summary>
    public string Host { get; set; } = "";

    /// <summary>The branch whose rules apply; empty to find it.</summary>
    public string Branch { get; set; } = "";

    /// <summary>A version to give in place of the repository's; empty for none.</summary>
    public string Override { get; set; } = "";

    /// <summary>Text in place of the metadata setting; empty for none.</summary>
    public string Metadata { get; set; } = "";

    /// <summary>Whether BuildNumber is wanted too, which takes a walk of the whole history.</summary>
    public bool CountsCommits { get; set; }

    /// <summary>Whether the binary's warnings are left out, as for a project with a version of its own.</summary>
    public bool IsQuiet { get; set; }

    /// <summary>One item, with each variable as metadata.</summary>
    [Output]
    public ITaskItem? Variables { get; private set; }

    /// <summary>Why the variables are those of 0.0.0-unknown; empty where they are real.</summary>
    [Output]
    public string WhyUnknown { get; private set; } = "";

    /// <inheritdoc/>
    public void Cancel() => isCancelled = true;

    /// <inheritdoc/>
    public override bool Execute()
    {
        var folder = DecidingFolder() ?? Folder;
        var answer = AnswerFor(folder);
        switch (answer.ExitCode)
        {
            case Answer.Done:
                Variables = VariableItem.FromProps(answer.Text);
                return true;
            case Answer.NoVersion:
                Variables = VariableItem.Unknown();
                WhyUnknown = RepositoryOf(folder) is { } repository
                    ? $"{answer.Text} The repository is {repository}."
                    : answer.Text;
                return true;
            case Answer.WrongSettings
                when Regex.Match(answer.Text, @"^(.+?):([0-9]{1,9}): (.*)$") is { Success: true, Groups: var place }:
                var line = int.Parse(place[2].Value, System.Globalization.CultureInfo.InvariantCulture);
                return Fail("GSV002", place[3].Value, Path.GetFullPath(Path.Combine(folder, place[1].Value)), line);
            case Answer.WrongSettings:
                return Fail("GSV002", answer.Text);
            default:
                return Fail(
                    "GSV005",
                    "GitSemver could not run. It needs the .NET 8 runtime or a later one; "
                        + $"install that, or set GitSemverSkip. {answer.Text}"
                );
        }
    }

    /// <summary>It may be a submodule, which a fetch in the outer repository does not deepen.</summary>
    private static string? RepositoryOf(string folder)
    {
        for (var above = new DirectoryInfo(folder); above is not null; above = above.Parent)
        {
            if (Contains(above, ".git"))
            {
                return above.FullName;
            }
        }

        return null;
    }

    private static bool Contains(DirectoryInfo folder, string name) =>
        File.Exists(Path.Combine(folder.FullName, name)) || Directory.Exists(Path.Combine(folder.FullName, name));

    /// <summary>In any letter case. A folder that cannot be listed is left for the binary to judge.</summary>
    private static bool ContainsSettings(DirectoryInfo folder)
    {
        try
        {
            return folder
                .EnumerateFiles()
                .Any(file => file.Name.StartsWith("version.y", StringComparison.OrdinalIgnoreCase));
        }
        catch (UnauthorizedAccessException)
        {
            return true;
        }
    }

    private bool Fail(string code, string message, string? file = null, int line = 0)
    {
        Log.LogError(null, code, null, file, line, 0, 0, 0, "{0}", message);
        return false;
    }

    /// <summary>
    /// The nearest folder that may have another version than its parent; null outside any repository.
    /// </summary>
    private string? DecidingFolder()
    {
        for (var folder = new DirectoryInfo(Folder); folder is not null; folder = folder.Parent)
        {
            // A link may lead into another repository.
            if (
                folder.Attributes.HasFlag(FileAttributes.ReparsePoint)
                || Landmarks.Any(name => Contains(folder, name))
                || ContainsSettings(folder)
            )
            {
                return folder.FullName;
            }
        }

        return null;
    }

    private Answer AnswerFor(string folder)
    {
        var server = ServerOfThisBuild();
        lock (server)
        {
            if (!server.Knows(folder))
            {
                Log.LogMessage(MessageImportance.Normal, "GitSemver: working out the version of {0}", folder);
            }

            var answer = server.Ask(folder, () => isCancelled);
            foreach (var warning in answer.Warnings.Where(warning => !IsQuiet && server.Shown.Add(folder + warning)))
            {
                Log.LogWarning(null, "GSV003", null, null, 0, 0, 0, 0, "{0}", warning);
            }

            return answer;
        }
    }

    // Kept for one build only, at whose end MSBuild disposes of it. A static field would outlive the build in a reused
    // node, and miss a new tag. The type is in the key because a build may load several copies of this assembly.
    private Server ServerOfThisBuild()
    {
        var key = (typeof(Server), Program, Branch, Override, Metadata, CountsCommits);
        if (BuildEngine4.GetRegisteredTaskObject(key, RegisteredTaskObjectLifetime.Build) is Server running)
        {
            return running;
        }

        var server = new Server(new Queue<ProcessStartInfo>(Commands()));
        BuildEngine4.RegisterTaskObject(key, server, RegisteredTaskObjectLifetime.Build, allowEarlyCollection: false);
        return server;
    }

    // The native binary may not run here after all, as on an older C library or a disk that allows no binaries.
    private IEnumerable<ProcessStartInfo> Commands()
    {
        if (File.Exists(NativeProgram))
        {
            yield return Command(Path.GetFullPath(NativeProgram), "");
        }

        // The ReadyToRun binary needs the .NET that it was compiled for, or a later one.
        foreach (var assembly in File.Exists(PrecompiledProgram) ? [PrecompiledProgram, Program] : new[] { Program })
        {
            yield return Command(Host.Length > 0 ? Host : "dotnet", $"\"{Path.GetFullPath(assembly)}\" ");
        }
    }

    private ProcessStartInfo Command(string file, string arguments)
    {
        var info = new ProcessStartInfo(file, arguments + "--serve-msbuild")
        {
            WorkingDirectory = Folder,
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // Between requests .NET would compile again all that ran 30 times, on cores that the build needs. In hex.
        info.Environment["DOTNET_TC_CallCountThreshold"] = "1000";

        // Users' text goes through the environment, since this framework has no list of arguments.
        (string Name, string Value)[] variables =
        [
            ("GITSEMVER_BRANCH", Branch),
            ("GITSEMVER_OVERRIDE", Override),
            ("GITSEMVER_METADATA", Metadata),
            ("GITSEMVER_MSBUILD_COUNTS_COMMITS", CountsCommits ? "true" : ""),
        ];
        foreach (var (name, value) in variables.Where(variable => variable.Value.Length > 0))
        {
            info.Environment[name] = value;
        }

        return info;
    }
}

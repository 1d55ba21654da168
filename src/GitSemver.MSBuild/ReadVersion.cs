using System.ComponentModel;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;

namespace GitSemver.MSBuild;

/// <summary>
/// Asks the bundled binary for a project's variables, once for all the projects that share a repository and settings.
/// </summary>
public sealed class ReadVersion : Microsoft.Build.Utilities.Task, ICancelableTask
{
    private static readonly string[] Landmarks = [".git", "version.yml", "version.yaml", ".git_archival.txt"];

    private volatile bool isCancelled;

    /// <summary>The path of git-semver.dll.</summary>
    [Required]
    public string Program { get; set; } = "";

    /// <summary>Where the native binary is, if the package has one for this platform.</summary>
    public string NativeProgram { get; set; } = "";

    /// <summary>The project's folder.</summary>
    [Required]
    public string Folder { get; set; } = "";

    /// <summary>The dotnet command; empty for the one on PATH.</summary>
    public string Host { get; set; } = "";

    /// <summary>The branch whose rules apply; empty to find it.</summary>
    public string Branch { get; set; } = "";

    /// <summary>A version to give in place of the repository's; empty for none.</summary>
    public string Override { get; set; } = "";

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
        var folder = DecidingFolder();
        var answer = AnswerFor(folder);
        switch (answer.ExitCode)
        {
            case Answer.Done:
                Variables = VariableItem.FromProps(answer.Output);
                return true;
            case Answer.NoVersion:
                Variables = VariableItem.Unknown();
                WhyUnknown =
                    $"{answer.Error} In MSBuild, the property GitSemverOverride stands for --override, "
                    + "and `git semver --fetch` before the build for --fetch.";
                return true;
            case Answer.WrongSettings
                when Regex.Match(answer.Error, @"^(.+?):([0-9]{1,9}): (.*)$") is { Success: true, Groups: var place }:
                var line = int.Parse(place[2].Value, System.Globalization.CultureInfo.InvariantCulture);
                return Fail(
                    "GSV002",
                    place[3].Value,
                    Path.GetFullPath(Path.Combine(folder ?? Folder, place[1].Value)),
                    line
                );
            case Answer.WrongSettings:
                return Fail("GSV002", answer.Error);
            default:
                return Fail(
                    "GSV005",
                    "GitSemver could not run. It needs the .NET 10 runtime or a later one; "
                        + $"install that, or set GitSemverSkip. {answer.Error}"
                );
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
                || Landmarks
                    .Select(name => Path.Combine(folder.FullName, name))
                    .Any(path => File.Exists(path) || Directory.Exists(path))
            )
            {
                return folder.FullName;
            }
        }

        return null;
    }

    // Kept for one build only: a static field would outlive it in a reused node, and miss a new tag.
    // As strings, because another copy of this assembly may be the one that reads them.
    private Answer AnswerFor(string? folder)
    {
        var key = string.Join("\n", Program, folder, Branch, Override);
        if (BuildEngine4.GetRegisteredTaskObject(key, RegisteredTaskObjectLifetime.Build) is string[] known)
        {
            return Answer.FromStrings(known);
        }

        Log.LogMessage(MessageImportance.Normal, "GitSemver: working out the version of {0}", folder ?? Folder);
        var answer = Run(folder ?? Folder);
        BuildEngine4.RegisterTaskObject(
            key,
            answer.ToStrings(),
            RegisteredTaskObjectLifetime.Build,
            allowEarlyCollection: false
        );
        foreach (var warning in answer.Warnings)
        {
            Log.LogWarning(null, "GSV003", null, null, 0, 0, 0, 0, "{0}", warning);
        }

        return answer;
    }

    // The native binary may not run here after all, as on an older C library or a disk that allows no programs.
    private Answer Run(string folder)
    {
        if (File.Exists(NativeProgram))
        {
            var answer = Run(Path.GetFullPath(NativeProgram), null, folder);
            if (answer.IsGiven || isCancelled)
            {
                return answer;
            }
        }

        return Run(Host.Length > 0 ? Host : "dotnet", Program, folder);
    }

    private Answer Run(string program, string? assembly, string folder)
    {
        try
        {
            return Answer.Ask(program, assembly, folder, Branch, Override, () => isCancelled);
        }
        catch (Win32Exception exception)
        {
            return new Answer(-1, "", exception.Message);
        }
    }
}

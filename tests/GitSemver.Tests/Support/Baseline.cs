using System.Text;
using System.Text.RegularExpressions;

namespace GitSemver.Tests.Support;

/// <summary>Another build of the tool, such as the last release, that every command must agree with.</summary>
/// <remarks>
/// The baseline runs first, and what it wrote in the test's folder is undone, in the remotes too. So both builds see
/// the same paths, and their messages can be compared as they are.
/// </remarks>
internal sealed partial class Baseline(string program)
{
    // A tag's own id and date come from the clock, so they are left out.
    private const string RefFormat =
        "%(refname) %(if)%(*objectname)%(then)%(*objectname) %(taggername) %(taggeremail)%0a%(contents)"
        + "%(else)%(objectname)%(end)";

    /// <summary>The program that GITSEMVER_TEST_BASELINE names, if it names one.</summary>
    public static Baseline? Named { get; } =
        Environment.GetEnvironmentVariable("GITSEMVER_TEST_BASELINE") is { Length: > 0 } path
            ? new Baseline(Checkout.PathOf(path))
            : null;

    /// <summary>Fails unless both builds print, exit and write alike.</summary>
    /// <param name="command">The command, whose arguments are the tool's own.</param>
    /// <param name="run">Runs it with the build under test.</param>
    public Outcome Compare(Command command, Func<Outcome> run)
    {
        var before = new FolderSnapshot(Scratch.RootOf(command.Folder));
        var expected = Describe((command with { Program = program }).Run(), before);
        before.Restore();

        var outcome = run();
        var actual = Describe(outcome, before);
        if (actual != expected)
        {
            Assert.Fail(
                $"`git semver {string.Join(' ', command.Arguments)}` differs from the baseline.\n"
                    + $"======== baseline\n{expected}======== this build\n{actual}"
            );
        }

        return outcome;
    }

    private static string Describe(Outcome outcome, FolderSnapshot before)
    {
        List<string> parts =
        [
            $"exit code {outcome.Code}",
            $"standard output\n{AsText(outcome.Bytes)}",
            $"standard error\n{outcome.Errors}",
            .. DescribeChanges(before.ChangedFiles()),
        ];
        var text = string.Concat(parts.Select(part => $"-- {part}\n"));
        return OwnVersion().Replace(RandomName().Replace(text, "RANDOM"), "OWN-VERSION");
    }

    private static IEnumerable<string> DescribeChanges(List<string> files)
    {
        var workingFiles = files.Where(file => GitFolderOf(file) is null);
        foreach (var file in workingFiles.OrderBy(file => RandomName().Replace(file, ""), StringComparer.Ordinal))
        {
            yield return File.Exists(file) ? $"wrote {file}\n{AsText(File.ReadAllBytes(file))}" : $"deleted {file}";
        }

        foreach (var gitFolder in files.Where(IsRef).Select(GitFolderOf).OfType<string>().Distinct())
        {
            var refs = new Command("git", gitFolder, "--git-dir=.", "for-each-ref", $"--format={RefFormat}").Run();
            yield return $"refs of {gitFolder}\n{Signature().Replace(AsText(refs.Bytes), "SIGNATURE")}";
        }
    }

    private static bool IsRef(string file) =>
        file.Split(Path.DirectorySeparatorChar).Any(name => name is "refs" or "packed-refs" or "reftable");

    private static string? GitFolderOf(string file)
    {
        for (var folder = Path.GetDirectoryName(file); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            if (File.Exists(Path.Combine(folder, "HEAD")) && Directory.Exists(Path.Combine(folder, "objects")))
            {
                return folder;
            }
        }

        return null;
    }

    // Decoding would make all invalid bytes look the same.
    private static string AsText(byte[] bytes) =>
        System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : Encoding.Latin1.GetString(bytes);

    /// <summary>The GUID in the name of a temporary file.</summary>
    [GeneratedRegex(@"\b[0-9a-f]{32}\b")]
    private static partial Regex RandomName();

    /// <summary>The tool's own version, where it advises a reference to its package.</summary>
    [GeneratedRegex("""(?<=GitSemver\.MSBuild( |" Version="))\d[\w.-]*\w""")]
    private static partial Regex OwnVersion();

    [GeneratedRegex(@"-----BEGIN \w+ SIGNATURE-----.*?-----END \w+ SIGNATURE-----", RegexOptions.Singleline)]
    private static partial Regex Signature();
}

using GitSemver.Hosting;

namespace GitSemver.Tests.Support;

/// <summary>For tests that ask Python's <c>packaging</c> library.</summary>
public sealed class PythonFactAttribute : FactAttribute
{
    public PythonFactAttribute() => Skip = Python is null ? "Needs python3 with the packaging library." : null;

    /// <summary>The one on PATH may not see what the system's package manager installed.</summary>
    public static string? Python { get; } =
        new[] { SearchPath.Find("python3", EnvironmentVariables.OfThisProcess), "/usr/bin/python3" }.FirstOrDefault(
            python => File.Exists(python) && new Command(python, ".", "-c", "import packaging.version").Run().Code == 0
        );
}

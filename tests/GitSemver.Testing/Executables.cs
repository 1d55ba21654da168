using System.Text;

namespace GitSemver.Testing;

/// <summary>Makes the files that a test will run.</summary>
/// <remarks>
/// Linux refuses to run a file that is open for writing ("Text file busy"), and each process that another test starts
/// holds this one's open files for a moment. So a child process does the writing.
/// </remarks>
public static class Executables
{
    public static Repo WriteScript(this Repo repo, string file, string script)
    {
        Write(repo.PathOf(file), Encoding.UTF8.GetBytes($"#!/bin/sh\n{script}\n"));
        return repo;
    }

    public static void Copy(string from, string to) => Write(to, File.ReadAllBytes(from));

    private static void Write(string path, byte[] content)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName;
        if (OperatingSystem.IsWindows())
        {
            File.WriteAllBytes(path, content);
            return;
        }

        var writer = new Command("sh", folder, "-c", "cat >\"$0\" && chmod u+x \"$0\"", path) { Input = content };
        writer.Run().OrThrow();
    }
}

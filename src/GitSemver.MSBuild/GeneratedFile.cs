namespace GitSemver.MSBuild;

internal static class GeneratedFile
{
    /// <summary>A file that would not change keeps its date, so that nothing is built again.</summary>
    public static void Write(string path, string text)
    {
        if (!File.Exists(path) || File.ReadAllText(path) != text)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllText(path, text);
        }
    }
}

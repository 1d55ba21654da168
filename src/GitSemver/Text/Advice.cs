namespace GitSemver.Text;

/// <summary>The commands that messages quote.</summary>
internal static class Advice
{
    private const string Program = "git semver ";

    /// <summary>The same message, where each quoted command for one project is run in that project's folder.</summary>
    /// <param name="folder">From the working folder.</param>
    /// <param name="message">It quotes commands between backticks.</param>
    public static string In(string folder, string message)
    {
        string Moved(string part) =>
            part.StartsWith(Program, StringComparison.Ordinal) && !part.Contains(" --all", StringComparison.Ordinal)
                ? part.Insert(Program.Length, $"-C {Wording.QuoteForShell(folder.Replace('\\', '/'))} ")
                : part;

        return folder == "." ? message : string.Join('`', message.Split('`').Select(Moved));
    }
}

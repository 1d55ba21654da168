using GitSemver.Text;

namespace GitSemver.Settings;

/// <summary>Tells our version.yml from a workflow or any other tool's file of that name.</summary>
internal static class SettingsOwner
{
    public static bool HasOnlyOtherKeys(byte[] content) => !HasOurKey(content) && LinesOf(content).Count > 0;

    /// <summary>Only the outermost keys count, since a workflow has <c>paths</c> too, further in.</summary>
    public static bool HasOurKey(byte[] content)
    {
        static int IndentOf(string line) => line.Length - line.TrimStart().Length;
        static bool IsOurs(string key) => SettingKey.All.Any(other => SettingKey.AreAlike(other.Name, key));
        var lines = LinesOf(content);
        if (lines.Count > 0 && lines[0].TrimStart().StartsWith('{'))
        {
            try
            {
                return YamlValues.Read(string.Join('\n', lines)).Exists(value => IsOurs(value.Key[0]));
            }
            catch (SyntaxException)
            {
                // It is judged by its lines, as any other broken file is.
            }
        }

        return lines.Exists(line =>
            IndentOf(line) <= IndentOf(lines[0]) && IsOurs(line.Split(':')[0].Trim(' ', '\t', '{', '"', '\''))
        );
    }

    /// <summary>Those that hold more than a comment or a document's mark.</summary>
    private static List<string> LinesOf(byte[] content) =>
        [
            .. TextFile
                .Decode(content)
                .Text.Split('\n', '\r')
                .Select(line => line.StartsWith("---", StringComparison.Ordinal) ? line[3..] : line)
                .Where(line => line.Trim() is [not ('#' or '%'), ..] and not "..."),
        ];
}

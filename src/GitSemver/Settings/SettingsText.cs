using System.Text;

namespace GitSemver.Settings;

/// <summary>Writes settings as the YAML that would give them.</summary>
internal static class SettingsText
{
    public static string Line(SettingKey key, VersionSettings settings) => $"{key.Name}: {Value(key.Show(settings))}";

    private static string Value(object? value) =>
        value switch
        {
            bool flag => flag ? "true" : "false",
            string text => Scalar(text, isInList: false),
            IEnumerable<string> list => $"[{string.Join(", ", list.Select(text => Scalar(text, isInList: true)))}]",
            IEnumerable<KeyValuePair<string, string>> map => $"{{{string.Join(", ", map.Select(Pair))}}}",
            _ => "null",
        };

    private static string Pair(KeyValuePair<string, string> pair) =>
        $"{Scalar(pair.Key, isInList: true)}: {Scalar(pair.Value, isInList: true)}";

    private static string Scalar(string text, bool isInList)
    {
        if (
            text is [not ('{' or '*' or '-' or '}'), ..] and not ("null" or "Null" or "NULL")
            && text.All(c =>
                char.IsAsciiLetterOrDigit(c) || c is '.' or '-' or '_' or '/' or '*' || (!isInList && c is '{' or '}')
            )
        )
        {
            return text;
        }

        var quoted = new StringBuilder("\"");
        foreach (var c in text)
        {
            quoted.Append(
                c switch
                {
                    '"' or '\\' => $"\\{c}",
                    _ when char.IsControl(c) => $"\\u{(int)c:x4}",
                    _ => c.ToString(),
                }
            );
        }

        return quoted.Append('"').ToString();
    }
}

using GitSemver.Cli.Output;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Cli.Commands;

internal static class ConfigCommand
{
    public static Command Create(SharedOptions shared) =>
        shared
            .Command("config", "Print the settings in force, and where each came from.", shared.TextOrJson)
            .Runs(parsed =>
            {
                var wantsJson = shared.WantsJson(parsed);
                using var versioner = shared.Open(parsed);
                var settings = versioner.Working.ReadSettings();
                shared.Terminal.Print(
                    wantsJson
                        ? [Json.Write(AsJson(settings))]
                        : SettingKey.All.Select(key =>
                            RawText.Printable($"{SettingsText.Line(key, settings),-40} # {SourceOf(key, settings)}")
                        )
                );
                return Handler.Done;
            });

    public static Json AsJson(VersionSettings settings)
    {
        var json = new Json();
        foreach (var key in SettingKey.All)
        {
            json[key.Name] = new Json { ["Value"] = ValueOf(key, settings), ["Source"] = SourceOf(key, settings) };
        }

        return json;
    }

    private static object? ValueOf(SettingKey key, VersionSettings settings)
    {
        if (key.Show(settings) is not IEnumerable<KeyValuePair<string, string>> map)
        {
            return key.Show(settings);
        }

        var json = new Json();
        foreach (var (name, value) in map)
        {
            json[name] = value;
        }

        return json;
    }

    private static string SourceOf(SettingKey key, VersionSettings settings) =>
        settings.Sources.GetValueOrDefault(key.Name, "default");
}

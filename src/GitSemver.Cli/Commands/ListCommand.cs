using GitSemver.Cli.Output;

namespace GitSemver.Cli.Commands;

internal static class ListCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command("list", "Print the tagged versions, lowest first.", shared.TextOrJson);
        var text = command.Optional("RANGE", "Print only the versions in this range.");
        var options = new RangeOptions(command);
        return command.Runs(parsed =>
        {
            var wantsJson = shared.WantsJson(parsed);
            var range = parsed.GetValue(text) is { } given ? options.Parse(parsed, given) : null;
            using var versioner = shared.Open(parsed);
            var tags = options.Select(parsed, range, versioner.Inspect.ListTags(), tag => tag.Version);
            shared.Terminal.Print(
                wantsJson
                    ?
                    [
                        Json.Write(
                            tags.Select(tag => new Json
                            {
                                ["Version"] = tag.Version,
                                ["Tag"] = tag.Name,
                                ["Sha"] = tag.Sha,
                            })
                        ),
                    ]
                    : tags.Select(tag => tag.Version.ToString()).Distinct()
            );
            return tags.Count == 0 && range is not null ? Handler.No : Handler.Done;
        });
    }
}

using GitSemver.Auditing;
using GitSemver.Cli.Output;
using GitSemver.Text;

namespace GitSemver.Cli.Commands;

internal static class LogCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command(
            "log",
            "Draw the recent history, each commit with its version.",
            shared.TextOrJson
        );
        var revision = command.Optional("REV", "The newest commit; HEAD by default.");
        var count = command.With(
            new Option<int?>("-n", "--max-count") { HelpName = "N", Description = "How many commits; 20 by default." }
        );
        return command.Runs(parsed =>
        {
            var wantsJson = shared.WantsJson(parsed);
            var most = parsed.GetValue(count) ?? 20;
            if (most < 0)
            {
                throw GitSemverException.Usage("-n cannot be negative. Give the number of commits to show.");
            }

            using var versioner = shared.Open(parsed);
            var entries = versioner.Inspect.Log(parsed.GetValue(revision), most);
            var screen = shared.Terminal.Screen;
            shared.Terminal.Print(wantsJson ? [Json.Write(entries.Select(AsJson))] : AsText(entries, screen));
            return Handler.Done;
        });
    }

    private static IEnumerable<string> AsText(List<LogEntry> entries, Screen screen)
    {
        var rows = GraphDrawing.Rows(entries);
        var graphWidth = rows.Select(row => row.Drawing.Length).DefaultIfEmpty().Max();
        var versionWidth = entries.Select(entry => VersionOf(entry).Length).DefaultIfEmpty().Max();
        return rows.Select(row =>
            row.Commit is { } entry
                ? $"{row.Drawing.PadRight(graphWidth)} {AsText(entry, versionWidth, screen)}"
                : row.Drawing
        );
    }

    private static string AsText(LogEntry entry, int versionWidth, Screen screen)
    {
        var names = $"({RawText.Printable(string.Join(", ", entry.Tags))})";
        var tags = entry.Tags.Count > 0 ? screen.Paint(names, Style.Green) + " " : "";
        var id = screen.Paint(entry.Sha[..7], Style.Yellow);
        return $"{id} {VersionOf(entry).PadRight(versionWidth)}  {tags}{entry.Subject}".TrimEnd();
    }

    private static string VersionOf(LogEntry entry) => entry.Version?.ToString() ?? "(too shallow)";

    private static Json AsJson(LogEntry entry) =>
        new()
        {
            ["Sha"] = entry.Sha,
            ["Parents"] = entry.Parents,
            ["SemVer"] = entry.Version,
            ["Subject"] = entry.Subject,
        };
}

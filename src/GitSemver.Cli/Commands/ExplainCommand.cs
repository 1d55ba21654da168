using GitSemver.Auditing;
using GitSemver.Cli.Output;
using GitSemver.Monorepo.Ecosystems;
using GitSemver.Monorepo.Projects;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Cli.Commands;

internal static class ExplainCommand
{
    private const int MostTagsShown = 8;

    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command(
            "explain",
            "Say why a commit has its version, and what is released next.",
            shared.TextOrJson,
            shared.Override,
            shared.Metadata
        );
        var revision = command.Optional("REV", "The commit; HEAD by default.");
        return command.Runs(parsed =>
        {
            var wantsJson = shared.WantsJson(parsed);
            using var versioner = shared.Open(parsed);
            var explanation = versioner.Inspect.Explain(parsed.GetValue(revision));
            var screen = shared.Terminal.Screen;
            shared.Terminal.Print(wantsJson ? [Json.Write(AsJson(explanation))] : AsText(explanation, screen));
            return Handler.Done;
        });
    }

    private static IEnumerable<string> AsText(Explanation explanation, Screen screen) =>
        [
            screen.Paint(explanation.Variables.Version.ToString(), Style.Bold),
            "",
            .. RowsOf(explanation).Select(row => screen.Wrap(screen.Paint($"{row.Label,-13}", Style.Faint) + row.Text)),
        ];

    private static IEnumerable<Line> RowsOf(Explanation explanation)
    {
        var variables = explanation.Variables;
        if (explanation.Reasons is not { } reasons)
        {
            return [Row("source", explanation.Source)];
        }

        var hidden = reasons.PassedOver.Count - MostTagsShown;
        return
        [
            Row(
                "commit",
                $"{reasons.Commit[..7]} {reasons.Subject}{(variables.IsDirty ? ", with uncommitted changes" : "")}"
            ),
            .. Rows("settings", AboutSettings(reasons.Settings)),
            Row("branch", AboutBranch(reasons.Branch, reasons.Line)),
            Row("role", reasons.Role is { } role ? $"{role.Name}: {role.Meaning}" : "this shallow clone cannot tell"),
            Row("base", AboutBase(reasons)),
            .. Rows("target", reasons.Target is { } target ? [$"{target.Version}: {target.Reason}"] : []),
            Row("height", AboutHeight(reasons, variables.Height)),
            .. Rows(
                "moved by",
                reasons.MovedBy is { } route ? [$"{reasons.Commit[..7]}, in the reference {route}"] : []
            ),
            .. Rows("references", reasons.Sources?.Routes.Select(other => other.ToString()) ?? []),
            .. Rows("entries", EntriesByList(reasons.Sources)),
            .. Rows("unresolved", reasons.Sources?.Unresolved.Select(reference => reference.ToString()) ?? []),
            .. Rows("passed over", reasons.PassedOver.Take(MostTagsShown).Select(tag => $"{tag.Tag}: {tag.Reason}")),
            .. Rows("", hidden > 0 ? [$"and {hidden} more; --output json lists them"] : []),
            .. Rows("next", AboutNext(explanation.Next!)),
        ];
    }

    private static IEnumerable<string> AboutSettings(VersionSettings settings)
    {
        var whyDefaults = settings.Files is [.., var file]
            ? $"{file} sets nothing"
            : $"there is no {SettingsFiles.Name}";
        return SettingKey
            .All.Where(key => settings.Sources.ContainsKey(key.Name))
            .Select(key => $"{SettingsText.Line(key, settings)} ({settings.Sources[key.Name]})")
            .DefaultIfEmpty($"the defaults; {whyDefaults}");
    }

    private static string AboutBranch(Branch branch, ReleaseLine? line)
    {
        var name = branch.Name.Length > 0 ? branch.Name : "other";
        var into = branch.MergesInto is null ? "" : $" into {branch.MergesInto}";
        return $"{name}{into}: {branch.FoundBy}{(line is null ? "" : $"; builds line {line}")}";
    }

    private static string[] AboutNext(NextRelease next) =>
        $"{next.Version?.ToString() ?? "none"}: {next.Reason}".Split('\n');

    private static string AboutBase(VersionReasons reasons) =>
        reasons.Base is { } tag
            ? $"{tag.Name} on {tag.Sha[..7]}{(reasons.IsBaseBeside ? ", beside this branch" : "")}"
            : "none: no version tag is reachable";

    private static string AboutHeight(VersionReasons reasons, int height)
    {
        var counted = reasons.CountsPaths ? " in the project's paths" : "";
        if (reasons.Target is not null)
        {
            return $"{Wording.Count(height, "commit")}{counted} since {reasons.Origin.Name}";
        }

        return reasons.IsCommitAskedAbout ? "0: the commit is tagged" : $"0: no commit{counted} since that tag";
    }

    private static Json AsJson(Explanation explanation)
    {
        var json = new Json { ["Version"] = explanation.Variables.Version, ["Source"] = explanation.Source };
        if (explanation.Reasons is not { } reasons)
        {
            return json;
        }

        json["Commit"] = reasons.Commit;
        json["SettingsFiles"] = reasons.Settings.Files;
        json["Settings"] = ConfigCommand.AsJson(reasons.Settings);
        json["Branch"] = new Json
        {
            ["Name"] = reasons.Branch.Name,
            ["FoundBy"] = reasons.Branch.FoundBy,
            ["MergesInto"] = reasons.Branch.MergesInto,
            ["Line"] = reasons.Line,
            ["Role"] = reasons.Role?.Name,
            ["Releases"] = reasons.Role?.Releases,
        };
        json["Base"] = reasons.Base is { } tag
            ? new Json
            {
                ["Tag"] = tag.Name,
                ["Version"] = tag.Version,
                ["Commit"] = tag.Sha,
            }
            : null;
        json["Target"] = reasons.Target is { } target
            ? new Json { ["Version"] = target.Version, ["Reason"] = target.Reason }
            : null;
        json["Origin"] = new Json { ["Name"] = reasons.Origin.Name, ["Commit"] = reasons.Origin.Commit };
        json["Height"] = explanation.Variables.Height;
        json["Next"] = new Json { ["Version"] = explanation.Next!.Version, ["Reason"] = explanation.Next.Reason };
        json["IsDirty"] = explanation.Variables.IsDirty;
        json["PassedOver"] = reasons.PassedOver.Select(other => new Json
        {
            ["Tag"] = other.Tag,
            ["Reason"] = other.Reason,
        });
        if (reasons.Sources is { } sources)
        {
            json["MovedBy"] = reasons.MovedBy is { } route ? AsJson(route) : null;
            json["References"] = sources.Routes.Select(AsJson);
            json["Entries"] = sources.Entries.Select(AsJson);
            json["Unresolved"] = sources.Unresolved.Select(reference => new Json
            {
                ["Place"] = reference.Place,
                ["Text"] = reference.Text,
                ["Reason"] = reference.Reason,
            });
        }
        return json;
    }

    private static IEnumerable<string> EntriesByList(ProjectSources? sources) =>
        (sources?.Entries.Select(route => route.Reference).OfType<SharedEntry>() ?? [])
            .GroupBy(entry => entry.List.Path, entry => entry.Text)
            .Select(names => $"{names.Key}: {string.Join(", ", names.Distinct())}");

    private static Json AsJson(ReferenceRoute route) =>
        new()
        {
            ["Name"] = route.Name,
            ["Place"] = route.Reference.Place,
            ["Through"] = route.Through?.Name,
        };

    private static Line Row(string label, string text) => new(label, RawText.Printable(text));

    private static IEnumerable<Line> Rows(string label, IEnumerable<string> texts) =>
        texts.Select((text, index) => Row(index == 0 ? label : "", text));

    private sealed record Line(string Label, string Text);
}

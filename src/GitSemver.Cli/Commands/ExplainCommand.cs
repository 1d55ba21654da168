using GitSemver.Cli.Output;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Cli.Commands;

internal static class ExplainCommand
{
    private const int MostTagsShown = 8;

    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command("explain", "Say why a build has its version.", shared.TextOrJson, shared.Override);
        var revision = command.Optional("REV", "The commit; HEAD by default.");
        return command.Runs(parsed =>
        {
            var wantsJson = shared.WantsJson(parsed);
            using var versioner = shared.Open(parsed);
            if (versioner.GetVariablesWithoutHistory(parsed.GetValue(revision), out var source) is { } given)
            {
                shared.Terminal.Print(
                    wantsJson
                        ? Json.Write(new Json { ["Version"] = given.Version, ["Source"] = source })
                        : $"{given.Version}\n\n{Row("source", source)}");
                return Handler.Done;
            }

            var view = versioner.Project.View(parsed.GetValue(revision));
            var derivation = view.Derive();
            var variables = view.VariablesOfBuild(derivation);
            shared.Terminal.Print(
                wantsJson ? Json.Write(AsJson(view, derivation, variables)) : string.Join('\n', AsText(view, derivation, variables)));
            return Handler.Done;
        });
    }

    private static IEnumerable<string> AsText(Viewpoint view, Derivation derivation, Variables variables)
    {
        var passedOver = PassedOver.In(view, derivation);
        return
        [
            variables.Version.ToString(),
            "",
            Row("commit", $"{derivation.Commit} {view.Subject(derivation.Commit)}{(variables.IsDirty ? ", with uncommitted changes" : "")}"),
            .. Rows("settings", AboutSettings(view.Settings)),
            Row("branch", AboutBranch(view.Branch, view.Rules.Line)),
            Row("base", derivation.Base is { } tag ? $"{tag.Name} on {tag.Commit}" : "none: no version tag is reachable"),
            .. Rows("target", derivation.Aim is { } aim ? [$"{aim.Target}: {aim.Reason}"] : []),
            Row("height", AboutHeight(view, derivation)),
            .. Rows("passed over", passedOver.Take(MostTagsShown).Select(each => $"{each.Tag}: {each.Reason}")),
            .. Rows("", passedOver.Count > MostTagsShown ? [$"and {passedOver.Count - MostTagsShown} more; --output json lists them"] : []),
        ];
    }

    private static IEnumerable<string> AboutSettings(VersionSettings settings) => SettingKey.All
        .Where(key => settings.Sources.ContainsKey(key.Name))
        .Select(key => $"{SettingsText.Line(key, settings)} ({settings.Sources[key.Name]})")
        .DefaultIfEmpty($"the defaults; {(settings.Files is [.., var file] ? $"{file} sets nothing" : $"there is no {SettingsFiles.Name}")}");

    private static string AboutBranch(Branch branch, Line? line)
    {
        var name = branch.Name.Length > 0 ? branch.Name : "other";
        var into = branch.MergesInto is null ? "" : $" into {branch.MergesInto}";
        return $"{name}{into}: {branch.FoundBy}{(line is null ? "" : $"; builds line {line}")}";
    }

    private static string AboutHeight(Viewpoint view, Derivation derivation)
    {
        var counted = view.Paths.IsActive ? " in the project's paths" : "";
        return !derivation.IsTagged ? $"{Spelling.Count(derivation.Height, "commit")}{counted} since {derivation.Origin.Name}"
            : derivation.Commit == view.Commit ? "0: the commit is tagged"
            : $"0: no commit{counted} since that tag";
    }

    private static Json AsJson(Viewpoint view, Derivation derivation, Variables variables) => new()
    {
        ["Version"] = variables.Version,
        ["Source"] = "history",
        ["Commit"] = derivation.Commit.Id,
        ["SettingsFiles"] = view.Settings.Files,
        ["Settings"] = ConfigCommand.AsJson(view.Settings),
        ["Branch"] = new Json
        {
            ["Name"] = view.Branch.Name,
            ["FoundBy"] = view.Branch.FoundBy,
            ["MergesInto"] = view.Branch.MergesInto,
            ["Line"] = view.Rules.Line,
        },
        ["Base"] = derivation.Base is { } tag ? new Json { ["Tag"] = tag.Name, ["Version"] = tag.Version, ["Commit"] = tag.Commit.Id } : null,
        ["Target"] = derivation.Aim is { } aim ? new Json { ["Version"] = aim.Target, ["Reason"] = aim.Reason } : null,
        ["Origin"] = new Json { ["Name"] = derivation.Origin.Name, ["Commit"] = derivation.Origin.Commit?.Id },
        ["Height"] = derivation.Height,
        ["IsDirty"] = variables.IsDirty,
        ["PassedOver"] = PassedOver.In(view, derivation).Select(each => new Json { ["Tag"] = each.Tag, ["Reason"] = each.Reason }),
    };

    private static string Row(string label, string text) => $"{label,-13}{RawText.Printable(text)}";

    private static IEnumerable<string> Rows(string label, IEnumerable<string> texts) =>
        texts.Select((text, index) => Row(index == 0 ? label : "", text));
}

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
                shared.Terminal.Print(wantsJson ? Json.Write(new Json { ["Version"] = given.Version, ["Source"] = source }) : $"{given.Version}\n\n{Row("source", source)}");
                return Handler.Done;
            }

            var view = versioner.Project.View(parsed.GetValue(revision));
            var derivation = view.Derive();
            var variables = view.VariablesOfBuild(derivation);
            shared.Terminal.Print(wantsJson ? Json.Write(AsJson(view, derivation, variables)) : string.Join('\n', AsText(view, derivation, variables)));
            return Handler.Done;
        });
    }

    private static IEnumerable<string> AsText(Viewpoint view, Derivation derivation, Variables variables)
    {
        var (settings, branch) = (view.Settings, view.Branch);
        var changed = SettingKey.All.Where(key => settings.Sources.ContainsKey(key.Name)).Select(key => $"{SettingsText.Line(key, settings)} ({settings.Sources[key.Name]})");
        var passedOver = PassedOver.In(view, derivation);
        var counted = view.Paths.IsActive ? " in the project's paths" : "";
        string[] origin = derivation.Aim is not { } aim
            ? [Row("height", derivation.Commit == view.Commit ? "0: the commit is tagged" : $"0: no commit{counted} since that tag")]
            : [Row("target", $"{aim.Target}: {aim.Reason}"), Row("height", $"{Spelling.Count(derivation.Height, "commit")}{counted} since {derivation.Origin.Name}")];
        return
        [
            variables.Version.ToString(),
            "",
            Row("commit", $"{derivation.Commit} {view.Subject(derivation.Commit)}{(variables.IsDirty ? ", with uncommitted changes" : "")}"),
            .. Rows("settings", changed.DefaultIfEmpty(settings.Files.Count == 0 ? $"the defaults; there is no {SettingsFiles.Name}" : $"the defaults; {settings.Files[^1]} sets nothing")),
            Row("branch", $"{(branch.Name.Length > 0 ? branch.Name : "other")}{(branch.MergesInto is null ? "" : $" into {branch.MergesInto}")}: {branch.FoundBy}"
                + (view.Rules.Line is { } line ? $"; builds line {line}" : "")),
            Row("base", derivation.Base is { } tag ? $"{tag.Name} on {tag.Commit}" : "none: no version tag is reachable"),
            .. origin,
            .. Rows("passed over", passedOver.Take(MostTagsShown).Select(each => $"{each.Tag}: {each.Reason}")),
            .. Rows("", passedOver.Count > MostTagsShown ? [$"and {passedOver.Count - MostTagsShown} more; --output json lists them"] : []),
        ];
    }

    private static Json AsJson(Viewpoint view, Derivation derivation, Variables variables) => new()
    {
        ["Version"] = variables.Version,
        ["Source"] = "history",
        ["Commit"] = derivation.Commit.Id,
        ["SettingsFiles"] = view.Settings.Files,
        ["Settings"] = ConfigCommand.AsJson(view.Settings),
        ["Branch"] = new Json { ["Name"] = view.Branch.Name, ["FoundBy"] = view.Branch.FoundBy, ["MergesInto"] = view.Branch.MergesInto, ["Line"] = view.Rules.Line },
        ["Base"] = derivation.Base is { } tag ? new Json { ["Tag"] = tag.Name, ["Version"] = tag.Version, ["Commit"] = tag.Commit.Id } : null,
        ["Target"] = derivation.Aim is { } aim ? new Json { ["Version"] = aim.Target, ["Reason"] = aim.Reason } : null,
        ["Origin"] = new Json { ["Name"] = derivation.Origin.Name, ["Commit"] = derivation.Origin.Commit?.Id },
        ["Height"] = derivation.Height,
        ["IsDirty"] = variables.IsDirty,
        ["PassedOver"] = PassedOver.In(view, derivation).Select(each => new Json { ["Tag"] = each.Tag, ["Reason"] = each.Reason }),
    };

    private static string Row(string label, string text) => $"{label,-13}{RawText.Printable(text)}";

    private static IEnumerable<string> Rows(string label, IEnumerable<string> texts) => texts.Select((text, index) => Row(index == 0 ? label : "", text));
}

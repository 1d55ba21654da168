using GitSemver.Cli.Output;
using GitSemver.Releasing;
using GitSemver.Versioning;

namespace GitSemver.Cli;

/// <summary>What <c>next-version</c> and <c>tag</c> share: how a release is asked for, and how it is reported.</summary>
internal sealed class ReleaseOptions(Command command)
{
    private readonly Option<string> pre = command.Value("--pre", "LABEL", "Make the next prerelease with this label, such as beta.");
    private readonly Option<bool> final = command.Flag("--final", "Under rc-tags, make the release itself, not another candidate.");
    private readonly Option<bool> ifNeeded = command.Flag(
        "--if-needed", "Print nothing and exit 1 unless there is a feat, fix, perf or breaking change.");

    public static string Render(Release release, Viewpoint view, VariablesOutput output, string text, bool? isCreated = null)
    {
        if (output.Form == "json")
        {
            var json = new Json
            {
                ["Version"] = release.Version,
                ["Tag"] = release.TagName,
                ["Bump"] = release.Bump?.ToString().ToLowerInvariant(),
                ["Exists"] = release.Existing is not null,
                ["Commits"] = release.DecidedBy.Select(change => new Json
                {
                    ["Sha"] = change.Commit.Id,
                    ["Kind"] = change.Kind.ToString().ToLowerInvariant(),
                    ["Subject"] = change.Subject,
                }),
            };
            if (isCreated is not null)
            {
                json["Created"] = isCreated;
            }

            return Json.Write(json);
        }

        // The variables that the commit has once it is tagged.
        var commit = release.Existing?.Commit ?? view.Commit;
        var tagged = new Derivation(commit, new LastTags([], []), Aim: null, Origin.Start, Height: 0, release.Version);
        var variables = view.VariablesOf(tagged) with { Tag = release.TagName };
        return output is { Form: "text", Template: null } ? text : output.Render(variables);
    }

    public ReleaseRequest Request(ParseResult parsed, string? bump) =>
        new(
            bump is null ? null : Declare.Level(bump, "major", "minor", "patch"),
            parsed.GetValue(pre),
            parsed.GetValue(final),
            parsed.GetValue(ifNeeded));
}

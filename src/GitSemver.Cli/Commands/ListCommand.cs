using GitSemver.Cli.Output;
using GitSemver.Git;
using GitSemver.Versioning;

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
            var (wantsJson, range) = (shared.WantsJson(parsed), parsed.GetValue(text) is { } given ? options.Parse(parsed, given) : null);
            using var versioner = shared.Open(parsed);
            var project = versioner.Project;
            var all = new VersionTags(project.Repository.Refs(Ref.Tags), versioner.GetSettings(), project.Graph).Firm.Where(tag => tag.IsOnCommit);
            var tags = options.Select(parsed, range, all.OrderBy(tag => tag.Version, SemanticVersion.TotalComparer), tag => tag.Version);
            if (project.Graph.IsShallow)
            {
                shared.Terminal.Warn("This clone is shallow, so it may lack some tags. Pass --fetch to list them all.");
            }

            shared.Terminal.Print(wantsJson
                ? [Json.Write(tags.Select(tag => new Json { ["Version"] = tag.Version, ["Tag"] = tag.Name, ["Sha"] = tag.Commit.Id }))]
                : tags.Select(tag => tag.Version.ToString()).Distinct());
            return tags.Count == 0 && range is not null ? Handler.No : Handler.Done;
        });
    }
}

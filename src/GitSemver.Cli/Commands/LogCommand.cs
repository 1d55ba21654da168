using GitSemver.Cli.Output;
using GitSemver.History;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Cli.Commands;

internal static class LogCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command("log", "Draw the recent history, each commit with its version.", shared.TextOrJson);
        var revision = command.Optional("REV", "The newest commit; HEAD by default.");
        var count = command.With(new Option<int?>("-n", "--max-count") { HelpName = "N", Description = "How many commits; 20 by default." });
        return command.Runs(parsed =>
        {
            var wantsJson = shared.WantsJson(parsed);
            var most = parsed.GetValue(count) is var given and not < 0
                ? given ?? 20
                : throw GitSemverException.Usage("-n cannot be negative. Give the number of commits to show.");
            using var versioner = shared.Open(parsed);
            var view = versioner.Project.View(parsed.GetValue(revision));

            // Refuses, or warns, as `version` would.
            view.Derive();
            var commits = Topology.ChildrenFirst([.. Topology.ByDate([view.Commit]).Take(most)]);
            shared.Terminal.Print(wantsJson ? [Json.Write(commits.Select(commit => AsJson(view, commit)))] : AsText(view, commits));
            return Handler.Done;
        });
    }

    private static IEnumerable<string> AsText(Viewpoint view, List<Commit> commits)
    {
        var rows = GraphDrawing.Rows(commits);
        var versions = commits.ToDictionary(commit => commit, commit => VersionOf(view, commit)?.ToString() ?? "(too shallow)");
        var (graphWidth, versionWidth) = (rows.Max(row => (int?)row.Drawing.Length) ?? 0, versions.Values.Max(text => (int?)text.Length) ?? 0);
        var tags = view.Tags.Refs.ToLookup(tag => tag.Peeled, tag => RawText.Printable(tag.Name));
        string Labels(Commit commit) => tags[commit.Id].Any() ? $"({string.Join(", ", tags[commit.Id])}) " : "";
        string Text(Commit commit) => $"{commit} {versions[commit].PadRight(versionWidth)}  {Labels(commit)}{view.Subject(commit)}".TrimEnd();
        return rows.Select(row => row.Commit is { } commit ? $"{row.Drawing.PadRight(graphWidth)} {Text(commit)}" : row.Drawing);
    }

    private static Json AsJson(Viewpoint view, Commit commit) =>
        new()
        {
            ["Sha"] = commit.Id,
            ["Parents"] = commit.Parents.Select(parent => parent.Id.ToString()),
            ["SemVer"] = VersionOf(view, commit),
            ["Subject"] = view.Subject(commit),
        };

    private static SemanticVersion? VersionOf(Viewpoint view, Commit commit)
    {
        try
        {
            return view.Derive(commit).Version.WithBuild("");
        }
        catch (TooShallowException)
        {
            return null;
        }
    }
}

using GitSemver.Application;
using GitSemver.Text;

namespace GitSemver.Cli.Output;

/// <summary>How <c>--all</c> prints every project's answer.</summary>
internal static class ProjectsOutput
{
    /// <summary>A line for each, or one object where the answers are JSON.</summary>
    public static IEnumerable<string> Render(IEnumerable<ProjectAnswer<object>> projects, bool isJson)
    {
        if (!isJson)
        {
            return projects.Select(project => $"{Name(project.Folder)}\t{project.Answer}");
        }

        var json = new Json();
        foreach (var (folder, answer) in projects)
        {
            json[RawText.ToUnicode(folder)] = answer;
        }

        return [Json.Write(json)];
    }

    /// <summary>A tab or a line end in a folder's name would break the table.</summary>
    public static string Name(string folder) =>
        RawText.Printable(folder).Replace("\t", "\\u0009", StringComparison.Ordinal);

    public static VariablesOutput Form(SharedOptions shared, ParseResult parsed)
    {
        var output = VariablesOutput.From(shared, parsed);
        return output.Form is "text" or "json"
            ? output
            : throw GitSemverException.Usage(
                $"--output {output.Form} holds one project's variables, so it cannot go with --all. Use json, --format "
                    + "or -C."
            );
    }

    /// <summary>Prints the releases, and returns the exit code.</summary>
    public static int Print(
        Terminal terminal,
        IReadOnlyDictionary<string, Release> releases,
        VariablesOutput output,
        bool isTagging
    )
    {
        if (releases.Count == 0)
        {
            return Handler.No;
        }

        var isJson = output.Form == "json";
        object AnswerOf(Release release) =>
            isJson ? ReleaseOutput.AsJson(release, isTagging) : ReleaseOutput.Render(release, output, isTagging);
        terminal.Print(
            Render(releases.Select(pair => new ProjectAnswer<object>(pair.Key, AnswerOf(pair.Value))), isJson)
        );
        return Handler.Done;
    }
}

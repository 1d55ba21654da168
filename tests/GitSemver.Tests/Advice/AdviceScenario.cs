using System.Text.RegularExpressions;

namespace GitSemver.Tests.Advice;

/// <summary>
/// Provokes a message, and follows each way out that it names, each in its own copy of the repositories.
/// </summary>
/// <remarks>
/// A script is steps between semicolons, where <c>|</c> is a line break:
/// <c>commit MESSAGE</c>, <c>set SETTINGS</c>, <c>put FILE TEXT</c>, <c>env NAME=value</c>, <c>cd FOLDER</c>,
/// <c>git …</c> and <c>semver …</c>; <c>clone OPTIONS</c>, which makes the remote ../origin and goes on in its clone;
/// <c>again OPTIONS</c>, which repeats the line; and <c>quoted N</c>, which runs the message's Nth command.
/// </remarks>
public abstract class AdviceScenario : Scenario
{
    /// <param name="setup">A script, which starts one commit after v1.2.3.</param>
    /// <param name="line">Gives the message.</param>
    /// <param name="advice">Words of it, which must be gone after each way out.</param>
    /// <param name="ways">Scripts, whose every step must work.</param>
    protected void Follow(string setup, string line, string advice, string[] ways)
    {
        Repo.Write("file", "1").Do("add file").Commit().Tag("v1.2.3").Commit("fix: a");
        var start = Play(setup, new Place(Repo, []));
        var message = Said(start.Repo.Run(line, start.Variables));
        Assert.Contains(advice, message, StringComparison.Ordinal);

        using var saved = new Scratch();
        Copy(Scratch.Root, saved.Root, ways.Length > 1);
        foreach (var way in ways)
        {
            var end = Play(way, start with { Line = line, Message = message });
            Assert.NotNull(end.Last);
            Assert.DoesNotContain(advice, Said(end.Last), StringComparison.Ordinal);
            Copy(saved.Root, Scratch.Root, way != ways[^1]);
        }
    }

    private static string Said(Outcome outcome) => outcome.Errors + outcome.Output;

    private static void Copy(string from, string to, bool isNeeded)
    {
        if (!isNeeded)
        {
            return;
        }

        foreach (var file in new DirectoryInfo(to).GetFiles("*", SearchOption.AllDirectories))
        {
            file.IsReadOnly = false;
            file.Delete();
        }

        foreach (var file in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
        {
            new Repo(to).Write(Path.GetRelativePath(from, file), File.ReadAllBytes(file));
        }
    }

    private Place Play(string script, Place place) =>
        script.Split("; ", StringSplitOptions.RemoveEmptyEntries).Aggregate(place, Step);

    private Place Step(Place place, string step)
    {
        var (repo, verb) = (place.Repo, step.Split(' ')[0]);
        var rest = step[verb.Length..].Trim().Replace('|', '\n');
        return verb switch
        {
            "commit" => place with { Repo = repo.Commit(rest) },
            "set" => place with { Repo = repo.Settings(rest).Do("add version.yml").Commit("chore: settings") },
            "put" => place with { Repo = repo.Write(rest.Split(' ')[0], rest.Split(' ', 2)[1]) },
            "env" => place with { Variables = [.. place.Variables, rest] },
            "cd" => place with { Repo = repo.In(rest) },
            "git" => place with { Repo = repo.Do(rest) },
            "clone" => place with
            {
                Repo = repo.Clone(repo.PathOf("../origin"), "--bare").Clone(repo.PathOf("../clone"), rest),
            },
            "semver" => Run(place, rest),
            "again" => Run(place, $"{place.Line} {rest}"),
            "quoted" => Step(place, Quoted(place.Message, rest[0] - '1')),
            _ => throw new ArgumentException(step),
        };
    }

    private static string Quoted(string message, int index) =>
        Regex.Matches(message, "`(git [^`]+)`")[index].Groups[1].Value.Replace("git semver", "semver");

    /// <summary>Under --if-needed, exit 1 is a job that ends quietly.</summary>
    private static Place Run(Place place, string line)
    {
        var outcome = place.Repo.Run(line, place.Variables);
        var isQuiet = outcome.Code == 1 && outcome.Errors.Contains("and holds this one", StringComparison.Ordinal);
        return place with { Last = isQuiet ? outcome : outcome.OrThrow() };
    }

    private sealed record Place(Repo Repo, string[] Variables)
    {
        public string Line { get; init; } = "";

        public string Message { get; init; } = "";

        public Outcome? Last { get; init; }
    }
}

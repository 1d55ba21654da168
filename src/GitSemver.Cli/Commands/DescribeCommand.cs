namespace GitSemver.Cli.Commands;

internal static class DescribeCommand
{
    public static Command Create(SharedOptions shared)
    {
        var command = shared.Command("describe", "Print what `git describe --tags --long` prints.");
        var revisions = command.Many("REV", "The commits; HEAD by default.");
        var match = command.With(
            new Option<string[]>("--match")
            {
                HelpName = "GLOB",
                Description = "Use only tags that match. May be repeated.",
            }
        );
        var exclude = command.With(
            new Option<string[]>("--exclude")
            {
                HelpName = "GLOB",
                Description = "Use no tag that matches. May be repeated.",
            }
        );
        var firstParent = command.Flag("--first-parent", "Follow only the first parent of a merge.");
        var abbrev = command.With(
            new Option<int?>("--abbrev")
            {
                HelpName = "N",
                Description = "Give at least this many digits of the commit id.",
            }
        );
        var candidates = command.With(
            new Option<int?>("--candidates") { HelpName = "N", Description = "Weigh this many tags; 10 by default." }
        );
        var always = command.Flag("--always", "Print the commit id where no tag is reachable.");
        var dirty = command.With(
            new Option<string>("--dirty")
            {
                HelpName = "MARK",
                Description = "Append -dirty, or with --dirty=MARK that mark, for uncommitted changes.",
                Arity = ArgumentArity.ZeroOrOne,
            }
        );

        // Habit types these, and they are always on.
        command.Flag("--tags", "").Hidden = true;
        command.Flag("--long", "").Hidden = true;
        return command.Runs(parsed =>
        {
            var options = new DescribeOptions
            {
                Match = parsed.GetValue(match) ?? [],
                Exclude = parsed.GetValue(exclude) ?? [],
                FirstParent = parsed.GetValue(firstParent),
                Abbrev = parsed.GetValue(abbrev),
                Candidates = parsed.GetValue(candidates) ?? new DescribeOptions().Candidates,
                Always = parsed.GetValue(always),
                DirtyMark = parsed.GetResult(dirty) is null ? null : parsed.GetValue(dirty) ?? "",
            };
            using var versioner = shared.Open(parsed);
            foreach (var line in versioner.Inspect.Describe(parsed.GetValue(revisions) ?? [], options))
            {
                shared.Terminal.Print(line);
            }

            return Handler.Done;
        });
    }

    /// <summary>
    /// In git a bare <c>--dirty</c> or <c>--abbrev</c> never takes the next word, as the parser would have it.
    /// </summary>
    public static string[] WithoutGreedyFlags(string[] arguments)
    {
        bool IsCount(int index) =>
            arguments.ElementAtOrDefault(index) is { Length: 1 or 2 } word && word.All(char.IsAsciiDigit);
        return Array.IndexOf(arguments, "describe") < 0
            ? arguments
            :
            [
                .. arguments
                    .Where((word, i) => word != "--abbrev" || IsCount(i + 1))
                    .Select(word => word == "--dirty" ? "--dirty=-dirty" : word),
            ];
    }
}

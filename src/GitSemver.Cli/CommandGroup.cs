using GitSemver.Cli.Commands;

namespace GitSemver.Cli;

/// <summary>Commands that the help lists under one heading.</summary>
internal sealed record CommandGroup(string Title, params Command[] Commands)
{
    public static List<CommandGroup> All(SharedOptions shared)
    {
        var terminal = shared.Terminal;
        return
        [
            new(
                "Everyday",
                VersionCommand.Create(shared),
                NextVersionCommand.Create(shared),
                TagCommand.Create(shared),
                NotesCommand.Create(shared),
                ExplainCommand.Create(shared)
            ),
            new("Set up", InitCommand.Create(shared), ConfigCommand.Create(shared), CompletionCommand.Create(terminal)),
            new(
                "Pipelines and release branches",
                CiCommand.Create(shared),
                PrepareCommand.Create(shared),
                StampCommand.Create(shared),
                CheckCommand.Create(shared),
                BranchCommand.Create(shared)
            ),
            new(
                "Look into the history",
                LogCommand.Create(shared),
                ListCommand.Create(shared),
                LocateCommand.Create(shared),
                DescribeCommand.Create(shared)
            ),
            new(
                "Work on versions, with no repository",
                ValidateCommand.Create(terminal),
                CompareCommand.Create(terminal),
                SortCommand.Create(terminal),
                MatchCommand.Create(terminal),
                BumpCommand.Create(terminal),
                CoerceCommand.Create(terminal)
            ),
        ];
    }

    public static string Help(List<CommandGroup> groups)
    {
        var width = groups.SelectMany(group => group.Commands).Max(command => command.Name.Length);
        string Line(Command command) => $"\n  {command.Name.PadRight(width)}  {command.Description}";
        string Section(CommandGroup group) => $"{group.Title}:{string.Concat(group.Commands.Select(Line))}";
        return string.Join("\n\n", groups.Select(Section));
    }
}

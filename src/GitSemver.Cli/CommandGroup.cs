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
            new("Set up", InitCommand.Create(shared), ConfigCommand.Create(shared), CompletionCommand.Create(terminal)),
            new(
                "Version a build",
                VersionCommand.Create(shared),
                CiCommand.Create(shared),
                StampCommand.Create(shared)
            ),
            new(
                "Release",
                NextVersionCommand.Create(shared),
                TagCommand.Create(shared),
                NotesCommand.Create(shared),
                BranchCommand.Create(shared),
                CheckCommand.Create(shared)
            ),
            new(
                "Look into the history",
                ExplainCommand.Create(shared),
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
        string Line(Command command) => $"  {command.Name.PadRight(width)}  {command.Description}\n";
        var sections = groups.Select(group => $"\n{group.Title}:\n{string.Concat(group.Commands.Select(Line))}");
        return $"{string.Concat(sections)}\n`git semver help COMMAND` lists a command's options.";
    }
}

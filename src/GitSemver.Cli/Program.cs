using GitSemver.Application;
using GitSemver.Cli;

if (args is [] or ["version" or "--output" or "--format" or "-C" or "ci", ..])
{
    WarmUp.Start();
}

using var terminal = Terminal.OfThisProcess();
return CommandLine.Run(args, terminal);

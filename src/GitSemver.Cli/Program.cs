using GitSemver;
using GitSemver.Cli;

if (args is [] or ["version" or "--output" or "--format" or "-C" or "ci", ..])
{
    Versioner.Prepare();
}

using var terminal = Terminal.OfThisProcess();
return CommandLine.Run(args, terminal);

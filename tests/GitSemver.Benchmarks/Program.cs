using System.CommandLine;
using GitSemver.Benchmarks;

var repositories = new Argument<DirectoryInfo[]>("REPOSITORY")
{
    Description = "Measure these in place of the generated ones.",
}.AcceptExistingOnly();
var only = new Option<string[]>("--only")
{
    Description = "Run only this generated workload. May be repeated.",
}.AcceptOnlyFromAmong([.. Workloads.Names]);
var config = new Option<FileInfo>("--config")
{
    Description = "A version.yml for the repositories given.",
}.AcceptExistingOnly();
var monorepos = new Option<DirectoryInfo[]>("--monorepo")
{
    Description = "Measure --all in a clone of this one, after init --all. May be repeated.",
}.AcceptExistingOnly();
var rounds = new Option<int>("--rounds")
{
    Description = "How often each program runs.",
    DefaultValueFactory = _ => 15,
};
var limit = new Option<int>("--limit")
{
    Description = "The seconds after which one run is given up.",
    DefaultValueFactory = _ => 30,
};
var replay = new Option<bool>("--replay")
{
    Description = "Time nothing, but hold next-version to the last releases of the repositories given.",
};
var source = new Option<bool>("--source")
{
    Description = "Use api-source: for --replay in place of the listings, and else time it against git grep.",
};
var program = new Option<FileInfo>("--program")
{
    Description = "A native binary, in place of a new one.",
}.AcceptExistingOnly();

var baseline = new Option<FileInfo>("--baseline")
{
    Description = "An earlier native binary, to measure beside this one in the repositories given.",
}.AcceptExistingOnly();
var command = new RootCommand(
    "Runs GitSemver, git describe, MinVer and GitVersion in turn, and prints their median times as Markdown."
)
{
    repositories,
    only,
    config,
    monorepos,
    rounds,
    limit,
    replay,
    source,
    program,
    baseline,
};
command.SetAction(parsed =>
{
    var given = parsed.GetValue(repositories) ?? [];
    var programs = new Programs(parsed.GetValue(program)?.FullName);
    var race = new Race(Math.Max(parsed.GetValue(rounds), 1), TimeSpan.FromSeconds(parsed.GetValue(limit)));
    if (parsed.GetValue(replay))
    {
        new Replay(parsed.GetValue(config), parsed.GetValue(source)).Run(given);
        return;
    }

    if (parsed.GetValue(source))
    {
        Array.ForEach(given, new SourceCost(programs.Native, race).Run);
        return;
    }

    var workloads = new Workloads(programs, race);
    foreach (var repository in given)
    {
        workloads.Given(repository, parsed.GetValue(config), parsed.GetValue(baseline));
    }

    var real = parsed.GetValue(monorepos) ?? [];
    Array.ForEach(real, workloads.Monorepo);

    string[] names = parsed.GetValue(only) ?? [];
    foreach (var name in names.Length == 0 && given.Length + real.Length == 0 ? Workloads.Names : names)
    {
        workloads.Generated(name);
    }
});
return command.Parse(args).Invoke();

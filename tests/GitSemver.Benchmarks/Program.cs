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

var command = new RootCommand(
    "Runs GitSemver, git describe, MinVer and GitVersion in turn, and prints their median times as Markdown."
)
{
    repositories,
    only,
    config,
    rounds,
    limit,
};
command.SetAction(parsed =>
{
    var workloads = new Workloads(
        new Programs(),
        new Race(Math.Max(parsed.GetValue(rounds), 1), TimeSpan.FromSeconds(parsed.GetValue(limit)))
    );
    var given = parsed.GetValue(repositories) ?? [];
    foreach (var repository in given)
    {
        workloads.Given(repository, parsed.GetValue(config));
    }

    string[] names = parsed.GetValue(only) ?? [];
    foreach (var name in names.Length == 0 && given.Length == 0 ? Workloads.Names : names)
    {
        workloads.Generated(name);
    }
});
return command.Parse(args).Invoke();

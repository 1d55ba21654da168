namespace GitSemver.Benchmarks;

/// <summary>Times next-version with api-source against a search of both commits' C# files.</summary>
internal sealed class SourceCost(string program, Race race)
{
    /// <summary>At the highest release, from the one before it and from the tenth before it.</summary>
    public void Run(DirectoryInfo repository)
    {
        using var scratch = new Scratch();
        var repo = new Repo(repository.FullName).Clone(Path.Combine(scratch.Root, "clone"), "--shared -n");
        repo.Write("api.yml", "api-source: true");
        var releases = repo.Git("tag --merged HEAD")
            .Split('\n')
            .Where(tag => Version.TryParse(tag.TrimStart('v'), out _))
            .OrderByDescending(tag => Version.Parse(tag.TrimStart('v')))
            .ToList();
        var (newest, head) = (releases[0], repo.Id(releases[0]));
        repo.Do($"tag --delete {newest}").Do($"update-ref --no-deref HEAD {head}");
        foreach (var distance in ((int[])[1, 10]).Where(distance => distance < releases.Count))
        {
            var last = releases[distance];
            var later = repo.Git($"tag --no-merged {last}").Split('\n', StringSplitOptions.RemoveEmptyEntries);
            repo.Do("update-ref --stdin", string.Concat(later.Select(tag => $"delete refs/tags/{tag}\n")));
            race.Run(
                $"{repository.Name}, from {last} to {newest}: {repo.Git($"diff --shortstat {last} {head} -- *.cs")}",
                [
                    ("`next-version`", new Command(program, repo.Folder, "next-version", "--config", "api.yml")),
                    ("`git grep`", new Command("git", repo.Folder, "grep", "-c", "public", last, head, "--", "*.cs")),
                ]
            );
        }
    }
}

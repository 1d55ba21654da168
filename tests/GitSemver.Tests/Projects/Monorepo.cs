namespace GitSemver.Tests.Projects;

internal static class Monorepo
{
    /// <summary>Writes a .NET project that references these others.</summary>
    public static Repo DotNet(this Repo repo, string name, params IEnumerable<string> references) =>
        repo.Write(
            $"{name}/{name}.csproj",
            $"<Project><ItemGroup>{string.Concat(references.Select(other => $"<ProjectReference Include=\"..\\{other}\\{other}.csproj\" />"))}</ItemGroup></Project>"
        );

    /// <summary>Gives each folder its own tags, paths and references.</summary>
    public static Repo Projects(this Repo repo, params string[] folders)
    {
        foreach (var folder in folders)
        {
            repo.In(folder).Settings($"tag-prefix: {folder}/v", "paths: [.]", "follow-references: true");
        }

        return repo;
    }

    public static Repo CommitAll(this Repo repo, string message = "work") => repo.Do("add --all").Commit(message);
}

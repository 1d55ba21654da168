namespace GitSemver.Tests.Projects;

internal static class Monorepo
{
    /// <summary>Writes a .NET project that references these others.</summary>
    public static Repo DotNet(this Repo repo, string name, params IEnumerable<string> references) =>
        repo.Write(
            $"{name}/{name}.csproj",
            $"<Project><ItemGroup>{string.Concat(references.Select(other => $"<ProjectReference Include=\"..\\{other}\\{other}.csproj\" />"))}</ItemGroup></Project>"
        );

    /// <summary>Writes the root of an npm workspace.</summary>
    public static Repo Workspace(this Repo repo) =>
        repo.Write("package.json", """{ "private": true, "workspaces": ["packages/*"] }""");

    public static Repo Npm(this Repo repo, string name, string version, params string[] fields) =>
        repo.Write(
            $"packages/{name}/package.json",
            $"{{ {string.Join(", ", [$"\"name\": \"{name}\"", $"\"version\": \"{version}\"", .. fields])} }}"
        );

    /// <summary>Writes a crate. With no version it takes the workspace's.</summary>
    public static Repo Crate(this Repo repo, string folder, string name, string? version, params string[] lines)
    {
        var field = version is null ? "version.workspace = true" : $"version = '{version}'";
        return repo.Write($"{folder}/src/lib.rs", "")
            .Write($"{folder}/Cargo.toml", string.Join('\n', ["[package]", $"name = '{name}'", field, .. lines]));
    }

    /// <summary>Writes the package acme-NAME, at 1.0.0.</summary>
    public static Repo Python(this Repo repo, string name, params string[] lines)
    {
        string[] own = [$"project.name = 'acme-{name}'", "project.version = '1.0.0'"];
        return repo.Write($"{name}/pyproject.toml", string.Join('\n', [.. own, .. lines]));
    }

    public static void Uv(this Repo repo, Repo cache, params string[] arguments) =>
        new Command("uv", repo.Folder, [.. arguments, "--offline", "--quiet", "--cache-dir", cache.PathOf("uv")])
            .Run()
            .OrThrow();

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

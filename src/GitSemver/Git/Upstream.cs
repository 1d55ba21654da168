namespace GitSemver.Git;

/// <summary>The branch that another one follows, such as <c>origin/main</c>.</summary>
internal sealed record Upstream(string Name, ObjectId Tip)
{
    /// <summary>The one that git is set up with, else the branch of the same name on the usual remote.</summary>
    public static Upstream? Of(string branch, IRepository repository, RefSnapshot refs)
    {
        if (refs.Remotes.Count == 0)
        {
            return null;
        }

        var remote = repository.Config($"branch.{branch}.remote")
            ?? (refs.Remotes.Contains("origin") ? "origin" : refs.Remotes[0]);
        var merged = repository.Config($"branch.{branch}.merge") ?? branch;
        var name = merged.StartsWith(Ref.Heads, StringComparison.Ordinal) ? merged[Ref.Heads.Length..] : merged;
        var found =
            remote == "."
                ? refs.LocalBranches.FirstOrDefault(reference => reference.Name == name)
                : refs.RemoteBranches.FirstOrDefault(reference => reference.Name == $"{remote}/{name}");
        return found?.Peeled is { } tip ? new Upstream(found.Name, tip) : null;
    }
}

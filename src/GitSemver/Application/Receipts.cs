using GitSemver.Git.History;
using GitSemver.Releasing.Planning;
using GitSemver.Releasing.Publishing;
using GitSemver.Text;

namespace GitSemver.Application;

/// <summary>Says what a command that writes has done, or would do.</summary>
internal static class Receipts
{
    private const string Unchanged = "Nothing was changed.";

    /// <param name="tag">One of the plan's.</param>
    /// <param name="result">What was made and pushed.</param>
    /// <param name="request">What was asked for.</param>
    /// <param name="remote">Where it goes, or would go with --push; null for none.</param>
    public static string Of(PlannedTag tag, PublishResult result, ReleaseRequest request, string? remote)
    {
        if (request.DryRun)
        {
            var action = tag.Exists ? $"keep {tag.Name} on {tag.Commit}" : $"tag {tag.Commit} as {tag.Name}";
            return Would(action, request, remote);
        }

        var made = result.Created.Contains(tag.Name)
            ? $"Tagged {tag.Commit} as {tag.Name}."
            : $"{tag.Commit} has the tag {tag.Name} already.";
        if (request.Push)
        {
            return result.Pushed.Contains(tag.Name) ? $"{made} Pushed it to {remote}." : $"{made} So has {remote}.";
        }

        return remote is null || tag.Exists ? made : $"{made} To push it to {remote}, run this again with --push.";
    }

    public static string OfBranch(string name, Commit commit, ReleaseRequest request, string? remote) =>
        request.DryRun
            ? Would($"make the branch {name} at {commit}", request, remote)
            : $"Made the branch {name} at {commit}.{(request.Push ? $" Pushed it to {remote}." : "")}";

    /// <param name="commit">The release's commit.</param>
    /// <param name="request">What was asked for.</param>
    /// <param name="where">The branch that takes it.</param>
    public static string Of(PlannedCommit commit, ReleaseRequest request, string where)
    {
        var files = Wording.List([.. commit.Files.Keys.Order(StringComparer.Ordinal)]);
        return request.DryRun ? $"Would commit {files} on {where}. {Unchanged}" : $"Committed {files} on {where}.";
    }

    private static string Would(string action, ReleaseRequest request, string? remote) =>
        $"Would {action}{(request.Push ? $", and push it to {remote}" : "")}. {Unchanged}";
}

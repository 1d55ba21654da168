using GitSemver.Git;
using GitSemver.Git.External;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Releasing;

/// <summary>What a remote has that a release must reckon with, and this clone lacks.</summary>
/// <param name="Missing">The names of those version tags and release branches.</param>
/// <param name="Refs">The refs as they would be after a fetch.</param>
internal sealed record RemoteRefs(IReadOnlyList<string> Missing, RefSnapshot Refs)
{
    /// <summary>Null where the clone lacks nothing. Else it gets the commits, but no ref is written.</summary>
    public static RemoteRefs? Find(
        Remote remote,
        List<Ref> theirs,
        RefSnapshot ours,
        IReadOnlyList<VersionSettings> projects
    )
    {
        var known = ours.Tags.ToDictionary(tag => tag.Name, tag => tag.Peeled);
        var tags = Under(Ref.Tags, theirs)
            .FindAll(tag =>
                known.GetValueOrDefault(tag.Name) != tag.Peeled
                && projects.Any(each => each.ReadTag(tag.Name) is not null)
            );

        var tracked = ours.RemoteBranches.ToDictionary(branch => branch.Name, branch => branch.Peeled);
        var moved = Under(Ref.Heads, theirs)
            .FindAll(branch => tracked.GetValueOrDefault($"{remote.Name}/{branch.Name}") != branch.Peeled);
        var lines = moved.FindAll(branch => projects.Any(each => IsReleaseBranch(each, branch.Name)));
        if (tags.Count == 0 && lines.Count == 0)
        {
            return null;
        }

        var branches = moved.FindAll(branch =>
            lines.Contains(branch) || branch.Name == ours.HeadBranch || projects.Any(each => each.IsMain(branch.Name))
        );
        List<string> missing =
        [
            .. tags.OrderByDescending(tag => VersionOf(tag, projects)).Concat(lines).Select(each => each.Name),
        ];
        if (
            remote.FetchCommits([
                .. tags.Select(tag => Ref.Tags + tag.Name),
                .. branches.Select(branch => Ref.Heads + branch.Name),
            ]) is
            { } reason
        )
        {
            throw GitSemverException.Refused(
                $"{remote.Name} has {Spelling.Some(missing)}, which this clone lacks. Run again with --fetch. Git "
                    + $"said:\n{reason}"
            );
        }

        return new RemoteRefs(
            missing,
            ours.With(tags, branches.ConvertAll(branch => branch with { Name = $"{remote.Name}/{branch.Name}" }))
        );
    }

    private static SemanticVersion? VersionOf(Ref tag, IReadOnlyList<VersionSettings> projects) =>
        projects.Select(each => each.ReadTag(tag.Name)?.Version).FirstOrDefault(version => version is not null);

    private static bool IsReleaseBranch(VersionSettings settings, string name) =>
        settings.Has(Policies.ReleaseBranches) && settings.ReleaseBranch.LineOf(name) is not null;

    private static List<Ref> Under(string prefix, List<Ref> refs) =>
        refs.FindAll(each => each.Name.StartsWith(prefix, StringComparison.Ordinal))
            .ConvertAll(each => each with { Name = each.Name[prefix.Length..] });
}

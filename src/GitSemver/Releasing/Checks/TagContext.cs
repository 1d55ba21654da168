using GitSemver.Releasing.Planning;
using GitSemver.Snapshots;
using GitSemver.Text.Diagnostics;

namespace GitSemver.Releasing.Checks;

/// <summary>How the plan would differ with the remote's refs. Each is null where it would not.</summary>
/// <param name="WithMissingRefs">With those that this clone lacks.</param>
/// <param name="WithoutLocalRefs">Without those that only this clone has.</param>
internal sealed record OtherAnswers(Message? WithMissingRefs, Message? WithoutLocalRefs)
{
    public static OtherAnswers None { get; } = new(null, null);
}

/// <summary>What a <see cref="TagCheck"/> looks at. There is no <paramref name="Remote"/> without --push.</summary>
internal sealed record TagContext(
    RepositorySnapshot Snapshot,
    List<ProjectPlan> Plans,
    ReleaseRequest Request,
    RemoteState? Remote,
    OtherAnswers OtherAnswers
)
{
    public IEnumerable<ProjectPlan> NewTags => Plans.Where(plan => plan.MakesNewTag);

    /// <summary>The plans whose tag is to be pushed.</summary>
    public List<ProjectPlan> Unpublished => field ??= Remote?.Unpublished(Plans) ?? [];
}

using GitSemver.Versioning;

namespace GitSemver.Front;

/// <summary>Lets a pipeline release only from a branch whose role is to release.</summary>
internal sealed class BranchGate(Question question, ReleaseOptions options)
{
    /// <summary>Why the project must not be released from this branch, or null.</summary>
    public string? WhyClosed(BuildFacts facts)
    {
        if (!options.IsUnattended)
        {
            return null;
        }

        var role = Roles.Of(facts);
        if (role.Warning is { } warning)
        {
            question.Host.Warn(warning);
        }

        return role.WhyNoRelease;
    }
}

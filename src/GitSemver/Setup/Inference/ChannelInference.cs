using GitSemver.Git;
using GitSemver.Names;

namespace GitSemver.Setup.Inference;

/// <summary>Notices a project that has had only prereleases. Whether it stays so is its owners' choice.</summary>
internal static class ChannelInference
{
    public static Proposal AddTo(Proposal proposal, RefSnapshot refs)
    {
        var settings = proposal.Settings;
        var versions = refs.Tags.Select(tag => settings.ReadTag(tag.Name)?.Version).OfType<SemanticVersion>().ToList();
        if (settings.Channels.Count > 0 || versions.Count < 2 || versions.Exists(version => !version.IsPrerelease))
        {
            return proposal;
        }

        var last = versions.Max()!;
        var label = Prereleases.LabelOf(last.Prerelease) is [_, ..] stem ? stem : "beta";
        return proposal.WithRemark(
            $"Its tags are all prereleases, but the next would be a release, {last.NextPatch()} or later. To keep to "
                + $"prereleases, set `channels: {{{refs.DefaultBranch ?? refs.HeadBranch ?? "main"}: {label}}}`."
        );
    }
}

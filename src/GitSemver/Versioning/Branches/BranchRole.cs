using GitSemver.Settings;
using GitSemver.Text.Diagnostics;

namespace GitSemver.Versioning.Branches;

internal enum RoleKind
{
    Main,
    Channel,
    Release,
    Maintenance,
    Default,
    OddMinors,
    OtherLine,
    Orphaned,
    Topic,
    Proposal,
    PullRequest,
}

/// <summary>What a branch is for, and so whether a pipeline may release from it.</summary>
/// <param name="Kind">The role.</param>
/// <param name="Branch">The branch that has it; empty for a commit that is on none.</param>
/// <param name="Detail">A channel's label, or the release that shows a line under another name.</param>
internal sealed record BranchRole(RoleKind Kind, string Branch, string Detail = "")
{
    public bool Releases =>
        Kind is not (RoleKind.Orphaned or RoleKind.Topic or RoleKind.Proposal or RoleKind.PullRequest);

    /// <summary>Whether it rests on other branches, of which a remote may know more than this clone.</summary>
    public bool RestsOnOthers => Kind is RoleKind.Default or RoleKind.OtherLine or RoleKind.Orphaned or RoleKind.Topic;

    public string Name =>
        Kind switch
        {
            RoleKind.Main => "main branch",
            RoleKind.Channel => "channel",
            RoleKind.Release => "release branch",
            RoleKind.Maintenance => "maintenance branch",
            RoleKind.Default => "default branch",
            RoleKind.OddMinors => "odd-minor branch",
            RoleKind.OtherLine => "release line",
            RoleKind.Topic or RoleKind.Orphaned => "topic branch",
            RoleKind.Proposal => "release proposal",
            _ => "pull request",
        };

    /// <summary>What follows from it, in words.</summary>
    public string Meaning =>
        Kind switch
        {
            RoleKind.Channel => $"it releases {Detail} prereleases",
            RoleKind.OtherLine => $"it releases, since no other branch that releases holds {Detail}",
            RoleKind.Orphaned => $"`tag --if-needed` refuses, since a main branch has rewritten the commit of {Detail}",
            _ => Releases ? "it releases" : "`tag --if-needed` releases nothing here",
        };

    /// <summary>Why a pipeline releases nothing here, and what would change that; null where it may release.</summary>
    public Message? WhyNoRelease =>
        Kind switch
        {
            RoleKind.PullRequest =>
                "This job builds a pull request, so nothing is released. The job that runs after the merge will "
                    + "release it; for a preview, run "
                    + Message.Command("tag --pre preview")
                    + ".",
            RoleKind.Proposal => $"{Branch} only proposes a release. The job that runs after its merge will make it.",
            RoleKind.Topic when Branch.Length == 0 =>
                "HEAD is detached, and on no branch that releases. Name its branch with --branch, and list that in "
                    + $"main-branches or channels in {SettingsFiles.Name} unless it is a main branch already.",
            RoleKind.Topic => $"{Branch} is a topic branch, so nothing is released. To release from it, add it to "
                + $"main-branches in {SettingsFiles.Name}, or to channels for prereleases.",
            _ => (Message?)null,
        };

    /// <summary>Why a pipeline cannot tell whether to release here; null where it can.</summary>
    public string? Refusal =>
        Kind == RoleKind.Orphaned
            ? $"{Subject} contains {Detail}, but a main branch has amended or rebased that commit, so this may be a "
                + $"topic branch. If it is a release line, add its name to main-branches in {SettingsFiles.Name}. If "
                + $"not, merge {Detail} into the main branch."
            : null;

    public string? Warning =>
        Kind == RoleKind.OtherLine
            ? $"{Subject} is taken for a release line, since no branch "
                + $"that releases holds {Detail}. If it is one, add its name to main-branches in {SettingsFiles.Name}."
            : null;

    private string Subject => Branch.Length > 0 ? Branch : "This detached HEAD";
}

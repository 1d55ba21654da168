using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Text;

namespace GitSemver.Versioning.Branches;

/// <summary>How far work has come when it reaches a long-lived branch. It flows down this list.</summary>
internal enum BranchStage
{
    Development,
    Main,
    Maintenance,
}

/// <summary>
/// All that a branch's name says under the settings, which is the same in every clone. A pull request is described as
/// its target. <see cref="BranchRoles"/> adds what only the history can tell.
/// </summary>
internal sealed class BranchDescription(Branch branch, VersionSettings settings)
{
    /// <summary>What stands before a branch's name in that of its release proposal.</summary>
    public const string ProposalPrefix = "gitsemver/";

    public static IReadOnlyList<string> DevelopNames { get; } = ["develop", "development", "dev"];

    public string Name => branch.EffectiveName;

    public bool IsMain => Name.Length > 0 && Glob.MatchesAny(settings.MainBranches, Name);

    /// <summary>Whether it is git-flow's develop, under any of its usual names.</summary>
    public bool IsDevelop => DevelopNames.Contains(Name);

    /// <summary>The line of a branch that matches <c>release-branch</c>; null for any other.</summary>
    public ReleaseLine? Line { get; } = settings.ReleaseBranch.LineOf(branch.EffectiveName);

    /// <summary>That line, or the one that a maintenance branch such as <c>1.x</c> is named for.</summary>
    public ReleaseLine? NamedLine => Line ?? MaintenanceBranches.LineOf(Name);

    /// <summary>The label of the first channel that it matches; null for none.</summary>
    public string? Channel =>
        Name.Length == 0
            ? null
            : settings.Channels.FirstOrDefault(channel => Glob.MatchesAny([channel.Branches], Name))?.Label;

    public bool IsProposal => Name.StartsWith(ProposalPrefix, StringComparison.Ordinal);

    public bool IsMainOrRelease => IsMain || Line is not null;

    /// <summary>Whether the policies treat its builds as work in progress.</summary>
    public bool IsTopic => branch.MergesInto is not null || (!IsMainOrRelease && Channel is null);

    /// <summary>Whether <c>release-branches</c> keeps tags off it, whatever its role.</summary>
    public bool IsBarredByPolicy => settings.Has(Policies.ReleaseBranches) && IsTopic;

    /// <summary>Whether its existence changes the versions of other branches.</summary>
    public bool CutsLine => Line is not null && settings.Has(Policies.ReleaseBranches);

    /// <summary>The role that the name gives; null where the name does not make it release.</summary>
    public RoleKind? Role =>
        this switch
        {
            { IsProposal: true } => null,
            { Channel: not null } => RoleKind.Channel,
            { IsMain: true } => RoleKind.Main,
            { Line: not null } => RoleKind.Release,
            _ when MaintenanceBranches.IsName(Name) => RoleKind.Maintenance,
            _ => null,
        };

    /// <summary>Null unless it is long-lived. A remote's default branch has no say: not every clone knows it.</summary>
    public BranchStage? Stage =>
        this switch
        {
            { IsProposal: true } => null,
            { IsDevelop: true } => BranchStage.Development,
            { IsMain: true } => BranchStage.Main,
            { Role: RoleKind.Channel } => BranchStage.Development,
            { Role: not null } => BranchStage.Maintenance,
            _ => null,
        };

    public static BranchDescription Of(string name, VersionSettings settings) => new(new Branch(name, ""), settings);
}

using GitSemver.Names;
using GitSemver.Text;

namespace GitSemver.Releasing.Planning;

/// <summary>How a new tag is made.</summary>
/// <param name="IsLightweight">Whether it has no annotation.</param>
/// <param name="IsSigned">Whether to sign it, whatever <c>tag.gpgSign</c> says.</param>
/// <param name="Message">The annotation; null for the release notes.</param>
internal sealed record TagStyle(bool IsLightweight = false, bool IsSigned = false, string? Message = null);

/// <summary>What is to be done with a planned release.</summary>
internal enum ReleaseAction
{
    Show,
    Prepare,
    Tag,
}

/// <summary>Which release is asked for, and what is to be done with it. See <see cref="TagOptions"/>.</summary>
internal sealed record ReleaseRequest
{
    public ReleaseAction Action { get; init; }

    public bool IsForAll { get; init; }

    public string? Version { get; init; }

    public VersionLevel? Bump { get; init; }

    public string? Prerelease { get; init; }

    /// <summary>The label of the project's prerelease, where only a reference asks for the next.</summary>
    public string? KeptLabel { get; init; }

    /// <summary>The names of the projects that a release's commit changes, and so leaves at a build.</summary>
    public IReadOnlyList<string> ChangedByCommit { get; init; } = [];

    /// <summary>Whether the project is one of those, so that the tag it is at will not do.</summary>
    public bool NeedsNewTag { get; init; }

    public bool Final { get; init; }

    public bool IfNeeded { get; init; }

    public bool Resume { get; init; }

    public bool DryRun { get; init; }

    public bool Push { get; init; }

    public string? Remote { get; init; }

    public bool AllowDirty { get; init; }

    public TagStyle Style { get; init; } = new();

    public bool IsTagging => Action == ReleaseAction.Tag;

    public bool IsPreparing => Action == ReleaseAction.Prepare;

    /// <summary>Whether a person has named the version, the bump or the label.</summary>
    public bool NamesRelease => Version is not null || Bump is not null || Prerelease is not null;

    /// <summary>Whether this is a pipeline's request to tag or to propose, with nothing named.</summary>
    public bool IsUnattended => IfNeeded && !NamesRelease && (IsTagging || (IsPreparing && Push));

    public bool WritesTags => IsTagging && !DryRun;

    public bool WritesNotes => WritesTags && Style is { IsLightweight: false, Message: null };

    public static ReleaseRequest ToPreview(ReleaseOptions options) =>
        new()
        {
            Version = (options as TagOptions)?.Version,
            Bump = options.Bump,
            Prerelease = options.Prerelease,
            Final = options.Final,
            IfNeeded = options.IfNeeded,
        };

    public static ReleaseRequest ToTag(TagOptions options) =>
        ToPreview(options) with
        {
            Action = ReleaseAction.Tag,
            Resume = options.Resume,
            DryRun = options.DryRun,
            Push = options.Push,
            Remote = options.Remote,
            AllowDirty = options.AllowDirty,
            Style = new TagStyle(options.Lightweight, options.Sign, options.Message),
        };

    public static ReleaseRequest ToPrepare(PrepareOptions options) =>
        ToPreview(options) with
        {
            Action = ReleaseAction.Prepare,
            Version = options.Version,
            DryRun = options.DryRun,
            Push = options.Push,
            Remote = options.Remote,
            AllowDirty = options.AllowDirty,
        };

    /// <summary>Refuses options that contradict each other.</summary>
    /// <param name="fetches">Whether --fetch was given, which --remote also serves.</param>
    public void EnsureConsistent(bool fetches)
    {
        var fault = this switch
        {
            { Version: not null, Prerelease: not null } =>
                "--pre cannot go with a named version. Write the prerelease into the version.",
            { Version: not null, Bump: not null } => "A bump cannot go with a named version. Leave out one of the two.",
            { Style: { IsLightweight: true } and ({ IsSigned: true } or { Message: not null }) } =>
                "A lightweight tag holds no signature and no message. "
                    + "Leave out --lightweight, or --sign and --message.",
            { Resume: true, IfNeeded: false } =>
                "--resume goes with --if-needed. Add that, or leave it out: `tag` alone is safe to repeat.",
            { Remote: ['-', ..] name } => $"{Wording.Quote(name)} is not a remote. `git remote` lists them.",
            { Remote: not null, Push: false } when !fetches =>
                "--remote says where to push or fetch. Add --push or --fetch, or leave it out.",
            { Bump: not (null or VersionLevel.Major or VersionLevel.Minor or VersionLevel.Patch) } =>
                $"The bump cannot be {Bump}. It takes major, minor or patch.",
            { Prerelease: not null, Final: true } =>
                "--pre and --final ask for opposite things. Leave out one of the two.",
            { Prerelease: { } label } when !Prereleases.IsValid(label) =>
                $"--pre cannot be {Wording.Quote(label)}. It takes letters, digits, hyphens and dots, such as beta.",
            _ => null,
        };
        if (fault is not null)
        {
            throw GitSemverException.Usage(fault);
        }
    }
}

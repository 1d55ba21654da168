using GitSemver.Git;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>Decides what to release next from one commit. It writes nothing.</summary>
internal sealed class Releaser
{
    private readonly Viewpoint view;
    private readonly VersionSettings settings;
    private readonly Derivation build;
    private readonly ReleaseRules rules;

    public Releaser(Viewpoint view, bool expectsTag = true)
    {
        (this.view, settings) = (view, view.Settings);
        build = view.Derive(expectsTag);
        rules = new ReleaseRules(view, build.Base);
    }

    public Viewpoint View => view;

    public ReleaseRules Rules => rules;

    public Unreleased Unreleased => field ??= Unreleased.At(view, pastOwnRelease: false);

    /// <summary>The tags that give the commit its version now. Under <c>paths</c> they may be on an earlier commit.</summary>
    private IEnumerable<VersionTag> OwnTags => (build.IsTagged ? view.Tags.On(build.Commit) : []).Where(view.Rules.Admits)
        .OrderByDescending(tag => tag.HasThreeNumbers).ThenByDescending(tag => tag.Version, SemanticVersion.TotalComparer);

    public bool IsWanted(ReleaseRequest request) => !request.OnlyIfNeeded || Unreleased.Weightiest != ChangeKind.Other;

    /// <summary>Null where nothing is needed and the request says to stop at that.</summary>
    public Release? Next(ReleaseRequest request)
    {
        if (request.Prerelease is { } label && (request.IsFinal || !Prereleases.IsValid(label)))
        {
            throw GitSemverException.Usage(request.IsFinal
                ? "--pre and --final ask for opposite things. Leave out one of the two."
                : $"--pre cannot be {Spelling.Quote(label)}. It takes letters, digits, hyphens and dots, such as beta.");
        }

        if (!IsWanted(request))
        {
            return null;
        }

        if (OwnTags.FirstOrDefault(tag => Answers(tag, request)) is { } existing)
        {
            return Release.Of(existing);
        }

        var bump = request.Bump ?? BumpFromChanges();
        var release = FirstFree(Wanted(bump, isNamed: request.Bump is not null), bump);
        var kind = request.Prerelease ?? (settings.Has(Policies.RcTags) && release.Patch.IsZero && !request.IsFinal ? settings.FirstCandidate : null);
        var version = kind is null ? release : NextPrerelease(release, kind);
        rules.DemandFit(version);
        if (version < build.Version)
        {
            throw GitSemverException.Refused(
                $"{version} sorts below this commit's build, {build.Version}. "
                + $"Choose a --pre label that sorts later, or an earlier `label` in {SettingsFiles.Name}.");
        }

        var decidedBy = request.Bump is null
            ? Unreleased.Changes.Where(change => change.Kind == Unreleased.Weightiest).DistinctBy(change => change.Commit)
            : [];
        return new Release(version, NameOf(version), null, bump, [.. decidedBy]);
    }

    /// <summary>A version that the user named, with or without the tag prefix.</summary>
    public Release Named(string text)
    {
        var version = VersionText.Parse(
            settings.TagPrefix is { Length: > 0 } prefix && text.StartsWith(prefix, StringComparison.Ordinal) ? text[prefix.Length..] : text);
        var name = NameOf(version);
        version = TagName.Read(name, settings)?.Version ?? version;
        if (OwnTags.FirstOrDefault(tag => tag.Version.CompareTo(version) == 0) is { } existing)
        {
            return Release.Of(existing);
        }

        rules.DemandFit(version);
        return new Release(version, name, null, null, []);
    }

    /// <summary>The line that the next release branch is for.</summary>
    public Line NextLine(VersionLevel? bump) =>
        Line.Of(Wanted(bump ?? (BumpFromChanges() == VersionLevel.Major ? VersionLevel.Major : VersionLevel.Minor), isNamed: true));

    /// <summary>Whether a tag on the commit is what the request asks for, so that repeating a command makes nothing new.</summary>
    private bool Answers(VersionTag tag, ReleaseRequest request)
    {
        var version = tag.Version;
        var isOfLevel = version.Truncate(request.Bump ?? VersionLevel.Patch) == version.Truncate(VersionLevel.Patch)
            || (request.Bump == VersionLevel.Major && view.Rules.Parity == Parity.Odd && version.Minor.IsOne && version.Patch.IsZero);
        return isOfLevel && (request.Prerelease is { } label
            ? Prereleases.AreOfOneKind(version.Prerelease, label)
            : !version.IsPrerelease
                || (settings.Has(Policies.RcTags) && !request.IsFinal && version.Patch.IsZero && Prereleases.IsCandidate(version, settings)));
    }

    private VersionLevel BumpFromChanges() => Unreleased.Weightiest switch
    {
        ChangeKind.Breaking when Unreleased.Released is { Major.IsZero: false } => VersionLevel.Major,
        ChangeKind.Breaking or ChangeKind.Feature => VersionLevel.Minor,
        _ => VersionLevel.Patch,
    };

    /// <summary>The last release with the bump applied, but never below the build's target or outside a release branch's line.</summary>
    private SemanticVersion Wanted(VersionLevel bump, bool isNamed)
    {
        var target = rules.Aim.Target.Truncate(VersionLevel.Patch);
        var bumped = Step(Unreleased.Released ?? new SemanticVersion(0, 0, 0), bump);
        if (bumped <= target)
        {
            return target;
        }

        if (view.Rules.Line is not { } line || Line.Of(bumped) == line)
        {
            return bumped;
        }

        var branch = settings.ReleaseBranch.NameOf(line, like: view.Branch.ReleaseLine(settings) is null ? null : view.Branch.Governing);
        if (isNamed)
        {
            throw GitSemverException.Refused(
                $"{branch} releases only {line}.*, so it cannot have {bumped}. "
                + "Ask for a patch here, or cut a new line from the main branch with `git semver branch`.");
        }

        var change = Unreleased.Changes.First(each => each.Kind == Unreleased.Weightiest);
        view.Project.Surroundings.Warn(
            $"Commit {change.Commit} is a {(change.Kind == ChangeKind.Breaking ? "breaking change" : "feat")}, "
            + $"but {branch} releases only {line}.*. To release it as more, put it on the main branch.");
        return target;
    }

    private SemanticVersion Step(SemanticVersion release, VersionLevel bump) =>
        (bump switch { VersionLevel.Major => release.NextMajor(), VersionLevel.Minor => release.NextMinor(), _ => release.NextPatch() }) is var next
            && view.Rules.Line is null
            ? view.Rules.WithParity(next)
            : next;

    private SemanticVersion FirstFree(SemanticVersion release, VersionLevel bump)
    {
        var taken = rules.Taken.Select(version => version.WithBuild("")).ToHashSet();
        var level = view.Rules.Line is not null || !release.Patch.IsZero ? VersionLevel.Patch
            : bump == VersionLevel.Major ? bump
            : VersionLevel.Minor;
        while (taken.Contains(release))
        {
            release = Step(release, level);
        }

        return release;
    }

    /// <summary>The one after the highest of its kind anywhere in the repository, or else the first.</summary>
    private SemanticVersion NextPrerelease(SemanticVersion release, string kind)
    {
        var first = release.WithPrerelease(
            char.IsAsciiDigit(kind[^1]) ? kind : kind == Prereleases.Stem(settings.FirstCandidate) ? settings.FirstCandidate : kind + ".1");
        var highest = rules.Taken.Where(
            version => version.IsPrerelease && version.NextPatch() == release && Prereleases.AreOfOneKind(version.Prerelease, kind))
            .Max();
        if (highest is null || (first > highest && kind != settings.FirstCandidate && char.IsAsciiDigit(kind[^1])))
        {
            return first;
        }

        var next = highest.NextPrerelease();
        return next.Prerelease == highest.Prerelease + ".1" && char.IsAsciiDigit(highest.Prerelease[^1])
            ? throw ReleaseRules.OutOfCounters(highest)
            : next;
    }

    /// <summary>Spelled like the last tag, unless a prefix is set.</summary>
    private string NameOf(SemanticVersion version)
    {
        var name = (settings.TagPrefix ?? (build.Base ?? view.Tags.All.MaxBy(tag => tag.Version))?.Prefix ?? "v") + version;
        if (!Ref.IsValidName(name) || name.StartsWith('-'))
        {
            throw GitSemverException.Usage($"Git does not take {Spelling.Quote(name)} as a tag's name. Choose another version or tag-prefix.");
        }

        if (Glob.MatchesAny(settings.IgnoreTags, name))
        {
            throw GitSemverException.Refused(
                $"{name} matches ignore-tags, so it would count for nothing. Name another version, or change {settings.Sources["ignore-tags"]}.");
        }

        return name;
    }
}

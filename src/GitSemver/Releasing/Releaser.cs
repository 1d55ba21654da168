using GitSemver.Git;
using GitSemver.History;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>Decides what to release next from one commit. It writes nothing.</summary>
internal sealed class Releaser(BuildFacts facts, Calculation build, Func<Commit, string> messageOf)
{
    private readonly VersionSettings settings = facts.Settings;
    private readonly ReleaseRules rules = new(facts, build.Base);
    private readonly List<string> warnings = [];

    public ReleaseRules Rules => rules;

    private Unreleased Unreleased => field ??= Unreleased.At(facts, pastOwnRelease: false, messageOf);

    /// <summary>
    /// The tags that give the commit its version now. Under <c>paths</c> they may be on an earlier commit.
    /// </summary>
    private IEnumerable<VersionTag> OwnTags =>
        (build.IsTagged ? facts.Tags.On(build.Commit) : [])
            .Where(facts.Rules.Admits)
            .OrderByDescending(tag => tag.HasThreeNumbers)
            .ThenByDescending(tag => tag.Version, SemanticVersion.TotalComparer);

    /// <summary>The notes that the new tag holds.</summary>
    public string Notes() => ReleaseNotes.Sections(Unreleased.At(facts, pastOwnRelease: true, messageOf).Changes);

    private bool IsWanted(ReleaseOptions request) => !request.IfNeeded || Unreleased.HighestKind != ChangeKind.Other;

    /// <summary>Null where nothing is needed and the request says to stop at that.</summary>
    public PlannedRelease? Next(ReleaseOptions request)
    {
        if (!IsWanted(request))
        {
            return null;
        }

        if (OwnTags.FirstOrDefault(tag => Answers(tag, request)) is { } existing)
        {
            return PlannedRelease.Of(existing);
        }

        var bump = request.Bump ?? BumpFromChanges();
        var release = FirstFree(Wanted(bump, isNamed: request.Bump is not null), bump);
        var kind = request.Prerelease
            ?? (
                settings.Has(Policies.RcTags) && release.Patch.IsZero && !request.Final ? settings.FirstCandidate : null
            );
        var version = kind is null ? release : NextPrerelease(release, kind);
        rules.DemandFit(version);
        if (version < build.Version)
        {
            throw GitSemverException.Refused(
                $"{version} sorts below this commit's build, {build.Version}. "
                    + $"Choose a --pre label that sorts later, or an earlier `label` in {SettingsFiles.Name}."
            );
        }

        var decidedBy = request.Bump is null
            ? Unreleased
                .Changes.Where(change => change.Kind == Unreleased.HighestKind)
                .DistinctBy(change => change.Commit)
            : [];
        return new PlannedRelease(version, NameOf(version.ToString()))
        {
            Bump = bump,
            DecidedBy = [.. decidedBy],
            Warnings = warnings,
        };
    }

    /// <summary>A version that the user named, with or without the tag prefix.</summary>
    public PlannedRelease? Named(string text, ReleaseOptions request)
    {
        if (!IsWanted(request))
        {
            return null;
        }
        var bare =
            settings.TagPrefix is { Length: > 0 } prefix && text.StartsWith(prefix, StringComparison.Ordinal)
                ? text[prefix.Length..]
                : text;
        var name = NameOf(TagName.Normalize(bare) ?? VersionText.Parse(bare).ToString());
        var version = settings.ReadTag(name)?.Version ?? VersionText.Parse(bare);
        if (OwnTags.FirstOrDefault(tag => tag.Version.CompareTo(version) == 0) is { } existing)
        {
            return PlannedRelease.Of(existing);
        }

        rules.DemandFit(version);
        return new PlannedRelease(version, name);
    }

    /// <summary>The line that the next release branch is for.</summary>
    public Line NextLine(VersionLevel? bump) =>
        Line.Of(
            Wanted(
                bump ?? (BumpFromChanges() == VersionLevel.Major ? VersionLevel.Major : VersionLevel.Minor),
                isNamed: true
            )
        );

    /// <summary>
    /// Whether a tag on the commit is what the request asks for, so that repeating a command makes nothing new.
    /// </summary>
    private bool Answers(VersionTag tag, ReleaseOptions request)
    {
        var version = tag.Version;
        var isOfLevel =
            version.Truncate(request.Bump ?? VersionLevel.Patch) == version.Truncate(VersionLevel.Patch)
            || (
                request.Bump == VersionLevel.Major
                && facts.Rules.Parity == Parity.Odd
                && version.Minor.IsOne
                && version.Patch.IsZero
            );
        return isOfLevel
            && (
                request.Prerelease is { } label
                    ? Prereleases.AreOfOneKind(version.Prerelease, label)
                    : !version.IsPrerelease
                        || (
                            settings.Has(Policies.RcTags)
                            && !request.Final
                            && version.Patch.IsZero
                            && Prereleases.IsCandidate(version, settings.FirstCandidate)
                        )
            );
    }

    private VersionLevel BumpFromChanges() =>
        Unreleased.HighestKind switch
        {
            ChangeKind.Breaking when Unreleased.Released is { Major.IsZero: false } => VersionLevel.Major,
            ChangeKind.Breaking or ChangeKind.Feature => VersionLevel.Minor,
            _ => VersionLevel.Patch,
        };

    /// <summary>
    /// The last release with the bump applied, but never below the build's target or outside a release branch's line.
    /// </summary>
    private SemanticVersion Wanted(VersionLevel bump, bool isNamed)
    {
        var target = rules.Target.Version.Truncate(VersionLevel.Patch);
        var bumped = Step(Unreleased.Released ?? new SemanticVersion(0, 0, 0), bump);
        if (bumped <= target)
        {
            return target;
        }

        if (facts.Rules.Line is not { } line || Line.Of(bumped) == line)
        {
            return bumped;
        }

        var branch = settings.ReleaseBranch.NameOf(
            line,
            like: settings.LineOf(facts.Branch) is null ? null : facts.Branch.Governing
        );
        if (isNamed)
        {
            throw GitSemverException.Refused(
                $"{branch} releases only {line}.*, so it cannot have {bumped}. "
                    + "Ask for a patch here, or cut a new line from the main branch with `git semver branch`."
            );
        }

        var change = Unreleased.Changes.First(each => each.Kind == Unreleased.HighestKind);
        warnings.Add(
            $"Commit {change.Commit} is a {(change.Kind == ChangeKind.Breaking ? "breaking change" : "feat")}, "
                + $"but {branch} releases only {line}.*. To release it as more, put it on the main branch."
        );
        return target;
    }

    private SemanticVersion Step(SemanticVersion release, VersionLevel bump)
    {
        var next = bump switch
        {
            VersionLevel.Major => release.NextMajor(),
            VersionLevel.Minor => release.NextMinor(),
            _ => release.NextPatch(),
        };
        return facts.Rules.Line is null ? facts.Rules.WithParity(next) : next;
    }

    private SemanticVersion FirstFree(SemanticVersion release, VersionLevel bump)
    {
        var taken = rules.Taken.Select(version => version.WithBuild("")).ToHashSet();
        var level = bump == VersionLevel.Major ? bump : VersionLevel.Minor;
        if (facts.Rules.Line is not null || !release.Patch.IsZero)
        {
            level = VersionLevel.Patch;
        }
        while (taken.Contains(release))
        {
            release = Step(release, level);
        }

        return release;
    }

    /// <summary>The one after the highest of its kind anywhere in the repository, or else the first.</summary>
    private SemanticVersion NextPrerelease(SemanticVersion release, string kind)
    {
        var first = release.WithPrerelease(FirstOf(kind));
        var highest = rules
            .Taken.Where(version =>
                version.IsPrerelease
                && version.NextPatch() == release
                && Prereleases.AreOfOneKind(version.Prerelease, kind)
            )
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

    private string FirstOf(string kind)
    {
        if (char.IsAsciiDigit(kind[^1]))
        {
            return kind;
        }

        return kind == Prereleases.Stem(settings.FirstCandidate) ? settings.FirstCandidate : kind + ".1";
    }

    /// <summary>Spelled like the last tag, unless a prefix is set.</summary>
    private string NameOf(string version)
    {
        var model = (build.Base ?? facts.Tags.All.MaxBy(tag => tag.Version))?.Reading;
        var name = TagName.Spell(settings.TagPrefix ?? model?.Prefix ?? "v", model?.Separator ?? '.', version);
        if (!Ref.IsValidName(name) || name.StartsWith('-'))
        {
            throw GitSemverException.Usage(
                $"Git does not take {Spelling.Quote(name)} as a tag's name. Choose another version or tag-prefix."
            );
        }

        if (Glob.MatchesAny(settings.IgnoreTags, name))
        {
            throw GitSemverException.Refused(
                $"{name} matches ignore-tags, so it would count for nothing. "
                    + $"Name another version, or change {settings.Sources["ignore-tags"]}."
            );
        }

        return name;
    }
}

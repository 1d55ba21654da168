using GitSemver.Git;
using GitSemver.History;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Releasing;

/// <summary>Decides what to release next from one commit. It writes nothing.</summary>
internal sealed class Releaser
{
    private readonly BuildFacts facts;
    private readonly Calculation build;
    private readonly Func<Upstream?> findUpstream;
    private readonly ChangeReader reader;
    private readonly NextVersion next;
    private readonly TagSpelling spelling;
    private readonly Obstacles obstacles;

    public Releaser(BuildFacts facts, Calculation build, ParsedMessages messages, Func<Upstream?> findUpstream)
    {
        (this.facts, this.build, this.findUpstream) = (facts, build, findUpstream);
        Rules = new ReleaseRules(facts, build.Base);
        reader = new ChangeReader(facts, messages);
        next = new NextVersion(facts, Rules);
        spelling = new TagSpelling(facts, build.Base);
        obstacles = new Obstacles(facts, build.Base, reader);
    }

    public ReleaseRules Rules { get; }

    private LastRelease Last => field ??= LastRelease.Before(facts);

    private ChangeSet Unreleased => field ??= reader.Read(Last.Since);

    /// <summary>
    /// The tags that give the commit its version now. Under <c>paths</c> they may be on an earlier commit.
    /// </summary>
    private IEnumerable<VersionTag> OwnTags =>
        (build.IsTagged ? facts.Tags.On(build.Commit) : [])
            .Where(facts.Rules.Admits)
            .OrderByDescending(tag => tag.HasThreeNumbers)
            .ThenByDescending(tag => tag.Version, SemanticVersion.TotalComparer);

    /// <summary>The changes that the new tag's notes list.</summary>
    public IReadOnlyList<Change> Changes() =>
        reader.Read(LastRelease.Before(facts, pastOwnRelease: true).Since).Changes;

    /// <summary>Null where nothing is needed and the request says to stop at that.</summary>
    public PlannedRelease? Plan(ReleaseOptions request)
    {
        var named = request is TagOptions { Version: { } text } ? spelling.Read(text) : null;
        if (request.IfNeeded && !IsNeeded(request, named))
        {
            return null;
        }

        if (OwnTags.FirstOrDefault(tag => Answers(tag, request, named)) is { } existing)
        {
            return PlannedRelease.Of(existing);
        }

        var plan = named ?? FromFooter(request) ?? FromBump(request);
        var stale = named is null ? obstacles.Upstream(Last, findUpstream) : null;
        var obstacle = obstacles.OnLaterCommit(plan.Version) ?? stale ?? plan.Obstacle;
        if (request.IfNeeded && obstacle is { IsReleased: true })
        {
            return null;
        }

        Rules.DemandFit(plan.Version);
        if (named is null)
        {
            DemandAboveBuild(plan.Version);
        }

        return plan with
        {
            Obstacle = obstacle,
        };
    }

    /// <summary>The line that the next release branch is for.</summary>
    public Line NextLine(VersionLevel? bump)
    {
        if (bump is null && Footer() is { } named)
        {
            return Line.Of(named.Version);
        }

        var level = bump ?? (BumpFromChanges() == VersionLevel.Major ? VersionLevel.Major : VersionLevel.Minor);
        var wanted = next.After(Last.Version, level);
        return IsInLine(wanted) ? Line.Of(wanted) : throw OutOfLine(wanted);
    }

    /// <summary>A prerelease or a candidate is needed only for what the last one of its kind lacks.</summary>
    private bool IsNeeded(ReleaseOptions request, PlannedRelease? named)
    {
        var kind = named is null
            ? next.KindFor(Footer()?.Version ?? Wanted(request.Bump ?? BumpFromChanges()), request)
            : named.Version.Prerelease;
        if (string.IsNullOrEmpty(kind))
        {
            return Unreleased.Need != Need.None || Footer() is not null;
        }

        bool IsOfKind(VersionTag tag) => Prereleases.AreOfOneKind(tag.Version.Prerelease, kind);
        var last = facts.Tags.Last(facts.Commit, tag =>
            facts.Rules.Admits(tag) && (!tag.Version.IsPrerelease || IsOfKind(tag))
        );
        var sinceKind = RangeWalk.Since(
            facts.Commit,
            [.. last.Tags.Where(IsOfKind).Select(tag => tag.Commit), last.Highest?.Commit]
        );
        var changes = reader.Read([.. sinceKind.Intersect(Last.Since)]);
        return changes.Need != Need.None || (changes.ReleaseAs is not null && Footer() is not null);
    }

    /// <summary>
    /// Whether a tag on the commit is what the request asks for, so that repeating it makes nothing new.
    /// </summary>
    private bool Answers(VersionTag tag, ReleaseOptions request, PlannedRelease? named)
    {
        var version = tag.Version;
        if (named is not null)
        {
            return version.CompareTo(named.Version) == 0;
        }

        if (!IsOfLevel(version, request.Bump ?? VersionLevel.Patch))
        {
            return false;
        }

        if (request.Prerelease is { } label)
        {
            return Prereleases.AreOfOneKind(version.Prerelease, label);
        }

        if (!version.IsPrerelease)
        {
            return true;
        }

        var wantsCandidate = next.KindFor(version, request) is not null;
        return wantsCandidate && Prereleases.IsCandidate(version, facts.Settings.FirstCandidate);
    }

    private bool IsOfLevel(SemanticVersion version, VersionLevel level)
    {
        var isFirstOddMinor = facts.Rules.Parity == Parity.Odd && version.Minor.IsOne && version.Patch.IsZero;
        return version.Truncate(level) == version.Truncate(VersionLevel.Patch)
            || (level == VersionLevel.Major && isFirstOddMinor);
    }

    /// <summary>
    /// The version that a <c>Release-As</c> footer names, unless that is a prerelease which has been made.
    /// </summary>
    private PlannedRelease? Footer()
    {
        if (Unreleased.ReleaseAs is not { } footer)
        {
            return null;
        }

        try
        {
            var plan = spelling.Read(footer.Text);
            var isMade =
                plan.Version.IsPrerelease
                && facts.Tags.All.Exists(tag =>
                    tag.Version.CompareTo(plan.Version) == 0 && Last.Since.Contains(tag.Commit)
                );
            return isMade ? null : plan;
        }
        catch (GitSemverException fault) when (fault.Kind == FailureKind.Usage)
        {
            throw GitSemverException.Refused(
                $"Commit {footer.Commit} says {Spelling.Quote("Release-As: " + footer.Text)}, which is no version. Add "
                    + "a commit with the right footer, or name the version."
            );
        }
    }

    private PlannedRelease? FromFooter(ReleaseOptions request)
    {
        if (request.Bump is not null || Footer() is not { } plan)
        {
            return null;
        }

        if (!plan.Version.IsPrerelease && next.KindFor(plan.Version, request) is { } kind)
        {
            plan = spelling.Of(next.Prerelease(plan.Version, kind));
        }

        var commit = Unreleased.ReleaseAs!.Commit;
        return plan with { DecidedBy = [.. Unreleased.Changes.Where(change => change.Commit == commit).Take(1)] };
    }

    private PlannedRelease FromBump(ReleaseOptions request)
    {
        var bump = request.Bump ?? BumpFromChanges();
        List<string> warnings = [];
        if (next.After(Last.Version, bump) is { } unbounded && !IsInLine(unbounded))
        {
            warnings.Add(request.Bump is null ? TooMuchForLine() : throw OutOfLine(unbounded));
        }

        var wanted = Wanted(bump);
        var release = next.FirstFree(wanted, bump);
        var version = next.KindFor(release, request) is { } kind ? next.Prerelease(release, kind) : release;

        // Whoever names a bump or a prerelease has chosen, and is only warned.
        var obstacle = obstacles.NoneHeld(Last) ?? obstacles.Taking(wanted);
        obstacle ??= request.Bump is null ? obstacles.Repeating(Last, Unreleased) : null;
        if (obstacle is not null && (request.Bump is not null || request.Prerelease is not null))
        {
            warnings.Add(obstacle.Message);
            obstacle = null;
        }

        return spelling.Of(version) with
        {
            Bump = bump,
            DecidedBy = request.Bump is null ? [.. Unreleased.Deciding.DistinctBy(change => change.Commit)] : [],
            Warnings = warnings,
            Obstacle = obstacle,
        };
    }

    private VersionLevel BumpFromChanges() =>
        Unreleased.Need switch
        {
            Need.Major when Last.Version is { Major.IsZero: false } => VersionLevel.Major,
            Need.Major or Need.Minor => VersionLevel.Minor,
            _ => VersionLevel.Patch,
        };

    /// <summary>A release branch stays in its line, whatever the commits ask.</summary>
    private SemanticVersion Wanted(VersionLevel bump)
    {
        var wanted = next.After(Last.Version, bump);
        return IsInLine(wanted) ? wanted : next.Target;
    }

    private bool IsInLine(SemanticVersion version) =>
        facts.Rules.Line is not { } line || Line.Of(version) == line || version == next.Target;

    private GitSemverException OutOfLine(SemanticVersion version) =>
        GitSemverException.Refused(
            $"{OnlyItsLine()}, so it cannot have {version}. Ask for a patch here, or cut a new line from the main "
                + "branch with `git semver branch`."
        );

    private string TooMuchForLine()
    {
        var change = Unreleased.Deciding.First();
        var what = change.Need == Need.Major ? "breaking change" : change.Title.Type;
        return $"Commit {change.Commit} is a {what}, but {OnlyItsLine()}. "
            + "To release it as more, put it on the main branch.";
    }

    private string OnlyItsLine()
    {
        var like = facts.Settings.LineOf(facts.Branch) is null ? null : facts.Branch.Governing;
        return $"{facts.Settings.ReleaseBranch.NameOf(facts.Rules.Line!, like)} releases only {facts.Rules.Line}.*";
    }

    private void DemandAboveBuild(SemanticVersion version)
    {
        if (version >= build.Version)
        {
            return;
        }

        var fix = version.IsPrerelease
            ? $"Choose a --pre label that sorts later, or an earlier `label` in {SettingsFiles.Name}."
            : "Add a commit with a higher Release-As, or name the version.";
        throw GitSemverException.Refused($"{version} sorts below this commit's build, {build.Version}. {fix}");
    }
}

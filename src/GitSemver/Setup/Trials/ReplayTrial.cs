using System.Diagnostics;
using GitSemver.Git.Messages;
using GitSemver.Releasing.Changes;
using GitSemver.Settings;
using GitSemver.Setup.Inference;
using GitSemver.Text;
using GitSemver.Versioning.Tags;

namespace GitSemver.Setup.Trials;

/// <summary>Chooses what decides a release's number, by which settings name the most of the last releases.</summary>
/// <param name="replay">The project's releases.</param>
/// <param name="time">How long the first replay may take. It leaves out the older releases where it must.</param>
/// <param name="progress">Takes a line that says how far it is.</param>
internal sealed class ReplayTrial(ReleaseReplay replay, TimeSpan time, Action<string> progress)
{
    private const int MostReleases = 25;

    /// <summary>One release for a type may be an accident. Two are a habit.</summary>
    private const int Habit = 2;

    /// <param name="proposal">The settings so far.</param>
    /// <param name="withApi">The same with the keys of the public API.</param>
    /// <param name="areMostUntyped">Whether most commits have no type.</param>
    public Proposal Choose(Proposal proposal, Proposal withApi, bool areMostUntyped)
    {
        var clock = Stopwatch.StartNew();
        List<ReplayedRelease> replayed =
        [
            .. replay.Replayable
                .Take(MostReleases)
                .TakeWhile((_, count) => count < Habit || clock.Elapsed < time)
                .Select(release => Ask(release, withApi.Settings)),
        ];
        if (replayed.Count == 0)
        {
            return withApi;
        }

        var best = Tuned(new Score(withApi, replayed), areMostUntyped);
        if (withApi.Settings != proposal.Settings && best.Right < replayed.Count)
        {
            var without = Tuned(Again(best, proposal, _ => true), areMostUntyped);
            var remark = $"The public API is left out, since with it the settings would name only {best.Right}.";
            if (without.Right > best.Right)
            {
                return without.Proposal.WithRemark(Summary(without)).WithRemark(remark);
            }
        }

        return best.Proposal.WithRemark(Summary(best));
    }

    private static string Summary(Score score)
    {
        var misses = score.Releases
            .Where(release => !release.IsRight)
            .Select(miss => $"{miss.Release.Name} ({miss.Named?.ToString() ?? "no release"})")
            .ToList();
        return $"These settings name {score.Right} of the last {Wording.Count(score.Releases.Count, "release")}."
            + (misses.Count == 0 ? "" : $" They miss {Wording.List(misses)}.");
    }

    private static List<CommitTitle> PassedOver(ReplayedRelease release) =>
        [
            .. from change in release.Changes
               where change is { Level: ChangeLevel.None, IsReleaseCommit: false }
               where change.Title.Type.Length > 0 || change.Commit.Parents.Length < 2
               select change.Title,
        ];

    /// <summary>The fewest types that would have made most of some releases due.</summary>
    private static List<string> TypesFor(IEnumerable<ReplayedRelease> missed, IEnumerable<ReplayedRelease> all)
    {
        // Of two types that win as much, the rarer makes fewer releases that nobody wanted.
        var uses = all.SelectMany(PassedOver).ToLookup(title => title.Type);
        var open = missed.Select(release => PatchTypeInference.TypesIn(PassedOver(release))).ToList();
        List<string> chosen = [];
        while (true)
        {
            var best = open.SelectMany(types => types)
                .GroupBy(type => type)
                .MaxBy(wins => (wins.Count(), -uses[wins.Key].Count()));
            if (best is null || best.Count() < Habit)
            {
                return chosen;
            }

            chosen.Add(best.Key);
            open.RemoveAll(types => types.Contains(best.Key));
        }
    }

    private Score Tuned(Score score, bool areMostUntyped) => WithPatchTypes(WithInitialFeatures(score), areMostUntyped);

    private Score WithInitialFeatures(Score score)
    {
        if (score.Proposal.IsSettled("initial-features") || !score.Releases[0].Release.Version.Major.IsZero)
        {
            return score;
        }

        var settings = score.Proposal.Settings with { InitialFeatures = VersionLevel.Patch };
        var proposal = score.Proposal.With("initial-features", settings, "features were released as patches");
        var other = Again(score, proposal, release => release.Named is { Major.IsZero: true, Patch.IsZero: true });
        return other.Right > score.Right ? other : score;
    }

    private Score WithPatchTypes(Score score, bool areMostUntyped)
    {
        if (score.Proposal.IsSettled("patch-types") || score.Proposal.Reasons.ContainsKey("patch-types"))
        {
            return score;
        }

        // Only a release that was not found due can be won, and any type that it has gives the same version.
        var any = Again(score, PatchTypeInference.WithAnyType(score.Proposal), release => release.Named is null);
        if (areMostUntyped)
        {
            // Without types nothing tells a patch from a minor, so it is enough that the releases become due.
            return any.Due - score.Due >= Habit ? any : score;
        }

        var winnable = score.Releases.Where((known, place) => !known.IsRight && any.Releases[place].IsRight);
        var types = TypesFor(winnable, score.Releases);
        var settings = score.Proposal.Settings with { PatchTypes = [.. score.Proposal.Settings.PatchTypes, .. types] };
        var proposal = score.Proposal.With("patch-types", settings, $"releases were made for {Wording.List(types)}");
        return types.Count == 0 ? score : Again(score, proposal, release => release.Named is null);
    }

    /// <summary>Replays only the releases whose answer the other proposal may change.</summary>
    private Score Again(Score score, Proposal other, Func<ReplayedRelease, bool> mayChange) =>
        new(other, score.Releases.ConvertAll(known => mayChange(known) ? Ask(known.Release, other.Settings) : known));

    private ReplayedRelease Ask(VersionTag release, VersionSettings settings)
    {
        progress($"Replaying releases: {release.Name}");
        return replay.Ask(release, settings);
    }

    private sealed record Score(Proposal Proposal, List<ReplayedRelease> Releases)
    {
        public int Right => Releases.Count(release => release.IsRight);

        public int Due => Releases.Count(release => release.Named is not null);
    }
}

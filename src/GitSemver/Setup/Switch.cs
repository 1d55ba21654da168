using GitSemver.History;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning;

namespace GitSemver.Setup;

/// <summary>Takes over from another tool, or from a version kept by hand, so that no version falls.</summary>
/// <param name="files">The work tree.</param>
/// <param name="factsUnder">The facts of HEAD under some settings; null before the first commit.</param>
internal sealed class Switch(SetupFiles files, Func<VersionSettings, BuildFacts?> factsUnder)
{
    private const string FromHandName = "the version kept by hand";

    private static readonly string[] HandKept = ["Version", "VersionPrefix", "VersionSuffix", "PackageVersion"];

    private readonly BuildFiles build = new(files);

    /// <summary>Null where nothing versions the folder.</summary>
    public Takeover? Find(Guess guess, Messages messages, Func<Commit, string, byte[]?> readCommitted)
    {
        var takeover = FromMinVer.Read(build, guess, files.Folder)
            ?? FromGitVersion.Read(build, files, guess, messages)
            ?? FromNerdbank.Read(build, files, guess, readCommitted)
            ?? FromHand(guess);
        foreach (var property in build.Properties.Where(property => !property.IsInTarget))
        {
            if (HandKept.Any(property.Is))
            {
                takeover?.Do(
                    property.Origin,
                    $"delete {property.Origin.Name}, which would stand in place of the version from git"
                );
            }
            else if (property.Is("GenerateAssemblyInfo") && property.Value == "false")
            {
                takeover?.Do(
                    property.Origin,
                    "with GenerateAssemblyInfo off, run `git semver stamp` on the AssemblyInfo file before a build"
                );
            }
        }

        return takeover;
    }

    /// <summary>
    /// Raises the settings until HEAD's version is no lower than it was, and says what is left to do.
    /// </summary>
    public Guess Finish(Takeover takeover, Guess guess)
    {
        if (
            factsUnder(guess.Settings) is { } facts
            && FloorOf(takeover, facts) is { } floor
            && !Reaches(guess.Settings, floor)
        )
        {
            guess = Raise(guess, floor, takeover.Tool);
        }

        var chores = takeover.Chores.Distinct().Select(chore => "\n" + chore);
        return guess.Remarking($"To finish the switch from {takeover.Tool}:{string.Concat(chores)}");
    }

    private static SemanticVersion? FloorOf(Takeover takeover, BuildFacts facts) =>
        facts.Clone.Graph.IsShallow ? null : takeover.FindFloor(facts);

    private Takeover? FromHand(Guess guess)
    {
        var suffix = build["VersionSuffix"]?.Value is { Length: > 0 } text ? "-" + text : "";
        SemanticVersion? VersionOf(SetProperty property)
        {
            var written =
                (property.Value ?? property.Written.Split('$')[0].TrimEnd('-', '.', '+'))
                + (property.Is("VersionPrefix") ? suffix : "");
            return SemanticVersion.TryCoerce(written, out var version) ? version : null;
        }

        var kept = build.Properties.Where(property =>
            !property.IsInTarget
            && (property.Is("Version") || property.Is("VersionPrefix"))
            && VersionOf(property) is not null
        );
        if (kept.MaxBy(VersionOf) is not { } highest)
        {
            return null;
        }

        // The SDK gives an assembly all three numbers.
        var takeover = new Takeover(FromHandName, guess, files.Folder) { FindFloor = _ => VersionOf(highest) };
        takeover.Set(AssemblyVersions.AssemblyKey, highest.Origin, "{Major}.{Minor}.{Patch}.0");
        return takeover;
    }

    private bool Reaches(VersionSettings settings, SemanticVersion floor)
    {
        var facts = factsUnder(settings)!;
        return Calculator.VersionOf(facts.Commit, facts).Version >= floor;
    }

    private Guess Raise(Guess guess, SemanticVersion floor, string tool)
    {
        var release = floor.Truncate(VersionLevel.Patch);
        var reason = $"no build may be below {floor}, from {tool}";
        Guess AtLeast(SemanticVersion minimum) =>
            guess.With(
                "minimum",
                guess.Settings with
                {
                    Minimum = guess.Settings.Minimum > minimum ? guess.Settings.Minimum : minimum,
                },
                reason
            );

        // Where the height is the patch number, as in 2.7.14-alpha, no patch release is skipped by going past it.
        List<Guess> choices = [AtLeast(release)];
        var label = Prereleases.Stem(floor.Prerelease);
        if (!floor.IsPrerelease || (tool == FromNerdbank.Name && label == floor.Prerelease))
        {
            choices.Add(AtLeast(release.NextPatch()));
        }
        else if (tool != FromHandName && Prereleases.IsValid(label))
        {
            choices.Add(choices[0].With("label", choices[0].Settings with { Label = label }, reason));
        }

        var command = $"`git semver tag {floor.WithBuild("")}`";
        if (choices.Find(choice => Reaches(choice.Settings, floor)) is not { } enough)
        {
            return choices[0].Remarking($"Only a tag can ensure that {reason}. Commit the switch, and run {command}.");
        }

        return floor.IsPrerelease
            ? enough
            : enough.Remarking($"If this commit is the release {floor}, tag it with {command}.");
    }
}

using GitSemver.Git.History;
using GitSemver.Versioning;

namespace GitSemver.Setup.Migration;

/// <summary>The version that MinVer gives a commit. It counts every commit, whichever project it changes.</summary>
/// <param name="Prefix">Its tag prefix.</param>
/// <param name="Increment">The part that it raises after a release.</param>
/// <param name="Minimum">Its least major and minor; null for none.</param>
/// <param name="Label">What it calls builds.</param>
internal sealed record MinVerCalculator(string Prefix, string Increment, SemanticVersion? Minimum, string Label)
{
    /// <summary>Null on a tag, whose version we keep.</summary>
    public SemanticVersion? Of(BuildFacts facts)
    {
        var (last, height) = LastTag(facts);
        if (height == 0)
        {
            return null;
        }

        var release = Increment.ToLowerInvariant() switch
        {
            _ when last.IsPrerelease => last.Truncate(VersionLevel.Patch),
            "major" => last.NextMajor(),
            "minor" => last.NextMinor(),
            _ => last.NextPatch(),
        };
        return release < Minimum
            ? Minimum!.WithPrerelease($"{Label}.{height}")
            : release.WithPrerelease($"{(last.IsPrerelease ? last.Prerelease : Label)}.{height}");
    }

    /// <summary>The highest of the first tags on each path, and the length of the first path to it.</summary>
    private (SemanticVersion Version, int Height) LastTag(BuildFacts facts)
    {
        var tags = facts
            .Clone.Refs.Tags.Where(tag => tag.Name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase))
            .ToLookup(tag => tag.Peeled, tag =>
                SemanticVersion.TryParse(tag.Name[Prefix.Length..], out var version) ? version : null
            );
        List<(SemanticVersion Version, int Height)> found = [];
        HashSet<Commit> met = [];
        for (var pending = new Stack<(Commit Commit, int Height)>([(facts.Commit, 0)]); pending.TryPop(out var next);)
        {
            if (!met.Add(next.Commit))
            {
                continue;
            }

            if (tags[next.Commit.Id].Max() is { } version)
            {
                found.Add((version, next.Height));
                continue;
            }

            if (next.Commit.Parents.Length == 0)
            {
                found.Add((new SemanticVersion(0, 0, 0).WithPrerelease(Label), next.Height));
            }

            foreach (var parent in Enumerable.Reverse(next.Commit.Parents))
            {
                pending.Push((parent, next.Height + 1));
            }
        }

        return found.Max();
    }
}

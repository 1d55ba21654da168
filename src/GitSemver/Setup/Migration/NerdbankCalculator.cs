using GitSemver.Git.History;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Setup.Migration;

/// <summary>The version that Nerdbank.GitVersioning gives a commit's packages.</summary>
/// <param name="Version">What version.json says in the work tree.</param>
/// <param name="Offset">What it adds to the height.</param>
/// <param name="Padding">The width of a number in a prerelease; null under SemVer 2.</param>
/// <param name="ReadFile">Gives version.json at a commit; null where it has none.</param>
internal sealed record NerdbankCalculator(string Version, long Offset, int? Padding, Func<Commit, byte[]?> ReadFile)
{
    public const string Placeholder = "{height}";

    /// <summary>Null where the commit states no version.</summary>
    public SemanticVersion? Of(BuildFacts facts)
    {
        string? WrittenAt(Commit commit) => VersionIn(ReadFile(commit));
        if ((facts.Commit == facts.Clone.Head ? Version : WrittenAt(facts.Commit)) is not { } written)
        {
            return null;
        }

        var height = Math.Max(0, Offset + Height(facts.Commit, written, WrittenAt));
        return Spelled(VersionAt(written, height), Padding);
    }

    /// <summary>Its packages follow SemVer 1 by default: beta.7 is beta-0007, which sorts above every beta.N.</summary>
    private static SemanticVersion? Spelled(SemanticVersion? version, int? padding)
    {
        if (version is not { IsPrerelease: true } || padding is not { } width)
        {
            return version;
        }

        var parts = version
            .Prerelease.Split('.')
            .Select(part => part.All(char.IsAsciiDigit) ? part.PadLeft(Math.Clamp(width, 1, 6), '0') : part);
        var prerelease = string.Join('-', parts);
        return Names.Prereleases.IsValid(prerelease) ? version.WithPrerelease(prerelease) : version;
    }

    private static string? VersionIn(byte[]? file)
    {
        try
        {
            return file is null ? null : NerdbankJson.Read(TextFile.Decode(file).Text).At("version")?.Text;
        }
        catch (SyntaxException)
        {
            return null;
        }
    }

    /// <summary>
    /// The longest path through commits with the same numbers in the file. Path filters could only shorten it.
    /// </summary>
    private static int Height(Commit head, string version, Func<Commit, string?> versionAt)
    {
        static string? Numbers(string? text) => text?.Split('-', '+')[0];
        HashSet<Commit> met = [head];
        List<Commit> same = [];
        for (var pending = new Stack<Commit>(met); pending.TryPop(out var commit);)
        {
            if (Numbers(versionAt(commit)) == Numbers(version))
            {
                same.Add(commit);
                commit.Parents.Where(met.Add).ToList().ForEach(pending.Push);
            }
        }

        Dictionary<Commit, int> heights = [];
        foreach (var commit in Enumerable.Reverse(Topology.ChildrenFirst(same)))
        {
            heights[commit] =
                1 + commit.Parents.Select(parent => heights.GetValueOrDefault(parent)).DefaultIfEmpty().Max();
        }

        return heights.GetValueOrDefault(head);
    }

    /// <summary>The height goes where the file says, or else as the third number if that is left open.</summary>
    private static SemanticVersion? VersionAt(string version, long height)
    {
        var numbers = version.Split('-', '+')[0];
        var text =
            version.Contains(Placeholder, StringComparison.Ordinal) || numbers.Count(c => c == '.') > 1
                ? version.Replace(Placeholder, $"{height}", StringComparison.Ordinal)
                : $"{numbers}.{height}{version[numbers.Length..]}";
        return SemanticVersion.TryCoerce(text, out var parsed) ? parsed.WithBuild("") : null;
    }
}

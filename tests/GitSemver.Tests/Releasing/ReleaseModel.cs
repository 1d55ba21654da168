using System.Text.RegularExpressions;

namespace GitSemver.Tests.Releasing;

/// <summary>Says what the simulations must release, by the manual's rules and without asking the tool.</summary>
/// <remarks>
/// Each change adds a file of its own, so a commit has a change exactly if it has that file. The model thus needs to
/// know nothing of merges, squashes, cherry-picks or reverts.
/// </remarks>
internal sealed partial class ReleaseModel(Repo repo)
{
    private readonly Dictionary<string, Change> changes = [];
    private readonly Dictionary<string, List<Change>> changesByRevision = [];

    private enum Bump
    {
        None,
        Patch,
        Minor,
        Major,
    }

    public string Policy { get; set; } = "none";

    /// <summary>Releases that count though they are never merged.</summary>
    public List<SemanticVersion> SideReleases { get; } = [];

    /// <summary>Under release-branches, the commit at which each line left main, by its first version.</summary>
    public Dictionary<SemanticVersion, string> Forks { get; } = [];

    /// <summary>Commits a new change on the current branch.</summary>
    /// <param name="type">One of <c>docs</c>, <c>fix</c>, <c>feat</c> and <c>feat!</c>.</param>
    public void Commit(string type)
    {
        var name = $"change{changes.Count + 1}";
        var bump = type switch
        {
            "feat!" => Bump.Major,
            "feat" => Bump.Minor,
            "fix" => Bump.Patch,
            _ => Bump.None,
        };
        changes[name] = new Change(name, bump);
        repo.Change(name, $"{type}: {name}");
    }

    /// <summary>Commits a change to two files, and then a revert that takes back only one of them.</summary>
    public void CommitAndRevertHalf(string type)
    {
        var half = $"half{changes.Count + 1}";
        repo.Write(half, "").Do($"add {half}");
        Commit(type);
        var name = $"change{changes.Count + 1}";
        changes[name] = new Change(name, Bump.Patch);
        repo.Do($"rm --quiet {half}").Change(name, $"revert: {name}\n\nThis reverts commit {repo.Head}.");
    }

    /// <summary>The version that is due at this commit, with no label, or null if no change needs a release.</summary>
    public SemanticVersion? DueRelease(string commit)
    {
        var versions = VersionsIn(commit);
        var last = versions.Where(IsRelease).Concat(Forks.Keys).Max()!;
        var bump = HighestBump(Settle(UnreleasedChanges(commit, versions, Forks), last, versions));
        var next = bump == Bump.None ? null : Raise(last, bump);

        // A prerelease has announced its version, even if the change that asked for it is gone.
        var announced = WithoutLabel(versions[^1]);
        return announced > last && !(next > announced) ? announced : next;
    }

    /// <summary>The next prerelease of the due version, or null if the last one lacks nothing that needs one.</summary>
    public SemanticVersion? DuePrerelease(string commit, string label)
    {
        var versions = VersionsIn(commit);
        if (DueRelease(commit) is not { } release)
        {
            return null;
        }

        var last = versions.FindLast(IsRelease);
        var own = versions.FindAll(version => version.Prerelease.Split('.')[0] == label && version > last);
        if (own.Count > 0 && HighestBump(Difference(commit, own)) == Bump.None)
        {
            return null;
        }

        var earlier = Versions($"--list v{release}-{label}.*").Count;
        return SemanticVersion.Parse($"{release}-{label}.{earlier + 1}");
    }

    public bool HasBreakingChangeSince(SemanticVersion version, string commit) =>
        HighestBump(Difference(commit, [version])) == Bump.Major;

    /// <summary>The tag's annotation must list each unreleased change once, in its group, and no other.</summary>
    public void AssertNotes(string tag)
    {
        var earlier = VersionsIn(tag).Where(other => $"v{other}" != tag).ToList();
        var version = WithoutLabel(SemanticVersion.Parse(tag[1..]));
        var earlierForks = Forks.Where(fork => fork.Key.NextMinor() <= version).ToDictionary();
        var expected = UnreleasedChanges(tag, earlier, earlierForks)
            .Select(change => $"{GroupOf(change.Bump)}: {change.Name}");
        var annotation = repo.Git($"tag --list --format=%(contents) {tag}");
        var listed =
            from section in annotation.Split("### ").Skip(1)
            from name in ChangeName().Matches(section)
            select $"{section.Split('\n')[0]}: {name.Value}";

        Ensure(repo.Git($"cat-file -t {tag}") == "tag", $"{tag} has no annotation.");
        Ensure(
            expected.Order().SequenceEqual(listed.Order()),
            $"{tag} must list [{string.Join(", ", expected)}], but says:\n{annotation}"
        );
    }

    /// <summary>Fails with the history, which is what a reader needs to judge the fault.</summary>
    public void Ensure(bool condition, string fault)
    {
        if (!condition)
        {
            Assert.Fail($"{fault}\n{repo.Git("log --all --graph --oneline --decorate")}");
        }
    }

    /// <summary>The versions of the tags that these options of <c>git tag</c> select, lowest first.</summary>
    public List<SemanticVersion> Versions(string options = "") =>
        [.. Lines($"tag {options}").Select(tag => SemanticVersion.Parse(tag[1..])).Order()];

    public static bool IsRelease(SemanticVersion version) => version == WithoutLabel(version);

    private static SemanticVersion WithoutLabel(SemanticVersion version) =>
        SemanticVersion.Parse($"{version.Major}.{version.Minor}.{version.Patch}");

    private static Bump HighestBump(List<Change> list) => list.Select(change => change.Bump).DefaultIfEmpty().Max();

    private static string GroupOf(Bump bump) =>
        bump switch
        {
            Bump.Major => "Breaking changes",
            Bump.Minor => "Features",
            Bump.Patch => "Fixes",
            _ => "Other",
        };

    private SemanticVersion Raise(SemanticVersion last, Bump bump) =>
        SemanticVersion.Parse(
            (bump, Policy) switch
            {
                (Bump.Major, _) => $"{last.Major + 1}.0.0",
                (Bump.Minor, "even-on-master") => $"{last.Major}.{last.Minor + 2}.0",
                (Bump.Minor, _) or (_, "release-branches") => $"{last.Major}.{last.Minor + 1}.0",
                _ => $"{last.Major}.{last.Minor}.{last.Patch + 1}",
            }
        );

    private List<SemanticVersion> VersionsIn(string commit) =>
        [.. Versions($"--merged {commit}").Union(SideReleases).Order()];

    /// <summary>A change is released only if the highest release has it, or a higher line was cut with it.</summary>
    private List<Change> UnreleasedChanges(
        string commit,
        List<SemanticVersion> versions,
        Dictionary<SemanticVersion, string> forks
    )
    {
        var last = versions.FindLast(IsRelease)!;
        var lacking = forks.Keys.Max() > last ? ChangesIn(commit) : Difference(commit, [last]);
        return [.. lacking.Except(forks.Values.SelectMany(ChangesIn))];
    }

    /// <summary>A break in a prerelease of a minor release asks for no more than that.</summary>
    private List<Change> Settle(List<Change> list, SemanticVersion last, List<SemanticVersion> versions)
    {
        var minors = versions.Where(version => version > last && version.Major == last.Major && version.Patch == 0);
        var settled = minors.SelectMany(version => ChangesIn($"v{version}")).ToHashSet();
        return list.ConvertAll(change =>
            change.Bump == Bump.Major && settled.Contains(change) ? change with { Bump = Bump.Minor } : change
        );
    }

    /// <summary>What the commit adds to these versions. To take a change out of the last of them is a fix.</summary>
    private List<Change> Difference(string commit, List<SemanticVersion> versions)
    {
        var present = ChangesIn(commit);
        var added = present.Except(versions.SelectMany(version => ChangesIn($"v{version}")));
        var reverted = ChangesIn($"v{versions[^1]}").Except(present);
        return [.. added, .. reverted.Select(change => change with { Bump = Bump.Patch })];
    }

    private List<Change> ChangesIn(string revision)
    {
        // Callers name a tag or an id, which never moves, and git is slow to start.
        if (!changesByRevision.TryGetValue(revision, out var found))
        {
            var files = Lines($"ls-tree --name-only {revision}");
            changesByRevision[revision] = found = [.. files.Where(changes.ContainsKey).Select(file => changes[file])];
        }

        return found;
    }

    private string[] Lines(string line) => repo.Git(line).Split('\n', StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex(@"change\d+")]
    private static partial Regex ChangeName();

    private sealed record Change(string Name, Bump Bump);
}

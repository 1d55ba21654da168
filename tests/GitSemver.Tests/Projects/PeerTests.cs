namespace GitSemver.Tests.Projects;

public class PeerTests : Scenario
{
    [Theory]
    [InlineData("^1.0.0", "feat: more", "1.0.1", "^1.0.0")]
    [InlineData("~1.0.0", "feat: more", "1.0.1", "^1.0.0")]
    [InlineData("^1.0.0", "feat!: new", "2.0.0", "^2.0.0")]
    [InlineData("1.x", "feat!: new", "2.0.0", "^2.0.0")]
    [InlineData(">=0.5.0", "feat!: new", "1.0.1", ">=0.5.0")]
    [InlineData("^1.0.0 || ^2.0.0", "feat!: new", "1.0.1", "^1.0.0 || ^2.0.0")]
    [InlineData("*", "feat!: new", "1.0.1", "*")]
    [InlineData("1.0.0", "feat!: new", "1.0.1", "2.0.0")]
    [InlineData("workspace:^", "feat!: new", "2.0.0", "workspace:^")]
    [InlineData("workspace:^1.0.0", "feat!: new", "2.0.0", "workspace:^2.0.0")]
    public void A_range_stays_wide_or_its_package_breaks(string range, string change, string version, string moved)
    {
        HostAndPlugin(range).Change("packages/host/file", change);

        Repo.Prints("-C packages/plugin next --if-needed", version).Answer("tag --all --if-needed");

        Repo.Answer("stamp --all");
        Assert.Contains($"\"{version}\", {Peer(moved)}", Repo.Read("packages/plugin/package.json"));
    }

    [Theory]
    [InlineData("reset --hard")]
    [InlineData("commit --all --message chore")]
    public void It_breaks_once_whether_or_not_the_stamp_is_committed(string afterStamp)
    {
        HostAndPlugin("^1.0.0").Change("packages/host/file", "feat!: new").Answer("tag --all --if-needed");
        Assert.Contains("needs host 2.0.0 as its peer", Repo.Git("tag -n99 packages/plugin/v2.0.0"));
        Assert.Contains("needs host 2.0.0 as its peer", Repo.Answer("-C packages/plugin notes --changelog"));
        Repo.Answer("stamp --all");

        Repo.Do(afterStamp).Change("packages/host/file", "feat: more");

        Repo.Prints("next --all --if-needed", "packages/host\t2.1.0\npackages/plugin\t2.0.1").Answer("tag --all");
        Repo.Answer("stamp --all");
        Assert.Contains(Peer("^2.0.0"), Repo.Read("packages/plugin/package.json"));
    }

    [Fact]
    public void A_major_that_was_tagged_by_hand_counts_too()
    {
        HostAndPlugin("^1.0.0").Change("packages/host/file", "docs: ready").Tag("packages/host/v2.0.0");

        Repo.Change("packages/plugin/file", "fix: own").Prints("next --all --if-needed", "packages/plugin\t2.0.0");
    }

    [Fact]
    public void Packages_in_lockstep_move_together()
    {
        Repo.Workspace().Npm("host", "1.0.0").Npm("plugin", "1.0.0", Peer("^1.0.0"));
        Repo.In("packages/host").Settings("paths: [.]", "follow-references: true");
        Repo.In("packages/plugin").Settings("paths: [.]", "follow-references: true");

        Repo.CommitAll().Tag("v1.3.0").Answer("stamp --all");

        Assert.Contains(Peer("^1.3.0"), Repo.Read("packages/plugin/package.json"));
    }

    [Fact]
    public void Packages_that_are_each_others_peers_break_together()
    {
        Repo.Workspace().Npm("plugin", "1.0.0", Peer("^1.0.0"));
        Repo.Npm("host", "1.0.0", Peer("^1.0.0").Replace("host", "plugin", StringComparison.Ordinal));
        Repo.Projects("packages/host", "packages/plugin").CommitAll();

        Repo.Tag("packages/host/v1.0.0", "packages/plugin/v1.0.0").Change("packages/host/file", "feat!: new");

        Repo.Prints("next --all --if-needed", "packages/host\t2.0.0\npackages/plugin\t2.0.0");
    }

    [Theory]
    [InlineData("yarn.lock", "__metadata:\n  version: 8\n", "yarn install")]
    [InlineData("bun.lock", "{}", "bun install")]
    [InlineData("yarn.lock", "# yarn lockfile v1\n", null)]
    public void A_lock_file_that_stays_behind_is_named(string name, string text, string? command)
    {
        HostAndPlugin("^1.0.0").Write(name, text).Change("packages/host/file").Tag("packages/host/v2.0.0");

        var errors = Repo.Run("stamp --all").OrThrow().Errors;

        Assert.Equal(command is not null, errors.Contains($"{name} has not followed", StringComparison.Ordinal));
        Assert.Contains(command ?? "", errors);
    }

    private static string Peer(string range) => $"\"peerDependencies\": {{\"host\": \"{range}\"}}";

    private Repo HostAndPlugin(string range)
    {
        Repo.Workspace().Npm("host", "1.0.0").Npm("plugin", "1.0.0", Peer(range));
        Repo.Projects("packages/host", "packages/plugin").CommitAll();
        return Repo.Tag("packages/host/v1.0.0", "packages/plugin/v1.0.0");
    }
}

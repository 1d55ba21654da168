namespace GitSemver.Tests.Advice;

/// <summary>The advice of the commands that only read.</summary>
public class ReadingAdviceTests : AdviceScenario
{
    [Theory]
    [InlineData("clone --depth=1", "version", "too shallow", "again --fetch", "quoted 1; again")]
    [InlineData("clone --depth=1", "version v1.2.3", "--fetch may help", "again --fetch")]
    [InlineData("clone --depth=1", "list", "Pass --fetch", "again --fetch")]
    [InlineData("clone --depth=2", "check", "Run again with --fetch", "again --fetch")]
    [InlineData("clone --no-tags", "version", "Pass --fetch", "again --fetch", "quoted 1; again")]
    [InlineData(
        "set require-tag: true; clone --no-tags",
        "version",
        "Pass --fetch",
        "again --fetch",
        "quoted 1; again"
    )]
    [InlineData("clone --no-tags", "check", "Pass --fetch", "again --fetch", "quoted 1; again")]
    [InlineData("clone --no-tags", "describe", "No tag can describe", "again --fetch", "again --always")]
    [InlineData("clone --no-tags", "locate 1.2.3", "pass --fetch", "again --fetch")]
    [InlineData(
        "set policy: release-branches; git branch release/1.3; commit b; clone --single-branch",
        "version",
        "a single branch",
        "again --fetch",
        "quoted 1; git fetch -q; again"
    )]
    [InlineData(
        "clone; git tag -f v1.2.3",
        "version --fetch",
        "delete them and fetch again",
        "git tag -d v1.2.3; again"
    )]
    [InlineData("", "version --fetch", "Add one with", "git remote add origin .; again")]
    [InlineData(
        "cd ../nowhere",
        "version",
        "no git repository",
        "again -C ../repo",
        "again --override 1.0.0",
        "semver ci --provider teamcity --override 1.0.0"
    )]
    [InlineData(
        "git checkout -q --orphan new",
        "version",
        "Make the first commit",
        "commit a; again",
        "again --override 1.0.0"
    )]
    [InlineData(
        "put .git/refs/tags/v9.0.0 1111111111111111111111111111111111111111",
        "version",
        "Remove that ref",
        "git update-ref -d refs/tags/v9.0.0; again"
    )]
    public void A_clone_that_lacks_something(string setup, string line, string advice, params string[] ways) =>
        Follow(setup, line, advice, ways);

    [Theory]
    [InlineData(
        "git tag -d v1.2.3; git tag app-2.0.0",
        "version",
        "`tag-prefix: \"app-\"`",
        "set tag-prefix: \"app-\"; again"
    )]
    [InlineData(
        "git tag -d v1.2.3; git tag app-2.0.0",
        "check",
        "`tag-prefix: \"app-\"`",
        "set tag-prefix: \"app-\"; again"
    )]
    [InlineData(
        "git tag release-1.3.0; commit b",
        "check",
        "Set `tag-prefix",
        "set tag-prefix: \"release-\"; again",
        "set ignore-tags: ['release-*']; again"
    )]
    [InlineData(
        "git tag v2,0",
        "check",
        "tag it again",
        "git tag v2.0.0; set ignore-tags: ['v2,0']; again",
        "set ignore-tags: ['v2,0']; again"
    )]
    public void Tags_that_are_not_read(string setup, string line, string advice, params string[] ways) =>
        Follow(setup, line, advice, ways);

    [Theory]
    [InlineData("", "check --tagged", "has no version tag", "quoted 1; again")]
    [InlineData(
        "git tag v1.0.0",
        "check",
        "Delete whichever",
        "git tag -d v1.0.0; again",
        "set ignore-tags: [v1.0.0]; again"
    )]
    [InlineData("git tag 1.2.3", "check", "Keep one", "git tag -d 1.2.3; again", "set ignore-tags: [1.2.3]; again")]
    [InlineData(
        "set policy: rc-tags; git tag v1.3.0",
        "check",
        "never published",
        "git tag -d v1.3.0; again",
        "set policy: rc-tags|ignore-tags: [v1.3.0]; again"
    )]
    [InlineData(
        "git tag v1.2.4; git commit -q --amend --allow-empty -m b",
        "check",
        "merge the tag",
        "git merge -q --no-edit v1.2.4; again"
    )]
    [InlineData(
        "git checkout -q --detach; commit chore: release 1.3.0; git tag v1.3.0; git switch -q main; commit b",
        "check",
        "side-releases: true",
        "set side-releases: true; again"
    )]
    [InlineData(
        "git checkout -q --orphan other; commit b; git tag v5.0.0; git switch -q main; "
            + "git merge -q --no-edit --allow-unrelated-histories other",
        "check",
        "add them to ignore-tags",
        "set ignore-tags: [v5.0.0]; again"
    )]
    [InlineData(
        "set api-files: [api.txt]; put PublicAPI.Shipped.txt A; git add .; commit b",
        "check",
        "Correct its patterns",
        "set api-files: [PublicAPI.*.txt]; again"
    )]
    [InlineData("set dirty: fail; put file 2", "check", "Commit or stash", "git stash -q; again")]
    public void The_findings_of_check(string setup, string line, string advice, params string[] ways) =>
        Follow(setup, line, advice, ways);

    [Theory]
    [InlineData(
        "set dirty: fail; put file 2",
        "version",
        "Commit or stash",
        "git stash -q; again",
        "git commit -qam b; again"
    )]
    [InlineData("set paths: [File]", "version", "check the spelling", "set paths: [file]; again")]
    [InlineData("set bump:minor", "version", "such as `bump: minor`", "set bump: minor; again")]
    [InlineData("set metadata: {Sha}", "version", "in quotes", "set metadata: '{Sha}'; again")]
    [InlineData("set metadata: '{Version}'", "version", "such as {ShortSha}", "set metadata: '{ShortSha}'; again")]
    [InlineData(
        "set channels: [preview/*]",
        "version",
        "{next: beta, 'preview/*': preview}",
        "set channels: {next: beta, 'preview/*': preview}; again"
    )]
    [InlineData(
        "set release-branch: stable",
        "version",
        "{major}-{minor}-stable",
        "set release-branch: '{major}-{minor}-stable'; again"
    )]
    [InlineData(
        "set file-version: one",
        "--format {FileVersion}",
        "{Major}.{Minor}.0.0",
        "set file-version: '{Major}.{Minor}.0.0'; again"
    )]
    [InlineData(
        "put package.json {\"workspaces\":[\"a\"]}; put a/package.json {\"name\":\"a\",\"version\":\"1.0.0\"}; git add .; commit b",
        "--all",
        "no projects",
        "quoted 1; again"
    )]
    public void Settings(string setup, string line, string advice, params string[] ways) =>
        Follow(setup, line, advice, ways);

    [Theory]
    [InlineData("", "describe --abbrev=0", "For the version tag alone", "quoted 1")]
    [InlineData("", "describe --candidates 0", "Raise --candidates", "semver describe --candidates 1")]
    [InlineData("", "tag --resume", "Add that", "again --if-needed")]
    [InlineData("clone", "tag --remote origin", "Add --push or --fetch", "again --push", "again --fetch")]
    [InlineData("clone", "ci --provider teamcity --remote origin", "Add --release", "again --release")]
    [InlineData("", "ci", "No CI system", "again --provider teamcity", "quoted 1")]
    [InlineData("", "ci --provider github", "is not set", "quoted 1")]
    [InlineData(
        "clone",
        "ci --provider teamcity --release --override 2.0.0",
        "releases a version by name",
        "semver tag 2.0.0 --push"
    )]
    [InlineData("", "match '[1.0,2.0)' 1.5.0", "--syntax", "again --syntax nuget")]
    [InlineData("put package.json {\"version\":\"0\"}", "stamp", "Name the files", "quoted 1")]
    [InlineData("put a v=0.0.0", "stamp a", "`gitsemver: {SemVer}`", "put a # gitsemver: {SemVer}\nv=0.0.0; again")]
    [InlineData(
        "put a 0.9.0-slim # gitsemver: {SemVer}",
        "stamp a",
        "`gitsemver: {SemVer}-slim`",
        "put a 0.9.0-slim # gitsemver: {SemVer}-slim; again"
    )]
    public void Options(string setup, string line, string advice, params string[] ways) =>
        Follow(setup, line, advice, ways);
}

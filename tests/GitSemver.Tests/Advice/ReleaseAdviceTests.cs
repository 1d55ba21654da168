namespace GitSemver.Tests.Advice;

/// <summary>The advice of the commands that release.</summary>
public class ReleaseAdviceTests : AdviceScenario
{
    [Theory]
    [InlineData(
        "commit chore: b||Release-As: 1.2.3",
        "tag",
        "overrule it by naming the bump",
        "commit chore: b||Release-As: 1.4.0; again",
        "again patch"
    )]
    [InlineData(
        "commit chore: b||Release-As: 1.0.0",
        "next-version",
        "overrule it by naming the bump",
        "commit chore: b||Release-As: 1.4.0; again",
        "again minor"
    )]
    [InlineData(
        "commit chore: b||Release-As: soon",
        "tag --if-needed",
        "overrule it by naming the bump",
        "commit chore: b||Release-As: 1.4.0; again",
        "again patch"
    )]
    [InlineData("commit chore: b||Release-As: soon", "branch", "overrule it by naming the bump", "again minor")]
    [InlineData(
        "set bump: minor; commit chore: b||Release-As: 1.2.4",
        "tag",
        "overrule it by naming the bump",
        "commit chore: b||Release-As: 1.3.0; again",
        "again patch"
    )]
    [InlineData(
        "set policy: release-branches; git branch release/1.3; git switch -q release/1.3; git tag v1.3.0; "
            + "commit fix: b; commit chore: b||Release-As: 2.0.0",
        "tag",
        "overrule it by naming the bump",
        "again patch"
    )]
    [InlineData(
        "set policy: even-on-master; commit chore: b||Release-As: 1.3.0",
        "tag",
        "overrule it by naming the bump",
        "again minor"
    )]
    [InlineData(
        "set policy: rc-tags; commit chore: b||Release-As: 2.0.0",
        "tag --final",
        "a candidate must come",
        "quoted 1; again"
    )]
    public void A_refused_footer(string setup, string line, string advice, params string[] ways) =>
        Follow(setup, line, advice, ways);

    [Theory]
    [InlineData("", "tag 1.2.3", "names a free version", "quoted 1")]
    [InlineData("", "tag 1.0.0", "Name a higher version", "quoted 1", "semver tag 1.2.4")]
    [InlineData(
        "git tag v1.3.0-rc.1; commit b",
        "tag --pre beta",
        "later in the alphabet",
        "quoted 1",
        "semver tag --pre zeta"
    )]
    [InlineData(
        "set label: preview.0",
        "tag --pre beta",
        "sorts later",
        "semver tag --pre rc",
        "set label: alpha.0; again"
    )]
    [InlineData(
        "git tag v1.3.0-rc9; commit b",
        "tag --pre rc",
        "No candidate can follow",
        "quoted 1",
        "quoted 2; commit c; again"
    )]
    [InlineData(
        "set policy: rc-tags; git switch -qc side; commit feat: s; git tag v1.3.0-rc.1; git switch -q main; "
            + "commit b",
        "tag 1.3.0",
        "a candidate must come",
        "quoted 1; again"
    )]
    [InlineData("set policy: even-on-master", "tag 1.3.0", "Release 1.4.0 here", "semver tag 1.4.0")]
    [InlineData(
        "set ignore-tags: ['v2*']",
        "tag 2.0.0",
        "Name another version",
        "semver tag 3.0.0",
        "set ignore-tags: []; again"
    )]
    [InlineData("", "tag 2.0.0-a.lock", "Choose another version", "semver tag 2.0.0-a")]
    [InlineData(
        "put file 2",
        "tag",
        "Commit or stash",
        "git commit -qam b; again",
        "git stash -q; again",
        "again --allow-dirty"
    )]
    [InlineData(
        "set api-files: [PublicAPI.*.txt]; put PublicAPI.Shipped.txt #nullable enable|A|A.B() -> void; "
            + "git add .; commit a; git tag v1.3.0; put PublicAPI.Shipped.txt #nullable enable|A; git commit -qam b",
        "tag",
        "restore the API",
        "git revert --no-edit HEAD; again",
        "commit feat!: c; again",
        "commit c||BREAKING CHANGE: d; again",
        "commit chore: b||Release-As: 1.3.1; again",
        "again patch"
    )]
    public void A_version_that_does_not_fit(string setup, string line, string advice, params string[] ways) =>
        Follow(setup, line, advice, ways);

    [Theory]
    [InlineData(
        "git switch -qc side; commit feat: s; git tag v1.3.0; git switch -q main; commit feat: b",
        "tag",
        "Merge that tag",
        "git merge -q --no-edit v1.3.0; again",
        "quoted 1"
    )]
    [InlineData(
        "git checkout -q --orphan new; commit fix: b",
        "tag",
        "holds none",
        "quoted 1",
        "git merge -q --no-edit --allow-unrelated-histories v1.2.3; again"
    )]
    [InlineData(
        "commit fix: b; git tag v1.2.4; git checkout -q HEAD~1",
        "tag",
        "Release from the newest",
        "git switch -q main; again",
        "again --if-needed"
    )]
    [InlineData(
        "git switch -qc side; commit feat: s; git tag v2.0.0; git switch -q main; git remote add origin .; "
            + "git branch -qu side; commit fix: b",
        "tag",
        "Pull first",
        "git pull -q --no-rebase --no-edit; again",
        "again 1.2.4"
    )]
    [InlineData(
        "git switch -qc 1.2.x; commit feat: b",
        "tag --if-needed",
        "is named for",
        "quoted 1",
        "git revert -n HEAD; commit Revert \"feat: b\"; again"
    )]
    [InlineData(
        "git switch -qc hotfix/1.4; commit feat!: b",
        "tag --if-needed",
        "`Release-As: 1.4.0`",
        "commit chore: c||Release-As: 1.4.0; again"
    )]
    [InlineData(
        "commit feat!: b; git tag v2.0.0; set ignore-tags: [v2.0.0]",
        "tag --if-needed --dry-run",
        "is in ignore-tags, so this is 3.0.0",
        "commit chore: c||Release-As: 1.3.0; again",
        "semver tag minor"
    )]
    public void A_tag_in_the_way(string setup, string line, string advice, params string[] ways) =>
        Follow(setup, line, advice, ways);

    [Theory]
    [InlineData(
        "set policy: release-branches; git switch -qc topic; commit b",
        "tag",
        "Merge it first",
        "git switch -q main; git merge -q topic; again",
        "again --branch main"
    )]
    [InlineData(
        "set policy: release-branches; git switch -qc topic; commit b",
        "branch",
        "Switch to one",
        "git switch -q main; again",
        "again --branch main"
    )]
    [InlineData(
        "set policy: release-branches; git branch release/1.3; git switch -q release/1.3; git tag v1.3.0; "
            + "commit fix: b",
        "tag minor",
        "Ask for a patch",
        "semver tag patch",
        "git switch -q main; commit b; quoted 1"
    )]
    [InlineData(
        "set policy: release-branches; git branch release/1.3; git switch -q release/1.3; git tag v1.3.0; "
            + "commit fix: b",
        "tag 2.0.0",
        "or on the main branch",
        "git switch -q main; commit b; again"
    )]
    [InlineData(
        "set policy: release-branches; git branch release/1.3; commit b",
        "tag 1.3.0",
        "Tag it on release/1.3",
        "git switch -q release/1.3; again"
    )]
    [InlineData(
        "set policy: release-branches; git branch release/1.3; git switch -q release/1.3; git tag v1.3.0; "
            + "commit fix: b; commit feat: c",
        "next-version",
        "put it on the main branch",
        "git switch -q main; commit feat: c; again"
    )]
    [InlineData(
        "set policy: release-branches; git branch release/1.4; commit chore: b||Release-As: 1.4.0",
        "branch",
        "exists already",
        "commit d; quoted 1",
        "git switch -q release/1.4; semver tag"
    )]
    [InlineData("", "branch --dry-run", "policy: release-branches", "set policy: release-branches; again")]
    [InlineData(
        "git switch -qc topic; commit fix: b",
        "tag --if-needed",
        "is a topic branch",
        "set main-branches: [main, topic]; again",
        "set channels: [topic]; again"
    )]
    [InlineData(
        "git checkout -q --detach; commit fix: b",
        "tag --if-needed",
        "HEAD is detached",
        "again --branch main"
    )]
    [InlineData(
        "git switch -qc old; commit fix: c; git tag v1.2.4; commit fix: b",
        "tag --if-needed --dry-run",
        "add its name",
        "set main-branches: [main, old]; again"
    )]
    [InlineData(
        "env GITHUB_ACTIONS=true; env GITHUB_REF=refs/pull/7/merge; env GITHUB_HEAD_REF=topic; "
            + "env GITHUB_BASE_REF=main",
        "tag --if-needed",
        "for a preview",
        "quoted 1"
    )]
    public void A_branch_that_may_not(string setup, string line, string advice, params string[] ways) =>
        Follow(setup, line, advice, ways);

    [Theory]
    [InlineData(
        "git tag v1.2.4; commit work",
        "tag --if-needed",
        "Set `patch-types: ['*']`",
        "set patch-types: ['*']; again"
    )]
    [InlineData(
        "git tag v1.2.4; commit docs: b",
        "tag --if-needed",
        "Add a type",
        "set patch-types: [fix, docs]; again"
    )]
    [InlineData("", "check --message 'feat (cli): b'", "'feat(cli): b'", "semver check --message 'feat(cli): b'")]
    [InlineData(
        "put a/version.yml paths: [.]|tag-prefix: a/v|follow-references: true; "
            + "put b/version.yml paths: [.]|tag-prefix: b/v; put b/b.csproj <Project/>; "
            + "put a/a.csproj <Project><ItemGroup><ProjectReference Include=\"../b/b.csproj\"/></ItemGroup></Project>; "
            + "git add .; commit a; git tag a/v1.0.0; git tag b/v1.0.0; put b/x 1; git add .; commit fix: b",
        "-C a tag --dry-run",
        "needs a release of",
        "semver -C b tag; again",
        "quoted 1"
    )]
    [InlineData(
        "put a/version.yml paths: [.]|tag-prefix: a/v; put b/version.yml paths: [.]|tag-prefix: b/v; "
            + "git add .; commit a; git tag b/v1.0.0; git tag -d v1.2.3; cd b",
        "--all",
        "make the first",
        "quoted 1; again"
    )]
    public void Nothing_to_release(string setup, string line, string advice, params string[] ways) =>
        Follow(setup, line, advice, ways);

    [Theory]
    [InlineData(
        "",
        "tag --push",
        "Add one with",
        "semver tag",
        "git clone -q --bare . ../origin; git remote add origin ../origin; again"
    )]
    [InlineData(
        "clone; git -C ../origin tag v1.2.4; commit fix: b",
        "tag --push",
        "Run again with --fetch",
        "again --fetch"
    )]
    [InlineData(
        "clone; git -C ../origin tag v1.2.4; commit fix: b; git tag v1.2.4",
        "tag --push --fetch",
        "Delete this clone's",
        "quoted 1; again"
    )]
    [InlineData(
        "clone; git tag v2.0.0; git -C ../origin tag v1.2.4",
        "tag --push --if-needed --resume --fetch",
        "has released this commit",
        "quoted 1; again",
        "quoted 2; again"
    )]
    [InlineData(
        "clone; git tag v1.2.4; commit fix: b; git push -q; git -C ../origin tag v1.2.4",
        "tag --push --fetch",
        "Delete what differs",
        "quoted 1; again"
    )]
    [InlineData(
        "set policy: release-branches; clone; git branch release/7.0; commit fix: b",
        "tag --push --if-needed",
        "Push those that belong there",
        "quoted 1; again",
        "git push -q origin release/7.0; again"
    )]
    [InlineData(
        "clone; git tag v2.0.0; commit fix: b",
        "tag --push --dry-run",
        "If it is a release",
        "quoted 1; again",
        "quoted 2; again"
    )]
    [InlineData(
        "clone; git commit -q --amend --allow-empty -m fix:b",
        "tag --push",
        "has diverged",
        "git reset -q --hard origin/main; again",
        "git push -qf; again"
    )]
    [InlineData(
        "clone; git remote set-url origin ../gone",
        "tag --push",
        "Fix what git reports",
        "git remote set-url origin ../origin; again"
    )]
    [InlineData("git config --unset user.name", "tag", "Set user.name", "git config user.name A; commit fix: b; again")]
    [InlineData(
        "clone; put version.yml bump: minor",
        "tag --push --dry-run",
        "Commit it, or remove it",
        "git add .; commit b; again",
        "git clean -qf; again"
    )]
    public void A_remote(string setup, string line, string advice, params string[] ways) =>
        Follow(setup, line, advice, ways);
}

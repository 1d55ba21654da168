namespace GitSemver.Tests.Ci;

/// <summary>What each system says about the branch, on the detached HEAD that CI jobs have.</summary>
public class BranchTests : Scenario
{
    public BranchTests() =>
        Fixture("release-branches")
            .Settings("policy: release-branches", "branch-names: true")
            .Detach("release/1.3")
            .Commit();

    [Theory]
    [InlineData("GITHUB_ACTIONS=true GITHUB_REF=refs/heads/release/1.3 GITHUB_HEAD_REF= GITHUB_BASE_REF=")]
    [InlineData("GITLAB_CI=true CI_COMMIT_BRANCH=release/1.3")]
    [InlineData("TF_BUILD=True BUILD_SOURCEBRANCH=refs/heads/release/1.3")]
    [InlineData("TEAMCITY_VERSION=2025 GITSEMVER_BRANCH=refs/heads/release/1.3")]
    [InlineData("JENKINS_URL=x GIT_BRANCH=origin/release/1.3")]
    [InlineData("BITBUCKET_BUILD_NUMBER=1 BITBUCKET_BRANCH=release/1.3")]
    [InlineData("CIRCLECI=true CIRCLE_BRANCH=release/1.3")]
    [InlineData("BUILDKITE=true BUILDKITE_BRANCH=release/1.3 BUILDKITE_PULL_REQUEST=false")]
    [InlineData("APPVEYOR=True APPVEYOR_REPO_BRANCH=release/1.3")]
    [InlineData(
        "JENKINS_URL=x GIT_BRANCH=origin/release/1.3 gitlabMergeRequestIid=7 gitlabMergeRequestState=merged "
            + "gitlabSourceBranch=fix gitlabTargetBranch=release/1.3"
    )]
    public void A_branch_build(string variables) =>
        Repo.Prints("--format '{Branch} {SemVer}'", "release/1.3 1.3.1-alpha.0.2", variables.Split(' '));

    [Theory]
    [InlineData("GITHUB_ACTIONS=true GITHUB_REF=refs/pull/7/merge GITHUB_HEAD_REF=fix GITHUB_BASE_REF=main")]
    [InlineData(
        "GITLAB_CI=true CI_MERGE_REQUEST_IID=7 CI_MERGE_REQUEST_SOURCE_BRANCH_NAME=fix "
            + "CI_MERGE_REQUEST_TARGET_BRANCH_NAME=main"
    )]
    [InlineData(
        "TF_BUILD=True SYSTEM_PULLREQUEST_PULLREQUESTID=7 SYSTEM_PULLREQUEST_SOURCEBRANCH=refs/heads/fix "
            + "SYSTEM_PULLREQUEST_TARGETBRANCH=refs/heads/main"
    )]
    [InlineData("JENKINS_URL=x BRANCH_NAME=PR-7 CHANGE_ID=7 CHANGE_BRANCH=fix CHANGE_TARGET=main")]
    [InlineData("JENKINS_URL=x GIT_BRANCH=fix ghprbPullId=7 ghprbSourceBranch=fix ghprbTargetBranch=main")]
    [InlineData("JENKINS_URL=x GIT_BRANCH=fix gitlabMergeRequestIid=7 gitlabSourceBranch=fix gitlabTargetBranch=main")]
    [InlineData("BITBUCKET_BUILD_NUMBER=1 BITBUCKET_PR_ID=7 BITBUCKET_BRANCH=fix BITBUCKET_PR_DESTINATION_BRANCH=main")]
    [InlineData("BUILDKITE=true BUILDKITE_PULL_REQUEST=7 BUILDKITE_BRANCH=fix BUILDKITE_PULL_REQUEST_BASE_BRANCH=main")]
    [InlineData(
        "APPVEYOR=True APPVEYOR_PULL_REQUEST_NUMBER=7 APPVEYOR_PULL_REQUEST_HEAD_REPO_BRANCH=fix "
            + "APPVEYOR_REPO_BRANCH=main"
    )]
    public void A_pull_request_has_its_targets_rules_and_its_own_name_in_later_steps_too(string variables) =>
        Repo.Prints("--format {SemVer}", "1.4.0-0.fix.2", variables.Split(' '))
            .Prints("--format {SemVer}", "1.4.0-0.fix.2", [.. variables.Split(' '), "GITSEMVER_BRANCH=fix"]);

    [Theory]
    [InlineData("GITHUB_ACTIONS=true GITHUB_REF=refs/tags/v1.3.0")]
    [InlineData("JENKINS_URL=x BRANCH_NAME=v1.3.0 TAG_NAME=v1.3.0")]
    [InlineData("BUILDKITE=true BUILDKITE_BRANCH=v1.3.0 BUILDKITE_TAG=v1.3.0")]
    public void A_tag_is_no_branch(string variables) =>
        Repo.Detach("v1.3.0").Prints("--format {Branch}", "release/1.3", variables.Split(' '));

    [Theory]
    [InlineData("", "GITHUB_ACTIONS=true GITHUB_REF=refs/heads/gh-readonly-queue/main/pr-4-0123abc")]
    [InlineData("gh-readonly-queue/main/pr-4-0123abc", "GITHUB_ACTIONS=true")]
    [InlineData("", "BUILDKITE=true BUILDKITE_BRANCH=queue BUILDKITE_MERGE_QUEUE_BASE_BRANCH=main")]
    [InlineData(
        "",
        "GITLAB_CI=true CI_COMMIT_BRANCH=fix CI_EXTERNAL_PULL_REQUEST_IID=7 "
            + "CI_EXTERNAL_PULL_REQUEST_TARGET_BRANCH_NAME=main"
    )]
    [InlineData("PR-7", "JENKINS_URL=x BRANCH_NAME=PR-7 CHANGE_ID=7 CHANGE_BRANCH=fix CHANGE_TARGET=main")]
    public void The_other_forms_of_a_pull_request_have_their_targets_rules(string checkedOut, string variables) =>
        (checkedOut.Length > 0 ? Repo.Start(checkedOut) : Repo).Prints(
            "--format {Major}.{Minor}.{Patch}",
            "1.4.0",
            variables.Split(' ')
        );

    [Fact]
    public void A_merge_queues_target_may_hold_slashes() =>
        Repo.Detach("main")
            .Prints("--format {Major}.{Minor}.{Patch} --branch gh-readonly-queue/release/1.3/pr-4-0123abc", "1.3.0");

    [Fact]
    public void A_clone_that_shows_one_branch_is_told_the_systems_setting()
    {
        var clone = Clone("--branch main").Do("branch --delete --remotes origin/release/1.3");
        Assert.Empty(clone.Run("", "TEAMCITY_VERSION=2025").Errors);
        Assert.All(["ci", "next", "tag --dry-run"], line =>
            Assert.Contains("fetchAllHeads", clone.Run(line, "TEAMCITY_VERSION=2025").OrThrow().Errors)
        );
        Assert.Empty(clone.Run("ci --fetch", "TEAMCITY_VERSION=2025").Errors);
    }

    [Fact]
    public void The_branch_checked_out_beats_the_variables() =>
        Repo.Start("other").Prints("--format {Branch}", "other", "GITLAB_CI=true", "CI_COMMIT_BRANCH=main");

    [Theory]
    [InlineData("GITHUB_ACTIONS=true", "fetch-depth: 0")]
    [InlineData("GITLAB_CI=true", "GIT_DEPTH: 0")]
    [InlineData("TF_BUILD=True", "fetchDepth: 0")]
    [InlineData("BITBUCKET_BUILD_NUMBER=1", "depth: full")]
    public void A_shallow_clone_is_told_the_systems_own_setting(string variable, string fix) =>
        Clone("--depth 1 --branch main").Run("ci", variable).IsError(3, fix);
}

using System.Globalization;

namespace GitSemver.Tests.Releasing;

public class CalendarTests : Scenario
{
    [Theory]
    [InlineData("YYYY.MM", "2026.12.3", "2026-12-30", "2026.12.4")]
    [InlineData("YYYY.MM", "2026.12.3", "2027-01-02", "2027.1.0")]
    [InlineData("YYYY.MM", "v1.14.2", "2026-03-02", "v2026.3.0")]
    [InlineData("YY.MM", "v24.04.3", "2024-08-20", "v24.08.0")]
    [InlineData("YYYY.MM.DD", "2023.08.31", "2023-09-01", "2023.09.01")]
    public void A_release_is_a_patch_or_the_date(string scheme, string last, string date, string expected)
    {
        Repo.Commit().Tag(last);
        var build = On(date).Commit("feat!: anything").Answer();

        Repo.Settings($"calendar: {scheme}").Prints("", build).Prints("tag --if-needed", expected);
    }

    [Fact]
    public void The_date_is_the_committers_in_utc()
    {
        const string Stream =
            "commit refs/heads/main\nauthor a <a@a> 1600000000 +0000\n"
            + "committer a <a@a> 1701385200 +0900\ndata 6\nfix: a\n";

        Repo.Import(Stream).Settings("calendar: YYYY.MM.DD").Prints("next-version", "2023.11.30", "TZ=Asia/Tokyo");
    }

    [Fact]
    public void A_day_has_one_release_unless_a_person_names_another()
    {
        On("2023-08-31").Settings("calendar: YYYY.MM.DD").Commit("fix: a").Prints("tag --if-needed", "v2023.8.31");

        Repo.Prints("tag", "v2023.8.31").Commit("docs: b").NeedsNoRelease();
        Repo.Commit("fix: c").Refuses("tag --if-needed", 4, "2023.8.31 is released").Refuses("next-version", 4);
        Repo.Prints("tag 2023.9.1", "v2023.9.1");
    }

    [Theory]
    [InlineData("2026.3.x", "", "2026.3.2")]
    [InlineData("hotfix/crash", "", "2026.3.2")]
    [InlineData("release/2026.3", "policy: release-branches", "2026.3.2")]
    [InlineData("release/2026.4", "", "2026.4.0")]
    [InlineData("2026.x", "", "2026.6.0")]
    [InlineData("topic", "", "2026.6.0")]
    public void A_branch_for_a_line_stays_on_it(string branch, string policy, string expected)
    {
        Repo.Settings("calendar: YYYY.MM", policy).Commit().Tag("2026.3.1").Start(branch);

        On("2026-06-10").Commit("feat: a").Prints("next-version", expected);
    }

    [Fact]
    public void The_line_after_December_is_January()
    {
        Repo.Settings("calendar: YYYY.MM", "policy: release-branches");

        On("2026-12-01").Commit("feat: a").Prints("branch", "release/2026.12");
        On("2026-12-20").Commit("feat: b").Prints("branch", "release/2027.1");
    }

    [Theory]
    [InlineData("YY.MM", "main", "2023.8.31")]
    [InlineData("YYYY.MM.DD", "2023.8.x", "2023.8.31")]
    public void A_version_that_is_no_date_is_refused(string scheme, string branch, string last)
    {
        Repo.Settings($"calendar: {scheme}").Commit().Tag(last);

        On("2023-10-05").Commit("fix: a").Refuses($"tag --if-needed --branch {branch}", 4, "2023.8.32", "no date");
    }

    [Fact]
    public void Naming_the_date_skips_nothing()
    {
        Repo.Settings("calendar: YYYY.MM").Commit().Tag("2026.3.1");

        Assert.Empty(On("2026-06-10").Commit("fix: a").Run("tag 2026.6.0").OrThrow().Errors);
    }

    private Repo On(string date)
    {
        Repo.Clock = DateTimeOffset.Parse($"{date}T08:00Z", CultureInfo.InvariantCulture).ToUnixTimeSeconds();
        return Repo;
    }
}

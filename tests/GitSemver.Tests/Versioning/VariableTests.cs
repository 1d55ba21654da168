using System.Xml.Linq;

namespace GitSemver.Tests.Versioning;

public class VariableTests : Scenario
{
    private const string OddBranch = "a$(b);'c'\"d\"%41&<é>|]";

    [Fact]
    public void Json_holds_every_variable()
    {
        var (sha, brief) = (Fixture("simple").Head, Repo.Head[..7]);

        Repo.Prints(
            "--output json",
            $$"""
            {
              "Version": "1.2.4-alpha.0.3+g{{brief}}",
              "SemVer": "1.2.4-alpha.0.3",
              "Major": 1,
              "Minor": 2,
              "Patch": 4,
              "Prerelease": "alpha.0.3",
              "AssemblyVersion": "1.0.0.0",
              "FileVersion": "1.2.4.0",
              "InformationalVersion": "1.2.4-alpha.0.3+{{sha}}",
              "DockerTag": "1.2.4-alpha.0.3-g{{brief}}",
              "Describe": "nightly-2-g{{brief}}",
              "Tag": "v1.2.3",
              "Height": 3,
              "Sha": "{{sha}}",
              "ShortSha": "{{brief}}",
              "Branch": "main",
              "CommitDate": "2026-01-05T00:00:00Z",
              "IsTagged": false,
              "IsDirty": false,
              "Pep440": "1.2.4.dev3"
            }
            """
        );
    }

    [UnixFact]
    public void Env_output_stays_text_in_a_shell()
    {
        Fixture("simple").Write("vars", Repo.Answer("--output env", $"GITSEMVER_BRANCH={OddBranch}"));

        Assert.Equal(
            $"{OddBranch} 3",
            new Command(
                "sh",
                Repo.Folder,
                "-c",
                """. ./vars; printf '%s %s' "$GITSEMVER_BRANCH" "$GITSEMVER_HEIGHT" """
            )
                .Run()
                .Output
        );
    }

    [Fact]
    public void Props_output_is_escaped_for_xml_and_for_msbuild() =>
        Assert.Equal(
            "a%24%28b%29%3B%27c%27\"d\"%2541&<é>|]",
            XElement
                .Parse(Fixture("simple").Answer("--output props", $"GITSEMVER_BRANCH={OddBranch}"))
                .Descendants("GitSemverBranch")
                .Single()
                .Value
        );

    [Fact]
    public void Templates_cut_values_and_name_their_faults() =>
        Fixture("simple")
            .Prints("--format {major}.{Minor}-{Sha:12}{{}}", $"1.2-{Repo.Head[..12]}{{}}")
            .Refuses("--format {Mayor}", 2, "Did you mean 'Major'?")
            .Refuses("--format {Major", 2, "position 1")
            .Refuses("--format x --output json", 2, "--format");

    [Fact]
    public void Metadata_is_a_template_and_never_makes_a_version_invalid() =>
        Fixture("simple")
            .Settings("metadata: '{Branch}.h{Height}'")
            .Prints("--branch é/x", "1.2.4-alpha.0.3+--x.h3")
            .Settings("metadata: ''")
            .Prints("", "1.2.4-alpha.0.3");

    [Fact]
    public void A_docker_tag_is_always_valid() =>
        Assert.Matches(
            $"^[0-9][A-Za-z0-9_.-]{{119}}g{Fixture("simple").Head[..7]}$",
            Repo.Settings($"label: {new string('b', 200)}").Answer("--format {DockerTag}")
        );

    [Fact]
    public void The_locale_and_the_time_zone_change_nothing() =>
        Assert.Equal(
            Fixture("simple").Answer("-o env"),
            Repo.AsProcess("-o env", "LC_ALL=tr_TR.UTF-8", "TZ=Asia/Kathmandu").Run().Output
        );
}

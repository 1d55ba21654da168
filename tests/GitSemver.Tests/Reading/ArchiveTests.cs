using System.Formats.Tar;

namespace GitSemver.Tests.Reading;

public class ArchiveTests : Scenario
{
    private const string Template =
        "node: $Format:%H$\nnode-date: $Format:%cI$\ndescribe-name: $Format:%(describe:tags=true)$\n";

    public ArchiveTests() =>
        Repo.Write(".git_archival.txt", Template)
            .Write(".gitattributes", ".git_archival.txt export-subst")
            .Do("add .")
            .Commit()
            .Tag("v1.2.0");

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void An_archive_has_the_variables_of_its_commit(int commits) =>
        Unpacked(Repo.Commit(commits)).In("sub").Prints("--branch main -o json", Repo.Answer("-o json"));

    [Fact]
    public void Settings_that_need_the_history_are_refused() =>
        Unpacked(Repo.Commit()).Settings("policy: release-branches").Refuses("", 3, "other branches", "--override");

    [Fact]
    public void A_file_that_was_not_filled_in_is_refused() =>
        Nowhere.Write(".git_archival.txt", Template).Refuses("", 3, "export-subst");

    private Repo Unpacked(Repo repo)
    {
        TarFile.ExtractToDirectory(
            repo.Do("archive --output=../source.tar HEAD").PathOf("../source.tar"),
            Nowhere.Folder,
            overwriteFiles: false
        );
        return Nowhere;
    }
}

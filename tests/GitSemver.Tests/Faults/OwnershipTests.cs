namespace GitSemver.Tests.Faults;

public class OwnershipTests : Scenario
{
    [RootFact]
    [Trait("User", "Root")]
    public void Another_users_repository_is_refused_until_it_is_trusted()
    {
        Shell(Fixture("simple"), "chown", "-R", "65534", ".");
        string[] home = [$"HOME={Nowhere.Folder}", $"GIT_CONFIG_GLOBAL={Nowhere.PathOf(".gitconfig")}", "SUDO_UID="];
        Assert.All(Tool.Engines, engine =>
            Repo.AsProcess($"--engine {engine}", home)
                .Run()
                .IsError(3, $"git config --global --add safe.directory {Repo.Folder}")
        );

        Nowhere.Do($"config --file .gitconfig safe.directory '{Repo.Folder}'");
        Assert.All(Tool.Engines, engine =>
            Assert.Equal("3", Repo.AsProcess($"--format {{Height}} --engine {engine}", home).Run().OrThrow().Output)
        );
    }

    [UnixFact]
    public void A_read_only_repository_is_read_but_not_tagged()
    {
        Shell(Fixture("simple").Settings("dirty: mark"), "chmod", "-R", "a-w", ".");
        try
        {
            Assert.All(Tool.Engines, engine =>
            {
                Assert.Equal(
                    "3",
                    BoundByModes(Repo.AsProcess($"--format {{Height}} --engine {engine}")).Run().OrThrow().Output
                );
                BoundByModes(Repo.AsProcess($"tag --engine {engine}")).Run().IsError(4, "Could not create");
            });
        }
        finally
        {
            Shell(Repo, "chmod", "-R", "u+w", ".");
        }
    }

    private static void Shell(Repo repo, string program, params string[] arguments) =>
        new Command(program, repo.Folder, arguments).Run().OrThrow();

    /// <summary>Root writes whatever the modes say, unless it gives up that capability.</summary>
    private static Command BoundByModes(Command command) =>
        Environment.IsPrivilegedProcess
            ? command.Under("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override")
            : command;
}

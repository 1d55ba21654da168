using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace GitSemver.Tests.Architecture;

/// <summary>Holds the compiled code to the layers of docs/architecture.md.</summary>
public class LayerTests
{
    /// <summary>From the bottom up. Parts on one row do not use each other.</summary>
    private static readonly string[][] Layers =
    [
        ["SemVer"],
        ["Contract", "Text"],
        ["Hosting"],
        ["Git"],
        ["Names"],
        ["Settings"],
        ["Monorepo"],
        ["Versioning", "Api"],
        ["Releasing"],
        ["Delivery"],
        ["Auditing"],
        ["Setup"],
        ["Application"],
        ["Cli"],
    ];

    private static readonly List<(IType User, IType Used)> Uses = LoadUses();

    [Fact]
    public void Every_part_has_a_layer_and_a_row_in_the_manual()
    {
        Assert.Equal(
            Layers.SelectMany(row => row).Order(),
            Uses.SelectMany(use => new[] { PartOf(use.User), PartOf(use.Used) }).Distinct().Order()
        );
        Assert.All(Layers.SelectMany(row => row), part =>
            Assert.Contains($"\n| {part} |", Checkout.Read("docs/architecture.md"))
        );
    }

    [Fact]
    public void No_use_points_upward_or_sideways() =>
        AssertNone(use =>
            PartOf(use.User) != PartOf(use.Used) && LevelOf(use.Used) >= LevelOf(use.User) && LevelOf(use.Used) > 1
        );

    [Fact]
    public void The_bottom_layers_use_only_each_other_and_versions() =>
        AssertNone(use => LevelOf(use.User) == 0 && LevelOf(use.Used) > 0);

    [Theory]
    [InlineData("Names")]
    [InlineData("Versioning")]
    public void The_calculation_reaches_neither_git_nor_the_environment(string part) =>
        AssertNone(use =>
            PartOf(use.User) == part
            && (
                PartOf(use.Used) == "Hosting"
                || use.Used.Name == "IRepository"
                || use.Used.Namespace.Name is "GitSemver.Git.External" or "GitSemver.Git.InProcess"
            )
        );

    [Fact]
    public void A_command_puts_no_parts_together() =>
        AssertNone(use =>
            PartOf(use.User) == "Cli"
            && (
                PartOf(use.Used) is "Git" or "Versioning"
                || use.Used.Name is "RepositorySnapshot" or "OpenRepository"
            )
        );

    private static void AssertNone(Func<(IType User, IType Used), bool> isWrong) =>
        Assert.Empty(Uses.Where(isWrong).Select(use => $"{use.User.FullName} uses {use.Used.FullName}").Distinct());

    private static int LevelOf(IType type) => Array.FindIndex(Layers, row => row.Contains(PartOf(type)));

    /// <summary>The public namespace holds the front, and the options and errors that every layer may use.</summary>
    private static string PartOf(IType type) =>
        type.FullName.Split('.', '+', '/') switch
        {
            [_, nameof(Versioner) or nameof(BuildVersion) or nameof(Release), ..] => "Application",
            _ when type.Namespace.FullName == "GitSemver" => "Contract",
            [_, "Snapshots", ..] => "Application",
            var names => names[1],
        };

    private static List<(IType, IType)> LoadUses()
    {
        static bool IsOurs(IType type) => type.FullName.StartsWith("GitSemver.", StringComparison.Ordinal);
        var code = new ArchLoader()
            .LoadAssemblies(typeof(SemanticVersion).Assembly, typeof(Versioner).Assembly, typeof(Cli.Terminal).Assembly)
            .Build();
        return
        [
            .. from user in code.Types.Where(IsOurs)
            from dependency in user.Dependencies
            from used in dependency.TargetGenericArguments.Select(argument => argument.Type).Append(dependency.Target)
            where IsOurs(used) && !used.IsGenericParameter
            select (user, used),
        ];
    }
}

using System.Reflection;
using ArchUnitNET.Domain.Dependencies;
using ArchUnitNET.Loader;

namespace GitSemver.Tests.Architecture;

/// <summary>Holds the compiled code to the layers of docs/architecture.md.</summary>
public class LayerTests
{
    /// <summary>From the bottom up. Parts on one row do not use each other.</summary>
    private static readonly string[][] Layers =
    [
        ["SemVer"],
        ["Text"],
        ["Hosting"],
        ["Git"],
        ["Names"],
        ["Settings"],
        ["Monorepo"],
        ["Versioning", "Api"],
        ["Snapshots"],
        ["Releasing.Changes"],
        ["Releasing.Notes"],
        ["Releasing.Planning"],
        ["Releasing.Checks", "Releasing.Publishing"],
        ["Releasing"],
        ["Delivery"],
        ["Auditing"],
        ["Setup"],
        ["Application"],
        ["Cli"],
    ];

    /// <summary>These only calculate. They read history through the types below them, and do nothing else.</summary>
    private static readonly string[] PureParts =
    [
        "Names",
        "Versioning",
        "Releasing.Changes",
        "Releasing.Notes",
        "Releasing.Planning",
        "Releasing.Checks",
        "Releasing",
        "Auditing",
    ];

    private static readonly string[] Parts = [.. Layers.SelectMany(row => row)];

    private static readonly ArchUnitNET.Domain.Architecture Code = new ArchLoader()
        .LoadAssemblies(typeof(SemanticVersion).Assembly, typeof(Versioner).Assembly, typeof(Cli.Terminal).Assembly)
        .Build();

    private static readonly List<Use> Uses =
    [
        .. from user in Code.Types.Where(type => IsOurs(type.FullName))
        from dependency in user.Dependencies
        from used in dependency.TargetGenericArguments.Select(argument => argument.Type).Append(dependency.Target)
        where !used.IsGenericParameter
        select new Use(user.FullName, used.FullName),
    ];

    [Fact]
    public void Every_part_has_a_layer_and_a_row_in_the_manual()
    {
        Assert.Equal(Parts.Order(), Uses.Select(use => PartOf(use.User)).Distinct().Order());
        var manual = Checkout.Read("docs/architecture.md");
        Assert.All(Parts, part => Assert.Contains($"\n| {part.Replace('.', '/')} |", manual));
    }

    [Fact]
    public void No_use_points_upward_or_sideways() => Assert.Empty(Uses.Where(BreaksTheLayers).Distinct());

    [Fact]
    public void The_calculation_and_the_plan_have_no_effects() => Assert.Empty(Uses.Where(HasEffects).Distinct());

    [Theory]
    [InlineData("GitSemver.SemVer.SemanticVersion", "GitSemver.Text.Wording")]
    [InlineData("GitSemver.Text.Wording", "GitSemver.Hosting.Host")]
    [InlineData("GitSemver.TagOptions", "GitSemver.Git.Ref")]
    [InlineData("GitSemver.Finding", "GitSemver.Versioner")]
    [InlineData("GitSemver.Api.ApiChanges", "GitSemver.Versioning.BuildFacts")]
    [InlineData("GitSemver.Releasing.Checks.Check", "GitSemver.Releasing.Planner")]
    public void The_layer_rule_can_fail(string user, string used) => Assert.True(BreaksTheLayers(new Use(user, used)));

    [Theory]
    [InlineData("GitSemver.Git.IRepository")]
    [InlineData("GitSemver.Git.External.Remote")]
    [InlineData("GitSemver.Hosting.Host")]
    [InlineData("GitSemver.Releasing.Publishing.PushTarget")]
    [InlineData("System.IO.File")]
    public void The_purity_rule_can_fail(string used) =>
        Assert.True(HasEffects(new Use("GitSemver.Releasing.Planner", used)));

    /// <summary>A delegate could do anything, so only code that is pure itself may hand one to a pure part.</summary>
    [Fact]
    public void No_callback_enters_a_pure_part()
    {
        const BindingFlags Members =
            BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;
        var takingDelegates = typeof(Versioner)
            .Assembly.GetTypes()
            .Where(type => IsPure(type.FullName!) && !type.Name.Contains('<', StringComparison.Ordinal))
            .SelectMany(type => type.GetMembers(Members).OfType<MethodBase>())
            .Where(method => method.GetParameters().Any(given => IsCallback(given.ParameterType)))
            .Select(method => $"{method.DeclaringType!.FullName}::{method.Name}(")
            .ToList();
        var callbacks =
            from caller in Code.Types.Where(type => IsOurs(type.FullName) && !IsPure(type.FullName))
            from called in caller.Dependencies.OfType<MethodCallDependency>().Select(call => call.TargetMember)
            where takingDelegates.Exists(method => called.FullName.Contains(method, StringComparison.Ordinal))
            select $"{caller.FullName} calls {called.FullName}";

        Assert.NotEmpty(takingDelegates);
        Assert.Empty(callbacks.Distinct());
    }

    [Fact]
    public void A_command_puts_no_parts_together() =>
        Assert.Empty(
            Uses.Where(use => PartOf(use.User) == "Cli" && IsOurs(use.Used))
                .Where(use => PartOf(use.Used) is "Snapshots" or "Versioning" or "Releasing" or "Releasing.Publishing")
                .Distinct()
        );

    private static bool BreaksTheLayers(Use use) =>
        IsOurs(use.Used) && PartOf(use.User) != PartOf(use.Used) && LevelOf(use.Used) >= LevelOf(use.User);

    private static bool HasEffects(Use use)
    {
        string[] effects =
        [
            "GitSemver.Hosting.",
            "GitSemver.Git.IRepository",
            "GitSemver.Git.External.",
            "GitSemver.Git.InProcess.",
            "GitSemver.Releasing.Publishing.",
            "System.IO.File",
            "System.IO.Directory",
            "System.Console",
            "System.Diagnostics.Process",
        ];
        return IsPure(use.User) && effects.Any(effect => use.Used.StartsWith(effect, StringComparison.Ordinal));
    }

    // A test of a tag only chooses among tags.
    private static bool IsCallback(System.Type type) =>
        type.IsSubclassOf(typeof(Delegate)) && type != typeof(Func<GitSemver.Versioning.Tags.VersionTag, bool>);

    private static bool IsOurs(string type) => type.StartsWith("GitSemver.", StringComparison.Ordinal);

    private static bool IsPure(string type) => IsOurs(type) && PureParts.Contains(PartOf(type));

    private static int LevelOf(string type) => Array.FindIndex(Layers, row => row.Contains(PartOf(type)));

    /// <summary>The public namespace has the entry points, and the options and errors that every layer may use.</summary>
    private static string PartOf(string type) =>
        type.Split('+', '/', '<')[0].Split('.') switch
        {
            [_, nameof(Versioner) or nameof(BuildVersion) or nameof(Release)] => "Application",
            [_, _] => "Text",
            [_, var folder, var inner, _, ..] when Parts.Contains($"{folder}.{inner}") => $"{folder}.{inner}",
            var names => names[1],
        };

    private sealed record Use(string User, string Used);
}

namespace GitSemver.Text.Templates;

/// <summary>The variables, in the order of every output. GitLab takes twenty at most.</summary>
internal enum Variable
{
    Version,
    SemVer,
    Major,
    Minor,
    Patch,
    Prerelease,
    AssemblyVersion,
    FileVersion,
    InformationalVersion,
    DockerTag,
    Describe,
    Tag,
    Height,
    Sha,
    ShortSha,
    Branch,
    CommitDate,
    IsTagged,
    IsDirty,
    Pep440,

    // These are costly, and exist only in templates.
    IsLatest,
    BuildNumber,
}

internal static class VariableNames
{
    /// <summary>Those that every output has.</summary>
    public static IReadOnlyList<Variable> All { get; } = Enum.GetValues<Variable>()[..(int)Variable.IsLatest];

    /// <summary>As in <c>GITSEMVER_SHORT_SHA</c>.</summary>
    public static string EnvironmentName(this Variable variable) => EnvironmentNameOf(variable.ToString());

    public static string EnvironmentNameOf(string name) =>
        "GITSEMVER"
        + string.Concat(name.Select(c => char.IsAsciiLetterUpper(c) ? $"_{c}" : $"{char.ToUpperInvariant(c)}"));

    public static bool IsNumber(this Variable variable) =>
        variable is Variable.Major or Variable.Minor or Variable.Patch or Variable.Height or Variable.BuildNumber;

    public static bool IsTruthValue(this Variable variable) =>
        variable is Variable.IsTagged or Variable.IsDirty or Variable.IsLatest;

    /// <summary>Whether JSON writes it without quotes.</summary>
    public static bool IsLiteral(this Variable variable) => variable.IsNumber() || variable.IsTruthValue();
}

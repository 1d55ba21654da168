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
}

internal static class VariableNames
{
    public static IReadOnlyList<Variable> All { get; } = Enum.GetValues<Variable>();

    /// <summary>As in <c>GITSEMVER_SHORT_SHA</c>.</summary>
    public static string EnvironmentName(this Variable variable) => EnvironmentNameOf(variable.ToString());

    public static string EnvironmentNameOf(string name) =>
        "GITSEMVER"
        + string.Concat(name.Select(c => char.IsAsciiLetterUpper(c) ? $"_{c}" : $"{char.ToUpperInvariant(c)}"));

    /// <summary>Whether JSON writes it as a number or a truth value.</summary>
    public static bool IsLiteral(this Variable variable) =>
        variable
            is Variable.Major
                or Variable.Minor
                or Variable.Patch
                or Variable.Height
                or Variable.IsTagged
                or Variable.IsDirty;
}

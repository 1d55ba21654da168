using System.Globalization;
using GitSemver.Git;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Versioning;

namespace GitSemver.Variables;

/// <summary>The variables of one build. The costly ones are worked out only if an output asks for them.</summary>
/// <param name="Bare">The version before the settings add metadata.</param>
internal sealed record VariableSet(SemanticVersion Bare)
{
    private const int LongestDockerTag = 128;

    /// <summary>The metadata template; empty for none, as on a tag.</summary>
    public string Metadata { get; init; } = "";

    public string Tag { get; init; } = "";

    public int Height { get; init; }

    public bool IsTagged { get; init; }

    public bool IsDirty { get; init; }

    public Func<ObjectId?> Sha { get; init; } = () => null;

    public Func<long?> Time { get; init; } = () => null;

    public Func<string> Branch { get; init; } = () => "";

    public Func<string> Describe { get; init; } = () => "";

    public SemanticVersion Version => WithMetadata(Bare.Build, Template.Parse(Metadata).Fill(ValueOf));

    public DateTimeOffset? CommitDate =>
        Time() is { } seconds
            ? DateTimeOffset.FromUnixTimeSeconds(Math.Clamp(seconds, 0, DateTimeOffset.MaxValue.ToUnixTimeSeconds()))
            : null;

    /// <summary>
    /// The variables that a calculation gives by itself. The branch and the description are the caller's to add.
    /// </summary>
    public static VariableSet Of(Calculation calculation, VersionSettings settings) =>
        new(calculation.Version)
        {
            Metadata = calculation.IsTagged ? "" : settings.Metadata,
            Tag = calculation.Base?.Name ?? "",
            Height = calculation.Height,
            IsTagged = calculation.IsTagged,
            Sha = () => calculation.Commit.Id,
            Time = () => calculation.Commit.Time,
        };

    public string ValueOf(Variable variable) =>
        variable switch
        {
            Variable.Version => Version.ToString(),
            Variable.SemVer => Bare.WithBuild("").ToString(),
            Variable.Major => $"{Bare.Major}",
            Variable.Minor => $"{Bare.Minor}",
            Variable.Patch => $"{Bare.Patch}",
            Variable.Prerelease => Bare.Prerelease,
            Variable.AssemblyVersion => $"{Bare.Major}.0.0.0",
            Variable.FileVersion => $"{Bare.Truncate(VersionLevel.Patch)}.0",
            Variable.InformationalVersion => WithMetadata(Sha()?.ToString() ?? Bare.Build, "").ToString(),
            Variable.DockerTag => Shorten(Version.ToString().Replace('+', '-')),
            Variable.Describe => Describe(),
            Variable.Tag => Tag,
            Variable.Height => Height.ToString(CultureInfo.InvariantCulture),
            Variable.Sha => Sha()?.ToString() ?? "",
            Variable.ShortSha => Sha()?.Short ?? "",
            Variable.Branch => Branch(),
            Variable.CommitDate => CommitDate?.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture) ?? "",
            Variable.IsTagged => IsTagged ? "true" : "false",
            Variable.IsDirty => IsDirty ? "true" : "false",
            _ => throw new ArgumentOutOfRangeException(nameof(variable)),
        };

    /// <summary>Every variable and its value, all worked out before any is written.</summary>
    public List<KeyValuePair<Variable, string>> ToList() =>
        [.. VariableNames.All.Select(variable => KeyValuePair.Create(variable, ValueOf(variable)))];

    // The end holds the height and the commit id, which tell builds apart, so the cut is in the middle.
    private static string Shorten(string tag) =>
        tag.Length > LongestDockerTag ? tag[..(LongestDockerTag - 32)] + tag[^32..] : tag;

    private SemanticVersion WithMetadata(string first, string second) =>
        Bare.WithBuild(Identifiers($"{first}.{second}.{(IsDirty ? "dirty" : "")}"));

    private static string Identifiers(string text)
    {
        var characters = text.ToCharArray();
        for (var i = 0; i < characters.Length; i++)
        {
            characters[i] = char.IsAsciiLetterOrDigit(characters[i]) || characters[i] == '.' ? characters[i] : '-';
        }

        return string.Join('.', new string(characters).Split('.', StringSplitOptions.RemoveEmptyEntries));
    }
}

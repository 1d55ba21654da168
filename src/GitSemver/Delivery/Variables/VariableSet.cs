using System.Globalization;
using GitSemver.Git;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Text.Templates;
using GitSemver.Versioning;

namespace GitSemver.Delivery.Variables;

/// <summary>The variables of one build. The costly ones are worked out only if an output asks for them.</summary>
/// <param name="Bare">The version before the settings add metadata.</param>
internal sealed record VariableSet(SemanticVersion Bare)
{
    private const int LongestDockerTag = 128;

    /// <summary>The metadata template; empty for none, as on a tag.</summary>
    public string Metadata { get; init; } = "";

    /// <summary>
    /// What the caller gave in place of the <c>metadata</c> setting, such as a CI run's id; null for none.
    /// </summary>
    public string? RunMetadata { get; init; }

    /// <summary>What marks the commit's own tag as a re-release, such as its fourth number; empty for none.</summary>
    public string Rerelease { get; init; } = "";

    /// <summary>For the templates of .NET's versions.</summary>
    public Func<VersionSettings> Settings { get; init; } = () => VersionSettings.Default;

    /// <summary>Whether it is an override, to which no metadata is added.</summary>
    public bool IsGiven { get; init; }

    public string Tag { get; init; } = "";

    /// <summary>How <see cref="Tag"/> was read; null for no tag.</summary>
    public TagName? TagReading { get; init; }

    public int Height { get; init; }

    public bool IsTagged { get; init; }

    public bool IsDirty { get; init; }

    public Func<ObjectId?> Sha { get; init; } = () => null;

    public Func<long?> Time { get; init; } = () => null;

    public Func<string> Branch { get; init; } = () => "";

    public Func<string> Describe { get; init; } = () => "";

    /// <summary>Null where there are no tags to compare with. It is asked only of a tagged release.</summary>
    public Func<bool?> IsHighestRelease { get; init; } = () => null;

    /// <summary>Null where there is no history.</summary>
    public Func<int?> BuildNumber { get; init; } = () => null;

    public SemanticVersion Version =>
        WithMetadata(Bare.Build, (IsTagged || IsGiven ? null : RunMetadata) ?? Template.Parse(Metadata).Fill(ValueOf));

    /// <summary>NuGet takes a fourth number, and needs it to tell re-releases apart.</summary>
    public string PackageVersion =>
        FourthNumber > 0 ? $"{ValueOf(Variable.SemVer)}.{FourthNumber}" : ValueOf(Variable.SemVer);

    public bool HasOwnInformationalVersion =>
        Settings().AssemblyVersions.Informational != AssemblyVersions.Default.Informational;

    private bool IsLatest =>
        IsTagged && !Bare.IsPrerelease && (IsHighestRelease() ?? throw NeedsRepository(Variable.IsLatest));

    private int FourthNumber =>
        !Bare.IsPrerelease
        && int.TryParse(Rerelease.Split('.')[0], NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : 0;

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
            Rerelease = calculation.IsTagged ? calculation.Base?.Reading.Rerelease ?? "" : "",
            Settings = () => settings,
            Tag = calculation.Base?.Name ?? "",
            TagReading = calculation.Base?.Reading,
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
            Variable.AssemblyVersion => OwnNumbers(AssemblyVersions.AssemblyKey, all => all.Assembly)
                ?? $"{Bare.Major}.0.0.0",
            Variable.FileVersion => OwnNumbers(AssemblyVersions.FileKey, all => all.File)
                ?? $"{Bare.Truncate(VersionLevel.Patch)}.{(FourthNumber < ushort.MaxValue ? FourthNumber : 0)}",
            Variable.InformationalVersion when HasOwnInformationalVersion => Template
                .Parse(Settings().AssemblyVersions.Informational)
                .Fill(ValueOf),
            Variable.InformationalVersion => WithMetadata(RunMetadata ?? "", Sha()?.ToString() ?? Bare.Build)
                .ToString(),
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
            Variable.Pep440 => Pep440OfTag() ?? Pep440.Of(Bare, Rerelease, TagReading?.Version),
            Variable.IsLatest => IsLatest ? "true" : "false",
            Variable.BuildNumber => $"{BuildNumber() ?? throw NeedsRepository(variable)}",
            _ => throw new ArgumentOutOfRangeException(nameof(variable)),
        };

    /// <summary>The variables of every output, and their values, all worked out before any is written.</summary>
    public List<KeyValuePair<Variable, string>> ToList() =>
        [.. VariableNames.All.Select(variable => KeyValuePair.Create(variable, ValueOf(variable)))];

    private static GitSemverException NeedsRepository(Variable variable) =>
        GitSemverException.Repository(
            $"{{{variable}}} needs the git history, and there is none here. Run this in a full clone."
        );

    private string? Pep440OfTag() =>
        IsTagged && TagReading?.Version == Bare
            ? Pep440.OfTag(Tag[TagReading.Prefix.Length..], Bare.IsPrerelease)
            : null;

    // The end has the height and the commit id, which tell builds apart, so the cut is in the middle.
    private static string Shorten(string tag) =>
        tag.Length > LongestDockerTag ? tag[..(LongestDockerTag - 32)] + tag[^32..] : tag;

    /// <summary>
    /// Null where the key has its default, which is never refused: most who ask do not build for .NET.
    /// </summary>
    private string? OwnNumbers(string key, Func<AssemblyVersions, string> templateIn)
    {
        var settings = Settings();
        var template = templateIn(settings.AssemblyVersions);
        if (template == templateIn(AssemblyVersions.Default))
        {
            return null;
        }

        var text = Template.Parse(template).Fill(ValueOf);
        return AssemblyVersions.IsValid(text)
            ? text
            : throw GitSemverException.Usage(
                $"{settings.Sources[key]}: {key} gives {Wording.Quote(text)}, but .NET takes "
                    + $"{AssemblyVersions.Numbers}. Change that template."
            );
    }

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

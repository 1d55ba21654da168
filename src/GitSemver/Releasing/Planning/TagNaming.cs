using GitSemver.Git;
using GitSemver.Names;
using GitSemver.Settings;
using GitSemver.Text;
using GitSemver.Versioning;
using GitSemver.Versioning.Tags;

namespace GitSemver.Releasing.Planning;

/// <summary>Names new tags like the last one, unless a prefix is set.</summary>
internal sealed class TagNaming(BuildFacts facts, VersionTag? baseTag)
{
    private readonly VersionSettings settings = facts.Settings;

    /// <summary>The names of the base and the tags below it, without their prefixes.</summary>
    private List<string> EarlierNames =>
        field ??= ReleaseCalendar.WithPaddingModel(
            settings.Calendar,
            [
                .. facts
                    .Tags.All.Where(tag => baseTag is null || tag.Version <= baseTag.Version)
                    .OrderByDescending(tag => tag == baseTag)
                    .ThenByDescending(tag => tag.Version)
                    .Select(tag => tag.BareName),
            ]
        );

    /// <summary>Whether the highest prerelease so far is spelled as Python does, as in <c>1.3.0b2</c>.</summary>
    public bool UsesPep440 =>
        facts.Tags.All.Where(tag => tag.Version.IsPrerelease).MaxBy(tag => tag.Version) is { } last
        && Pep440.IsOwnSpelling(last.BareName);

    /// <summary>A version that someone wrote, with or without the tag prefix.</summary>
    public PlannedRelease Read(string text)
    {
        var prefix = settings.TagPrefix ?? "";
        var bare = text.StartsWith(prefix, StringComparison.Ordinal) ? text[prefix.Length..] : text;
        bare = settings.WithoutTagSuffix(bare);

        // Zeros are taken only as this repository's tags have them.
        var digits = bare is ['v' or 'V', .. var rest] ? rest : bare;
        var plain = ZeroPadding.Without(digits);
        var typed = ZeroPadding.Like(plain, EarlierNames) == digits.Replace('_', '.') ? plain : bare;
        var asTyped = TagName.IsEcosystemSpelling(plain) && (typed == plain || digits == plain) ? plain : null;
        var name = NameOf(asTyped ?? TagName.Normalize(typed) ?? VersionText.Parse(bare).ToString());
        return new PlannedRelease(settings.ReadTag(name)?.Version ?? VersionText.Parse(bare), name);
    }

    /// <summary>Null where the text is no version.</summary>
    public PlannedRelease? TryRead(string text)
    {
        try
        {
            return Read(text);
        }
        catch (GitSemverException fault) when (fault.Kind == FailureKind.Usage)
        {
            return null;
        }
    }

    public PlannedRelease Of(SemanticVersion version) =>
        new(version, NameOf(UsesPep440 ? Pep440.WithoutHyphen(version.ToString()) : version.ToString()));

    private string NameOf(string version)
    {
        var model = (baseTag ?? facts.Tags.All.MaxBy(tag => tag.Version))?.Reading;
        var prefix = settings.TagPrefix ?? model?.Prefix ?? "v";
        if (TagName.BeforePlaceholder(prefix) is { } meant)
        {
            throw GitSemverException.Usage(
                $"{settings.Sources.GetValueOrDefault("tag-prefix", SettingsFiles.Name)}: tag-prefix is the plain text "
                    + $"before the numbers, and takes no placeholder. Write `tag-prefix: \"{meant}\"`."
            );
        }

        var name = TagName.Spell(prefix, model?.Separator ?? '.', ZeroPadding.Like(version, EarlierNames));
        name += settings.ReadTag(name) is { Version.IsPrerelease: true } ? "" : settings.TagSuffix;
        if (!Ref.IsValidName(name) || name.StartsWith('-'))
        {
            throw GitSemverException.Usage(
                $"Git does not take {Wording.Quote(name)} as a tag's name. Choose another version or tag-prefix."
            );
        }

        if (settings.Ignores(name))
        {
            throw GitSemverException.Refused(
                $"{name} matches ignore-tags, so it would count for nothing. "
                    + $"Name another version, or change {settings.Sources["ignore-tags"]}."
            );
        }

        return name;
    }
}

using System.Globalization;
using GitSemver.Text.Templates;

namespace GitSemver.Settings;

/// <summary>The templates of .NET's three versions.</summary>
internal sealed record AssemblyVersions(string Assembly, string File, string Informational)
{
    public const string AssemblyKey = "assembly-version",
        FileKey = "file-version",
        InformationalKey = "informational-version";

    public const string Numbers = "up to four numbers between dots, each at most 65534";

    public static AssemblyVersions Default { get; } =
        new("{Major}.0.0.0", "{Major}.{Minor}.{Patch}.0", "{SemVer}+{Sha}");

    /// <summary>Whether .NET takes this as an assembly's or a file's version.</summary>
    public static bool IsValid(string text) =>
        text.Split('.') is { Length: <= 4 } parts
        && Array.TrueForAll(parts, part =>
            ushort.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            && number < ushort.MaxValue
        );

    /// <summary>The template that a file gives for one of the keys, once it is known that it can work.</summary>
    public static string Read(SettingValue value)
    {
        var text = value.Text();
        Template template;
        try
        {
            template = Template.Parse(text);
        }
        catch (GitSemverException exception)
        {
            throw value.Error($"{value.Key}: {exception.Message}");
        }

        if (value.Key == InformationalKey)
        {
            var isCircular = template.Variables.Contains(Variable.InformationalVersion);
            return isCircular || text.Trim().Length == 0 || text.Any(char.IsControl)
                ? throw value.Wrong(text, "one line of text and other variables, such as {SemVer}+{Sha}")
                : text;
        }

        // The versions with metadata are no numbers, and may themselves contain this one.
        bool MayBeNumbers(Variable variable) =>
            variable.IsNumber()
            || variable is Variable.SemVer or Variable.Prerelease or Variable.CommitDate
            || (variable == Variable.AssemblyVersion && value.Key == FileKey);
        return template.Variables.All(MayBeNumbers) && IsValid(template.Fill(_ => "0"))
            ? text
            : throw value.Wrong(text, $"a template that gives {Numbers}, such as {{Major}}.{{Minor}}.0.0");
    }
}

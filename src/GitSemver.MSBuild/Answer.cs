using System.Globalization;
using System.Text;

namespace GitSemver.MSBuild;

/// <summary>What the binary says about one folder.</summary>
/// <param name="exitCode">What a run for that folder alone would end with.</param>
/// <param name="text">The variables as an MSBuild file, or else the error.</param>
/// <param name="warnings">Each on one line.</param>
internal sealed class Answer(int exitCode, string text, string[] warnings)
{
    public const int Done = 0,
        WrongSettings = 2,
        NoVersion = 3;

    public int ExitCode => exitCode;

    public string Text => text;

    public string[] Warnings => warnings;

    /// <summary>False where the binary could not start, or crashed.</summary>
    public bool IsGiven => exitCode is Done or WrongSettings or NoVersion;

    public static Answer None(string reason) => new(-1, reason, []);

    /// <summary>Null where the line is not an answer, as when the .NET host complains.</summary>
    public static Answer? Parse(string? line)
    {
        var words = line?.Split(' ') ?? [];
        if (words.Length < 2 || !int.TryParse(words[0], NumberStyles.None, CultureInfo.InvariantCulture, out var code))
        {
            return null;
        }

        var texts = words.Skip(1).Select(word => Encoding.UTF8.GetString(Convert.FromBase64String(word))).ToArray();
        return new Answer(code, texts[0], [.. texts.Skip(1)]);
    }
}

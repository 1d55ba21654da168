namespace GitSemver.Text;

internal static class VersionText
{
    /// <summary>Reads a version that a user typed, which may start with a <c>v</c>.</summary>
    /// <param name="text">The version.</param>
    /// <param name="place">Where it came from, to begin the error with.</param>
    public static SemanticVersion Parse(string text, string? place = null)
    {
        try
        {
            return SemanticVersion.Parse(text is ['v' or 'V', >= '0' and <= '9', ..] ? text[1..] : text);
        }
        catch (FormatException exception)
        {
            throw GitSemverException.Usage(
                $"{(place is null ? "" : place + " ")}{exception.Message} Write it as in 1.2.3 or 1.2.3-rc.1."
            );
        }
    }
}

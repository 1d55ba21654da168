namespace GitSemver.Text.Diagnostics;

/// <summary>
/// Words for a user, joined with <c>+</c>. The commands that they suggest are kept apart from the text, so that
/// <see cref="Diagnostic"/> can make them fit the project that it is about.
/// </summary>
internal sealed class Message
{
    private readonly Part[] parts;

    private Message(Part[] parts) => this.parts = parts;

    public static implicit operator Message(string text) => new([new Part(text, IsCommand: false)]);

    public static Message operator +(Message left, Message right) => new([.. left.parts, .. right.parts]);

    /// <summary>A command to run for one project.</summary>
    /// <param name="arguments">What follows <c>git semver</c>.</param>
    /// <param name="folder">Where to run it, from the working folder, if not in the diagnostic's project.</param>
    public static Message Command(string arguments, string? folder = null) =>
        new([new Part(arguments, IsCommand: true, folder)]);

    public static Message Lines(IEnumerable<Message> lines) => lines.Aggregate((above, line) => above + "\n" + line);

    /// <param name="folder">Where the commands are to be run, from the working folder.</param>
    public string ToText(string folder) => string.Concat(parts.Select(part => part.ToText(folder)));

    public override string ToString() => ToText(".");

    private sealed record Part(string Text, bool IsCommand, string? Folder = null)
    {
        public string ToText(string projectFolder)
        {
            if (!IsCommand)
            {
                return Text;
            }

            var folder = (Folder ?? projectFolder).Replace('\\', '/');
            return folder == "." ? $"`git semver {Text}`" : $"`git semver -C {Wording.QuoteForShell(folder)} {Text}`";
        }
    }
}

using System.Text.RegularExpressions;
using GitSemver.Git.History;
using GitSemver.Text;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Notes;

/// <summary>A project's CHANGELOG.md at one commit. Only its top section is ever read or changed.</summary>
internal sealed partial class Changelog
{
    public const string FileName = "CHANGELOG.md";

    /// <summary>Written only where what follows a section could be taken for a part of it.</summary>
    private const string EndMark = "<!-- gitsemver: end of the section -->";

    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private readonly TextFile file;
    private readonly List<MarkdownLine> lines;

    /// <summary>The line at which the top section starts, or would.</summary>
    private readonly int top;

    public Changelog(string path, byte[] content)
    {
        Path = path;
        file = TextFile.Decode(content);
        lines = MarkdownLine.Split(file.Text);
        top = FindTop();
    }

    /// <summary>From the repository's root.</summary>
    public string Path { get; }

    /// <summary>The top section; null unless it is marked as prepared.</summary>
    public PreparedSection? Prepared => top < lines.Count ? PreparedSection.Read(lines[top..EndOfTop]) : null;

    private int EndOfTop => lines.FindIndex(top + 1, EndsSection) is >= 0 and var end ? end : lines.Count;

    /// <summary>The file in the project's folder, in any letter case; an empty one where there is none.</summary>
    public static Changelog Of(BuildFacts project, Commit commit)
    {
        var files = project.Paths.Files;
        var folder = project.Settings.ProjectFolder ?? "";
        var names = files.NamesIn(commit, folder);
        var name = names.FirstOrDefault(name => name.Equals(FileName, StringComparison.OrdinalIgnoreCase));
        var path = RepoPath.Join(folder, name ?? FileName);
        return new Changelog(path, (name is null ? null : files.Read(commit, path)) ?? []);
    }

    public bool Contains(PreparedSection section) => file.Text.Contains(section.Mark, StringComparison.Ordinal);

    /// <summary>The file's bytes with a new top section. No other byte changes.</summary>
    /// <param name="section">The new one.</param>
    /// <param name="replacesTop">Whether the top one goes.</param>
    public byte[] With(PreparedSection section, bool replacesTop)
    {
        var next = replacesTop ? EndOfTop : top;
        var before = file.Text[..OffsetOf(top)];
        var after = file.Text[OffsetOf(next)..];
        var text = GapAfter(before.ReplaceLineEndings("\n")) + section;
        if (after.Trim().Length > 0)
        {
            text += EndsSection(lines[next]) ? "\n" : $"\n{EndMark}\n\n";
        }

        var lineEnd = file.Text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        return (file with { Text = before + text.Replace("\n", lineEnd, StringComparison.Ordinal) + after }).Encode();
    }

    private static string GapAfter(string before) =>
        before switch
        {
            "" or [.., '\n', '\n'] => "",
            [.., '\n'] => "\n",
            _ => "\n\n",
        };

    /// <summary>A person's own heading, such as "Upgrading from 1.2", belongs to the section.</summary>
    private static bool EndsSection(MarkdownLine line) => line.Text == EndMark || (line.Level > 0 && IsRelease(line));

    private static bool IsRelease(MarkdownLine line) =>
        !line.IsCode
        && (line.Level is 1 or 2 ? NamedRelease() : StartsWithVersion()).IsMatch(line.Text)
        && !NotARelease().IsMatch(line.Text);

    private int OffsetOf(int line) => line < lines.Count ? lines[line].Start : file.Text.Length;

    /// <summary>At the first release. With none, below a title or "Unreleased", and else at the very top.</summary>
    private int FindTop()
    {
        if (lines.FindIndex(IsRelease) is >= 0 and var release)
        {
            return release;
        }

        var lastLead = lines.FindLastIndex(line => line.Level > 0 && NotARelease().IsMatch(line.Text));
        if (lastLead < 0 && lines.Find(line => line.Text.Length > 0)?.Level != 1)
        {
            return 0;
        }

        var next = lines.FindIndex(Math.Max(lastLead, 0) + 1, line => line.Level == 2);
        return next < 0 ? lines.Count : next;
    }

    // "1.2.3", "### [v1.2.3](link)" and "Version 1.2".
    [GeneratedRegex(@"^(?:#+[ \t]+)?(?:\*\*|\[|<small>)?(?:Version |Release )?[vV]?[0-9]+\.[0-9]+")]
    private static partial Regex StartsWithVersion();

    // Also after a package's name or a date, as in "## core@1.2.3" and "## 2024-01-05, Version 1.2.3".
    [GeneratedRegex(@"^(?:#+[ \t]+)?(?:\S+ (?:- )?)?(?:Version )?\S*[0-9]\\?[._][0-9]")]
    private static partial Regex NamedRelease();

    [GeneratedRegex(@"\b(?:unreleased|change ?log|history|release notes)\b(?![-@/])", AnyCase)]
    private static partial Regex NotARelease();
}

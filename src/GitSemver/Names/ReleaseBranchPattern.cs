namespace GitSemver.Names;

/// <summary>How release branches are named.</summary>
/// <param name="Before">The text before the numbers.</param>
/// <param name="After">The text after them.</param>
/// <param name="Between">The text between <c>{major}</c> and <c>{minor}</c>; null for <c>{line}</c>.</param>
internal sealed record ReleaseBranchPattern(string Before, string After, string? Between = null)
{
    private const string WholeLine = "{line}",
        Major = "{major}",
        Minor = "{minor}";

    /// <summary>Whether it names no minor, so that each line is a whole major.</summary>
    public bool IsOfMajors { get; private init; }

    /// <summary>
    /// Null unless the text has <c>{line}</c> once, <c>{major}</c> alone, or <c>{major}</c> and then <c>{minor}</c>
    /// with something between.
    /// </summary>
    public static ReleaseBranchPattern? Parse(string text)
    {
        if (text.Split(WholeLine) is [var before, var after])
        {
            return new ReleaseBranchPattern(before, after);
        }

        if (text.Split(Major) is [var head, var tail] && !text.Contains(Minor, StringComparison.Ordinal))
        {
            return new ReleaseBranchPattern(head, tail) { IsOfMajors = true };
        }

        if (text.Split(Major) is not [var start, var rest] || rest.Split(Minor) is not [var between, var end])
        {
            return null;
        }

        var isClear =
            between.Length > 0
            && !between.Any(char.IsAsciiDigit)
            && !text.Contains(WholeLine, StringComparison.Ordinal);
        return isClear && !start.Contains(Minor, StringComparison.Ordinal)
            ? new ReleaseBranchPattern(start, end, between)
            : null;
    }

    /// <summary>
    /// Null for a branch that is no release branch. <c>{line}</c> reads <c>1.3</c>, <c>v1.3</c>, <c>1.3.x</c> and
    /// <c>1.3.0</c>.
    /// </summary>
    public ReleaseLine? LineOf(string branch)
    {
        if (Middle(branch) is not { } middle)
        {
            return null;
        }

        if (IsOfMajors)
        {
            return LineOf(middle, "0") is { } line ? line with { Minor = null } : null;
        }

        if (Between is not null)
        {
            return middle.Split(Between) is [var first, var second] ? LineOf(first, second) : null;
        }

        var numbers = (middle is ['v' or 'V', .. var rest] ? rest : middle).Split('.');
        return numbers is [_, _] or [_, _, "x" or "X" or "0"] ? LineOf(numbers[0], numbers[1]) : null;
    }

    public ReleaseLine LineOf(SemanticVersion version) => new(version.Major, IsOfMajors ? null : version.Minor);

    /// <summary>A line's branch, spelled like an existing release branch if there is one.</summary>
    public string NameOf(ReleaseLine line, string? like = null)
    {
        if (IsOfMajors)
        {
            return $"{Before}{line.Major}{After}";
        }

        if (Between is not null)
        {
            return $"{Before}{line.Major}{Between}{line.Minor}{After}";
        }

        var model = like is null ? "" : Middle(like) ?? "";
        var letter = model is ['v' or 'V', ..] ? model[..1] : "";
        var third = model.Split('.') is [_, _, var tail] ? "." + tail : "";
        return $"{Before}{letter}{line}{third}{After}";
    }

    public override string ToString() =>
        (IsOfMajors, Between) switch
        {
            (true, _) => Before + Major + After,
            (_, null) => Before + WholeLine + After,
            _ => Before + Major + Between + Minor + After,
        };

    private static ReleaseLine? LineOf(string major, string minor) =>
        IsNumber(major) && IsNumber(minor) && SemanticVersion.TryCoerce($"{major}.{minor}", out var version)
            ? ReleaseLine.Of(version)
            : null;

    private static bool IsNumber(string text) => text.Length > 0 && text.All(char.IsAsciiDigit);

    private string? Middle(string branch)
    {
        var fits =
            branch.StartsWith(Before, StringComparison.Ordinal) && branch.EndsWith(After, StringComparison.Ordinal);
        return fits && branch.Length > Before.Length + After.Length ? branch[Before.Length..^After.Length] : null;
    }
}

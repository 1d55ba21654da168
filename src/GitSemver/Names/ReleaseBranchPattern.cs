namespace GitSemver.Names;

/// <summary>The text before and after <c>{line}</c> in the names of release branches.</summary>
internal sealed record ReleaseBranchPattern(string Before, string After)
{
    public const string Placeholder = "{line}";

    /// <summary>Reads <c>1.3</c>, <c>v1.3</c>, <c>1.3.x</c> and <c>1.3.0</c>; null for any other branch.</summary>
    public Line? LineOf(string branch) =>
        Middle(branch) is { } middle
        && (middle is ['v' or 'V', .. var rest] ? rest : middle).Split('.') is [var major, var minor, .. var tail]
        && tail is [] or ["x" or "X" or "0"]
        && IsNumber(major)
        && IsNumber(minor)
        && SemanticVersion.TryCoerce(middle, out var version)
            ? Line.Of(version)
            : null;

    /// <summary>A line's branch, spelled like an existing release branch if there is one.</summary>
    public string NameOf(Line line, string? like = null)
    {
        var model = like is null ? "" : Middle(like) ?? "";
        var letter = model is ['v' or 'V', ..] ? model[..1] : "";
        var third = model.Split('.') is [_, _, var tail] ? "." + tail : "";
        return $"{Before}{letter}{line}{third}{After}";
    }

    public override string ToString() => Before + Placeholder + After;

    private static bool IsNumber(string text) => text.Length > 0 && text.All(char.IsAsciiDigit);

    private string? Middle(string branch) =>
        branch.Length > Before.Length + After.Length
        && branch.StartsWith(Before, StringComparison.Ordinal)
        && branch.EndsWith(After, StringComparison.Ordinal)
            ? branch[Before.Length..^After.Length]
            : null;
}

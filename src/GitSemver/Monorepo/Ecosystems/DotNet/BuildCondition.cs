using System.Text.RegularExpressions;

namespace GitSemver.Monorepo.Ecosystems.DotNet;

/// <summary>An MSBuild condition: true, false, or null where only MSBuild can tell.</summary>
internal sealed partial class BuildCondition
{
    private const int MostWords = 200;

    private readonly Queue<string> words = [];
    private readonly Func<string, bool?> exists;

    private BuildCondition(string expanded, Func<string, bool?> exists)
    {
        foreach (var word in Word().EnumerateMatches(expanded))
        {
            words.Enqueue(expanded.Substring(word.Index, word.Length));
        }

        this.exists = exists;
    }

    /// <param name="expanded">The condition, with its properties filled in.</param>
    /// <param name="exists">Whether there is a file at a path.</param>
    public static bool? Evaluate(string expanded, Func<string, bool?> exists)
    {
        var condition = new BuildCondition(expanded, exists);
        var value = condition.words.Count <= MostWords ? condition.Either() : null;
        return condition.words.Count == 0 ? value : null;
    }

    private bool? Either()
    {
        var value = Both();
        while (Takes("or"))
        {
            value |= Both();
        }

        return value;
    }

    private bool? Both()
    {
        var value = Single();
        while (Takes("and"))
        {
            value &= Single();
        }

        return value;
    }

    private bool? Single()
    {
        if (Takes("!"))
        {
            return !Single();
        }

        if (Takes("("))
        {
            var inner = Either();
            return Takes(")") ? inner : null;
        }

        var left = Value();
        if (Takes("("))
        {
            var argument = Value();
            var isExists = Takes(")") && "exists".Equals(left, StringComparison.OrdinalIgnoreCase);
            return isExists && argument is not null ? exists(argument) : null;
        }

        if (Takes("=="))
        {
            return AreEqual(left, Value());
        }

        if (Takes("!="))
        {
            return !AreEqual(left, Value());
        }

        return bool.TryParse(left, out var flag) ? flag : null;
    }

    private static bool? AreEqual(string? left, string? right) =>
        left is null || right is null ? null : left.Equals(right, StringComparison.OrdinalIgnoreCase);

    private string? Value() =>
        words.TryDequeue(out var word) && !word.Contains(BuildProperties.Unknown) ? word.Trim('\'') : null;

    private bool Takes(string word) =>
        words.TryPeek(out var next) && next.Equals(word, StringComparison.OrdinalIgnoreCase) && words.TryDequeue(out _);

    [GeneratedRegex(@"'[^']*'|==|!=|[^\s'=!()]+|\S")]
    private static partial Regex Word();
}

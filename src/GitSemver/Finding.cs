using GitSemver.Text.Diagnostics;

namespace GitSemver;

/// <summary>One error or warning of the audit.</summary>
public sealed class Finding
{
    private Finding(bool isError, string rule, string problem, string fix) =>
        (IsError, Rule, Problem, Fix) = (isError, rule, problem, fix);

    /// <summary>False for a mere warning.</summary>
    public bool IsError { get; }

    /// <summary>A short, stable name for the kind of finding, such as <c>duplicate</c>.</summary>
    public string Rule { get; }

    /// <summary>What is wrong.</summary>
    public string Problem { get; }

    /// <summary>What to do about it.</summary>
    public string Fix { get; }

    /// <summary>The tags without which there would be no such error.</summary>
    internal IReadOnlyList<string> Tags { get; private init; } = [];

    /// <summary>The problem and its fix.</summary>
    public override string ToString() => $"{Problem} {Fix}";

    internal Finding In(Vocabulary vocabulary) =>
        new(IsError, Rule, vocabulary.Reword(Problem), vocabulary.Reword(Fix)) { Tags = Tags };

    internal static Finding Error(string rule, string problem, string fix, IReadOnlyList<string>? tags = null) =>
        new(true, rule, problem, fix) { Tags = tags ?? [] };

    internal static Finding Warning(string rule, string problem, string fix) => new(false, rule, problem, fix);

    internal static Finding WrongTag(string tag, string rule, string problem) =>
        Error(rule, problem, $"If {tag} was never published, delete it; otherwise add it to ignore-tags.", [tag]);
}

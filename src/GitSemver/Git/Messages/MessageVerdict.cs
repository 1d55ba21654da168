namespace GitSemver.Git.Messages;

/// <summary>The answer of <c>check --message</c>.</summary>
/// <param name="Level"><c>major</c>, <c>minor</c>, <c>patch</c> or <c>none</c>.</param>
/// <param name="NearMiss">Null unless the title nearly has a type.</param>
/// <param name="BreakWarning">Null unless a line is nearly a breaking footer.</param>
internal sealed record MessageVerdict(string Level, NearMiss? NearMiss, string? BreakWarning);

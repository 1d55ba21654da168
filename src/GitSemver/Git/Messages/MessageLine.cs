namespace GitSemver.Git.Messages;

/// <summary>A line of a commit message's body.</summary>
/// <param name="Text">The line, less the comments and <c>details</c> blocks in it.</param>
/// <param name="IsCode">Whether it is in a code block, where nothing counts.</param>
/// <param name="StartsParagraph">Whether it is the first line, or follows a blank one.</param>
internal readonly record struct MessageLine(string Text, bool IsCode, bool StartsParagraph);

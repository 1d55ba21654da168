using GitSemver.Text.Diagnostics;

namespace GitSemver;

/// <summary>What the audit found.</summary>
public sealed class CheckResult
{
    internal CheckResult(IReadOnlyList<Finding> findings, int versionTags) =>
        (Findings, VersionTags) = (findings, versionTags);

    /// <summary>Whether there is no error. Warnings do not count.</summary>
    public bool Passed => !Findings.Any(finding => finding.IsError);

    /// <summary>The errors and the warnings.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>How many tags were read as versions.</summary>
    internal int VersionTags { get; }

    internal CheckResult In(Vocabulary vocabulary) =>
        new([.. Findings.Select(finding => finding.In(vocabulary))], VersionTags);
}

using GitSemver.Settings;
using GitSemver.Setup.Migration;

namespace GitSemver.Setup;

/// <summary>Settings that <c>init</c> chose, and why.</summary>
internal sealed record Proposal(VersionSettings Settings)
{
    /// <summary>Why each key has its value.</summary>
    public IReadOnlyDictionary<string, string> Reasons { get; init; } = new Dictionary<string, string>();

    /// <summary>What else the user should know, such as a policy that was weighed and left out.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>One for each tool to switch from.</summary>
    public IReadOnlyList<Checklist> Checklists { get; init; } = [];

    /// <summary>Whether the settings failed a trial. A remark then says which, and what to set.</summary>
    public bool HasFailed { get; private init; }

    /// <summary>Whether the old tool's builds are past the last tag, so the switch must count as a change.</summary>
    public bool MustLeaveTag { get; init; }

    public Proposal With(string key, VersionSettings settings, string reason) =>
        this with
        {
            Settings = settings,
            Reasons = new Dictionary<string, string>(Reasons) { [key] = reason },
        };

    public Proposal WithRemark(string remark) => this with { Remarks = [.. Remarks, remark] };

    public Proposal WithFailure(string remark) => WithRemark(remark) with { HasFailed = true };

    /// <summary>Whether an outer file or another tool has given a key its value.</summary>
    public bool IsSettled(string key) => Settings.Sources.ContainsKey(key);
}

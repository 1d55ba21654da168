using GitSemver.Api;
using GitSemver.Git.History;
using GitSemver.Releasing.Changes;
using GitSemver.Text.Diagnostics;
using GitSemver.Versioning;

namespace GitSemver.Releasing.Planning;

/// <summary>What a request comes to. Every command that speaks of the next release shows this.</summary>
/// <param name="Projects">In the order that they were asked about.</param>
/// <param name="Diagnostics">The notes and warnings, in the order that they were found.</param>
internal sealed record ReleasePlan(IReadOnlyList<ProjectPlan> Projects, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>Why the plan must not be carried out; null where it may.</summary>
    public GitSemverException? Refusal { get; init; }

    /// <summary>The tags to make or to push, where the request is to tag.</summary>
    public IReadOnlyList<PlannedTag> Tags { get; init; } = [];

    public IEnumerable<ProjectPlan> Releases => Projects.Where(project => project.Release is not null);

    public string WhyNothing =>
        string.Join('\n', Diagnostics.Where(said => said.Severity == Severity.Note).Select(note => note.Text));
}

/// <summary>One tag, which several projects may share.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Commit">Its commit.</param>
/// <param name="Exists">Whether an earlier run made it.</param>
/// <param name="Notes">The body of its annotation; empty unless the request writes notes.</param>
internal sealed record PlannedTag(string Name, Commit Commit, bool Exists, string Notes);

/// <summary>What a release's notes list.</summary>
internal sealed record ReleaseContent(IReadOnlyList<Change> Changes, ApiChanges Api);

/// <summary>One project's part of a plan.</summary>
/// <param name="Facts">What it rests on.</param>
/// <param name="Request">What was asked of this project. One that another takes along is asked for any release.</param>
internal sealed record ProjectPlan(ReleaseFacts Facts, ReleaseRequest Request)
{
    public BuildFacts Build => Facts.Build;

    /// <summary>Null where there is nothing to release.</summary>
    public PlannedRelease? Release { get; init; }

    /// <summary>Then the reason, and what would change it.</summary>
    public Message? WhyNot { get; init; }

    /// <summary>Why the release must not be tagged, though it may be shown.</summary>
    public Message? Blocker { get; init; }

    /// <summary>Whether the branch's role lets no pipeline release it from here.</summary>
    public bool IsClosed { get; init; }

    /// <summary>Why it is released, where that is for another project's sake.</summary>
    public ReleaseReason? Reason { get; init; }

    /// <summary>Null where the planning did not need to read it, or nothing will show it.</summary>
    public ReleaseContent? Content { get; init; }

    /// <summary>Whether it is a prepared section's version.</summary>
    public bool IsApproved { get; init; }

    /// <summary>Whether later changes ask for more than its prepared section, so that nothing is tagged.</summary>
    public bool IsOvertaken { get; init; }

    /// <summary>Whether a later <c>tag</c> would arrive at this version only with a <c>Release-As</c> footer.</summary>
    public bool NeedsFooter { get; init; }

    public bool MakesNewTag => Release is { Existing: null };

    public Commit Commit => Release?.Existing?.Commit ?? Build.Commit;

    public string Prefix => Build.Settings.SharedPrefix;

    public ReleaseContent ReadContent()
    {
        if (Content is not null)
        {
            return Content;
        }

        var unreleased = Facts.ChangesForNotes();
        return new ReleaseContent(unreleased.Changes, unreleased.Api);
    }
}

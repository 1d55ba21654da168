using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Git.Messages;
using GitSemver.Names;
using GitSemver.Settings;

namespace GitSemver.Versioning;

/// <summary>What is known of the clone, whatever the settings. The costly facts are read on first use.</summary>
internal sealed record CloneFacts(
    CommitGraph Graph,
    CommitMessages Messages,
    RefSnapshot Refs,
    JobFacts Job,
    bool IsBare
)
{
    /// <summary>Null before the first commit.</summary>
    public Commit? Head => Refs.Head is { } id ? Graph[id] : null;

    public Branch? GivenBranch => Job.GivenBranch;

    /// <summary>The branch checked out, else the one that the CI system builds.</summary>
    public Branch? CurrentBranch
    {
        get
        {
            // A job may check out another branch than its variables name, and then that one counts.
            var building = Job.CiBranch;
            if (Refs.HeadBranch is not { } checkedOut || building?.IsPullRequestFrom(checkedOut) == true)
            {
                return building;
            }

            return new Branch(checkedOut, "checked out", Branch.QueueTargetOf(checkedOut));
        }
    }

    /// <summary>Whether the clone is set up to fetch one branch alone, and nothing has fetched the others.</summary>
    public bool FetchesOneBranch => !Job.Fetches && Refs.FetchesOneBranch;

    public bool FetchesNoTags => !Job.Fetches && Refs.FetchesNoTags;

    /// <summary>Whether the name of any tag is a version under some settings.</summary>
    public bool HasTagUnder(VersionSettings settings) => Refs.Tags.Any(tag => settings.ReadTag(tag.Name) is not null);
}

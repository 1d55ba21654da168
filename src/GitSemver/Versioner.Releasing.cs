using GitSemver.Front;
using GitSemver.Releasing;
using GitSemver.Settings;
using GitSemver.Variables;
using GitSemver.Versioning;

namespace GitSemver;

// The next version, its notes, its tag, and the audit.
public sealed partial class Versioner
{
    /// <summary>The version to release from HEAD. It writes nothing.</summary>
    /// <returns>Null only under <see cref="ReleaseOptions.IfNeeded"/>, where nothing needs a release.</returns>
    public Release? GetNextVersion(ReleaseOptions? options = null)
    {
        options ??= new();
        OptionRules.Demand(options);
        var question = Open.Ask();
        var facts = question.FactsOf();
        var releaser = ReleaserFor(facts, question, expectsTag: true);
        if (releaser.Next(options) is not { } plan)
        {
            return null;
        }

        invocation.Warn(plan.Warnings);
        if (plan.Existing is null && releaser.Rules.BranchFault is { } fault)
        {
            invocation.Host.Warn(fault);
        }

        return Report(plan, facts, question, isCreated: false);
    }

    /// <summary>Tags HEAD, and pushes the tag if asked to. It is safe to repeat, and never moves a tag.</summary>
    /// <returns>Null only under <see cref="ReleaseOptions.IfNeeded"/>, where nothing needs a release.</returns>
    public Release? Tag(TagOptions? options = null)
    {
        options ??= new();
        OptionRules.Demand(options);
        var question = Open.Ask();
        var facts = question.FactsOf();
        var releaser = ReleaserFor(facts, question, expectsTag: options.Version is null);
        var plan = options.Version is null ? releaser.Next(options) : releaser.Named(options.Version, options);
        if (plan is null)
        {
            return null;
        }

        invocation.Warn(plan.Warnings);
        if (plan.Existing is null)
        {
            releaser.Rules.DemandTaggable(isDirty: () => !options.AllowDirty && question.IsDirty(facts.Settings.Paths));
        }

        var publisher = options.Push ? question.PublisherTo(options.Remote) : null;
        var tagger = new Tagger(question.Repository, invocation.Host, options);
        var isCreated = !options.DryRun && tagger.Tag(plan, facts.Commit, releaser.Notes, publisher);
        return Report(plan, facts, question, isCreated);
    }

    /// <summary>Release notes in Markdown, with LF line ends.</summary>
    public string GetNotes(NotesOptions? options = null)
    {
        var question = Open.Ask();
        var facts = question.FactsOf(options?.To);
        return ReleaseNotes.For(facts, options?.From is { } from ? question.Resolve(from) : null, question.MessageOf);
    }

    /// <summary>Holds the tags, and HEAD, to the policy.</summary>
    public CheckResult Check(CheckOptions? options = null)
    {
        var question = Open.Ask();
        var facts = question.FactsOf();
        var since = options?.Since is { } revision ? question.Resolve(revision) : null;
        var audit = new Audit(facts, question.Calculate(facts), since);
        return audit.Run(demandsTag: options?.Tagged == true, isDirty: () => question.IsDirty(facts.Settings.Paths));
    }

    /// <summary>
    /// Cuts the next release branch, and returns its name. Of the options, the bump, the dry run and the push apply.
    /// </summary>
    internal string CutBranch(TagOptions options)
    {
        var question = Open.Ask();
        var facts = question.FactsOf();
        var releaser = ReleaserFor(facts, question, expectsTag: true);
        if (!facts.Rules.UsesReleaseBranches)
        {
            invocation.Host.Warn(
                $"Release branches change no version until {SettingsFiles.Name} says `policy: release-branches`."
            );
        }

        var branch = NextBranch.Of(facts, releaser, options.Bump);
        var publisher = options.Push ? question.PublisherTo(options.Remote) : null;
        if (!options.DryRun)
        {
            branch.Create(question.Repository, publisher);
        }

        return branch.Name;
    }

    private static Releaser ReleaserFor(BuildFacts facts, Question question, bool expectsTag)
    {
        var calculation = question.Calculate(facts, expectsTag);
        question.WarnOfStrayBase(facts, calculation);
        question.WarnOfLoneBranch(facts, calculation);
        return new Releaser(facts, calculation, question.MessageOf);
    }

    private static Release Report(PlannedRelease plan, BuildFacts facts, Question question, bool isCreated)
    {
        var commit = plan.Existing?.Commit ?? facts.Commit;
        var tagged = new Calculation(commit, new LastTags([], []), Target: null, Origin.Start, Height: 0, plan.Version);
        return new Release(
            plan,
            BuildVariables.Of(facts, tagged, question.Describe) with
            {
                Tag = plan.TagName,
            },
            isCreated
        );
    }
}

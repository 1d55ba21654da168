using GitSemver.Monorepo.Ecosystems;
using GitSemver.Settings;
using GitSemver.Setup.Inference;
using GitSemver.Setup.Migration;
using GitSemver.Setup.Trials;
using GitSemver.Snapshots;
using GitSemver.Versioning;

namespace GitSemver.Setup;

/// <summary>The steps from what is known of one folder to settings that have been tried on its releases.</summary>
/// <param name="snapshot">The repository.</param>
/// <param name="files">The folder and its files.</param>
/// <param name="package">The package that the folder is; null for none, and for several.</param>
internal sealed class ProjectSetup(RepositorySnapshot snapshot, SetupFiles files, Package? package)
{
    /// <summary>The facts of HEAD; null before the first commit, and in a shallow clone.</summary>
    public BuildFacts? FactsUnder(VersionSettings settings) =>
        snapshot.Clone.Graph.IsShallow ? null : snapshot.Projects.AtHead(settings);

    /// <summary>Imports another tool's settings, infers the rest, and then makes sure that no version falls.</summary>
    /// <param name="start">What is settled already.</param>
    /// <param name="infer">Adds what the tags and branches show.</param>
    /// <param name="leaving">For a package that leaves the shared tags: HEAD under those, and its new prefix.</param>
    public Proposal Propose(
        Proposal start,
        Func<Proposal, Proposal> infer,
        (BuildFacts Shared, string NewPrefix)? leaving = null
    )
    {
        var migrator = new Migrator(files, snapshot.Projects.AtHead);
        start = migrator.WithReleaseTool(start, package?.DeclaredPrefix);
        var import = migrator.Find(start, snapshot.History.Messages, (commit, path) =>
            snapshot.Repository.ReadFile(commit.Id, path)
        );
        if (leaving is var (shared, prefix))
        {
            import = import?.LeavingSharedTags(shared, prefix);
        }

        var proposal = infer(import?.Proposal ?? start);
        proposal = import is null ? WithManifest(proposal) : migrator.Finish(import, proposal);
        proposal = new BranchTrial(FactsUnder).Choose(proposal, Alternatives(proposal));
        proposal = new StepTrial(FactsUnder(proposal.Settings)).Judge(proposal);
        return ChannelInference.AddTo(proposal, snapshot.Refs);
    }

    /// <summary>Adds what decides a release's number: the public API, and the types of commits.</summary>
    /// <param name="proposal">Settings that read the tags.</param>
    /// <param name="time">How long to replay releases; null for no replay.</param>
    /// <param name="progress">Takes a line that says how far the replay is.</param>
    public Proposal WithReleaseRules(Proposal proposal, TimeSpan? time, Action<string> progress)
    {
        var messages = snapshot.History.ParsedMessagesFor(proposal.Settings);
        var areMostUntyped = PatchTypeInference.AreMostUntyped(snapshot.Clone.Head, messages);
        byte[] Read(string path) => snapshot.Files.IsPlainFile(path) ? snapshot.Files.Read(path) : [];
        var listings = new ApiInference(files.Folder, files.Paths, Read);
        var withApi = listings.AddTo(proposal);
        if (!listings.HasListing(withApi.Settings))
        {
            withApi = SourceInference.AddTo(withApi, files.Folder, files.Manifests, areMostUntyped);
        }

        if (time is null || FactsUnder(proposal.Settings) is not { } facts)
        {
            return withApi;
        }

        var trial = new ReplayTrial(new ReleaseReplay(snapshot, facts), time.Value, progress);
        return trial.Choose(proposal, withApi, areMostUntyped);
    }

    private Proposal WithManifest(Proposal proposal)
    {
        if (package is null || !SemanticVersion.TryCoerce(package.Version, out var version))
        {
            return proposal;
        }

        var written = new WrittenVersion(version, package.Manifest.Path, files.Shown(package.Manifest.Path));
        return snapshot.Clone.HasTagUnder(proposal.Settings)
            ? new StepTrial(FactsUnder(proposal.Settings)).WithManifest(proposal, written)
            : PackageSettings.StartingFromManifest(proposal, package);
    }

    /// <summary>What to try where a branch builds below a release.</summary>
    private IEnumerable<Proposal> Alternatives(Proposal proposal)
    {
        const string Reason = "main would else build below a release that was tagged beside it";
        yield return proposal.With("side-releases", proposal.Settings with { SideReleases = true }, Reason);
        foreach (var branch in BranchInference.MainWords)
        {
            var settings = proposal.Settings with { MainBranches = [branch, .. proposal.Settings.MainBranches] };
            yield return proposal.With("main-branches", settings, $"the last releases were made on {branch}");
        }

        yield return new TagTrial(FactsUnder).WithoutMistakes(proposal);
    }
}

using System.Runtime.CompilerServices;
using GitSemver.Delivery.Variables;
using GitSemver.Git;
using GitSemver.Git.History;
using GitSemver.Settings;

namespace GitSemver.Application;

/// <summary>
/// A binary that is not native spends most of a short run loading and compiling. A second core can do what will be
/// needed later, while the first finds the repository.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (RuntimeFeature.IsDynamicCodeSupported && Environment.ProcessorCount > 1)
        {
            // Not in the background, since a process that ends while OpenSSL starts may crash.
            new Thread(Run).UnsafeStart();
        }
    }

    private static void Run()
    {
        Engines.Preload();
        Rehearse();
    }

    // Apart, or the types that it needs would be loaded before libgit2 is.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Rehearse()
    {
        var commit = new ObjectId(new byte[20]);
        _ = new Dictionary<ObjectId, string> { [commit] = "" }.Remove(commit, out _);
        _ = new List<ObjectId> { commit }.ToArray();
        _ = VersionSettings.Default.ReadTag("v1.0.0");
        DateQueue.Rehearse();
        _ = new VariableSet(new SemanticVersion(1, 0, 0).NextPatch().WithPrerelease("alpha.0.1"))
        {
            Metadata = VersionSettings.Default.Metadata,
            Sha = () => commit,
        }.Version;

        // The first write sets the terminal up.
        _ = Console.Error;
    }
}

using GitSemver.Text;

namespace GitSemver.Monorepo.Ecosystems.Npm;

/// <summary>What a package's references depend on: its own dependencies, and how other packages are found.</summary>
internal sealed class UsedFields(string ownPath) : UsedContent
{
    public override bool IsSame(Manifest read, Manifest other)
    {
        if (read.Ecosystem is not NpmEcosystem)
        {
            return false;
        }

        var isOwn = read.Path == ownPath;
        return Outline(read, isOwn) == Outline(other, isOwn) && other.Fault is null;
    }

    private static string Outline(Manifest file, bool withDependencies)
    {
        bool Matters(DataValue value) =>
            value.Key is ["name" or "version" or "workspaces", ..]
            || (withDependencies && value.Key is [var section, _] && NpmDependency.IsPublished(section));

        return file.Memo.Get(withDependencies ? "own outline" : "outline", () =>
            string.Join('\n', file.Values.Where(Matters).SelectMany(value => value.Key.Append(value.Text)))
        );
    }
}

using GitSemver.Git.InProcess;

namespace GitSemver.Git.External;

/// <summary>Lists refs through git, keeping the broken ones that git only warns of.</summary>
internal static class RefListing
{
    public static List<Ref> Read(GitCommand git, RepositoryLayout layout, string prefix)
    {
        // Listed and peeled apart, because one missing object would end a listing that also reads objects.
        var listing = git.Run(["for-each-ref", "--format=%(objectname) %(refname)", prefix]).OrThrow();
        var rows = listing.Lines.Select(line => line.Split(' ', 2)).ToList();
        var peeling =
            rows.Count == 0
                ? listing
                : git.Run(
                        ["cat-file", "--batch-check=%(objectname)", "--buffer"],
                        string.Concat(rows.Select(row => row[0] + "^{}\n"))
                    )
                    .OrThrow();
        var peeled = peeling.Lines;
        if (peeled.Length != rows.Count)
        {
            throw peeling.Failure();
        }

        var refs = rows.Select(
            (row, i) =>
                row is [var hex, var name]
                && name.StartsWith(prefix, StringComparison.Ordinal)
                && ObjectId.TryParse(hex) is { } id
                    ? new Ref(name[prefix.Length..], id, ObjectId.TryParse(peeled[i]))
                    : throw listing.Failure()
        );
        var broken = listing.Errors.Length > 0 ? new RefFiles(layout).Broken(prefix) : [];
        return [.. refs, .. broken];
    }
}

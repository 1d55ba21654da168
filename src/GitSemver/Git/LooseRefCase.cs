namespace GitSemver.Git;

/// <summary>
/// A loose ref is a file. Where the file system ignores case, <c>web/v2</c> lands in the folder of <c>Web/v1</c>, and
/// is then listed as <c>Web/v2</c>.
/// </summary>
internal sealed class LooseRefCase(RepositoryLayout layout)
{
    /// <summary>The loose ref or folder whose spelling a new ref would take; null for none.</summary>
    public string? Clash(string refName)
    {
        var known = "";
        foreach (var name in refName.Split('/'))
        {
            var real = FileCase.RealName(Path.Combine(layout.CommonFolder, known), name);
            if (real != name)
            {
                return known + real;
            }

            known += name + "/";
        }

        return null;
    }

    public static GitSemverException Refusal(string refName, string clash) =>
        GitErrors.NotCreated(
            refName,
            $"this file system would spell it like {clash}. Run `git pack-refs --all`, and try again."
        );

    /// <summary>Whether a tag's folder may be spelled otherwise than its name was.</summary>
    public bool IsInDoubt(Ref tag) =>
        tag.Name.Contains('/', StringComparison.Ordinal)
        && layout.IgnoresCase
        && File.Exists(Path.Combine(layout.CommonFolder, Ref.Tags + tag.Name));

    /// <summary>An annotated tag contains its own name.</summary>
    public IReadOnlyList<Ref> WithOwnNames(IReadOnlyList<Ref> tags, IRepository repository)
    {
        Ref Renamed(Ref tag)
        {
            var own =
                tag is { Peeled: not null, IsAnnotated: true } && IsInDoubt(tag)
                    ? repository.ReadTag(tag.Id).Name
                    : tag.Name;
            return own.Equals(tag.Name, StringComparison.OrdinalIgnoreCase) ? tag with { Name = own } : tag;
        }

        return layout.IgnoresCase ? [.. tags.Select(Renamed).DistinctBy(tag => tag.Name)] : tags;
    }
}

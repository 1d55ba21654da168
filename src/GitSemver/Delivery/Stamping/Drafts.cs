using System.Text;
using GitSemver.Hosting;
using GitSemver.Text;

namespace GitSemver.Delivery.Stamping;

/// <summary>The files of one run, each with the edits that it is to get.</summary>
/// <param name="start">The working folder, from which files are named.</param>
internal sealed class Drafts(string start)
{
    private readonly Dictionary<string, Draft> byPath = [];
    private readonly List<Draft> inOrder = [];

    public string Shown(string path) => Path.GetRelativePath(start, path);

    public bool Has(string path) => byPath.ContainsKey(Path.GetFullPath(path));

    public Draft Open(string path)
    {
        path = Path.GetFullPath(path);
        if (byPath.TryGetValue(path, out var known))
        {
            return known;
        }

        var draft = new Draft(path, Shown(path), DiskFile.Read(path, Shown(path)));
        if (!draft.File.Encode().AsSpan().SequenceEqual(draft.Bytes))
        {
            throw GitSemverException.Usage(
                $"{draft.Shown} is not a text file, or its encoding is damaged. Nothing was changed."
            );
        }

        inOrder.Add(draft);
        return byPath[path] = draft;
    }

    /// <summary>Returns the files that change.</summary>
    public List<string> Finish(bool isDryRun)
    {
        var changed = inOrder
            .Select(draft => new FileUpdate(draft.Path, draft.Result()))
            .Where(update => !update.Content.AsSpan().SequenceEqual(byPath[update.Path].Bytes))
            .ToList();
        if (!isDryRun)
        {
            FileUpdate.WriteAll(changed);
        }

        return changed.ConvertAll(update => Shown(update.Path));
    }
}

internal sealed record Draft(string Path, string Shown, byte[] Bytes)
{
    private readonly List<Edit> edits = [];

    public TextFile File { get; } = TextFile.Decode(Bytes);

    /// <summary>Of two edits in one place, the first stands.</summary>
    public void Add(params IEnumerable<Edit> more)
    {
        foreach (var edit in more.Where(edit => !edits.Exists(edit.Overlaps)))
        {
            edits.Add(edit);
        }
    }

    public byte[] Result()
    {
        var text = new StringBuilder(File.Text);
        foreach (var edit in edits.OrderByDescending(edit => edit.Start))
        {
            text.Remove(edit.Start, edit.Length).Insert(edit.Start, edit.Text);
        }

        return (File with { Text = text.ToString() }).Encode();
    }
}

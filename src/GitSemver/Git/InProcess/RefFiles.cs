using GitSemver.Text;

namespace GitSemver.Git.InProcess;

/// <summary>
/// Refs, straight from their files. LibGit2Sharp loads two objects for every tag that packed-refs has already peeled,
/// drops broken refs in silence, and checks that a name is free before it takes the lock.
/// </summary>
internal sealed class RefFiles(RepositoryLayout layout)
{
    private const string Symbolic = "ref: ";

    private string? headText;
    private PackedFile? packedFile;

    public void Forget() => (headText, packedFile) = (null, null);

    public string? HeadBranch() => BranchIn(HeadText());

    public string? DefaultBranchOf(string remote)
    {
        var prefix = $"{Ref.Remotes}{remote}/";
        var content = SharedFile.ReadIfPresent(Path.Combine(layout.CommonFolder, prefix + "HEAD"));
        return content is null ? null : Ref.Under(Symbolic + prefix, RawText.Decode(content).Trim());
    }

    /// <summary>Null unless HEAD contains an id, or names a branch that does.</summary>
    public ObjectId? Head()
    {
        var text = HeadText();
        if (BranchIn(text) is not { } branch)
        {
            return ObjectId.TryParse(text);
        }

        return SharedFile.ReadIfPresent(Path.Combine(layout.CommonFolder, Ref.Heads + branch)) is { } loose
            ? ObjectId.TryParse(RawText.Decode(loose).Trim())
            : ReadPacked(Ref.Heads + branch, id => id).Find(packed => packed.Name.Length == 0)?.Id;
    }

    public List<Ref> Read(string prefix, Func<ObjectId, ObjectId?> peel)
    {
        // Loose first: `git gc` packs a ref before it removes the loose file, so this order never misses one.
        var loose = ReadLoose(prefix, peel);
        var refs = ReadPacked(prefix, peel);
        if (loose.Count > 0)
        {
            refs.RemoveAll(packed => loose.ContainsKey(packed.Name));
            refs.AddRange(loose.Values);
            refs.Sort((left, right) => string.CompareOrdinal(left.Name, right.Name));
        }

        return refs;
    }

    /// <summary>The loose refs whose files hold no id. Git leaves them out of its listings.</summary>
    public IEnumerable<Ref> Broken(string prefix) =>
        LooseFiles(prefix)
            .Where(file =>
                !file.Text.StartsWith(Symbolic, StringComparison.Ordinal)
                && (ObjectId.TryParse(file.Text) is null || file.Text.All(c => c == '0'))
            )
            .Select(file => new Ref(file.Name, default, null));

    /// <summary>Follows git's own protocol: take the lock file, look, then rename it into place.</summary>
    public bool TryCreate(string name, ObjectId id)
    {
        var file = Path.Combine(layout.CommonFolder, name);
        var lockFile = file + ".lock";
        if (new LooseRefCase(layout).Clash(name) is { } clash)
        {
            throw LooseRefCase.Refusal(name, clash);
        }
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(file)!);
            using (var stream = new FileStream(lockFile, FileMode.CreateNew))
            {
                stream.Write(RawText.Encode($"{id}\n"));
            }

            packedFile = null;
            if (
                File.Exists(file) || ReadPacked(name, packed => packed).Exists(packed => packed.Name is "" or ['/', ..])
            )
            {
                File.Delete(lockFile);
                return false;
            }

            MoveOrDelete(lockFile, file);
            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw GitErrors.NotCreated(
                name,
                exception.Message
                    + (File.Exists(lockFile) ? " If no other git process is running, delete that lock file." : "")
            );
        }
    }

    private static string? BranchIn(string head) => Ref.Under(Symbolic + Ref.Heads, head);

    private static void MoveOrDelete(string lockFile, string file)
    {
        try
        {
            File.Move(lockFile, file);
        }
        catch (IOException)
        {
            File.Delete(lockFile);
            throw;
        }
    }

    private string HeadText() =>
        headText ??= RawText.Decode(SharedFile.Read(Path.Combine(layout.GitFolder, "HEAD"))).TrimEnd('\r', '\n');

    // Looked at on every use, since `git gc` may have packed a loose ref meanwhile.
    private byte[]? PackedContent()
    {
        var file = new FileInfo(Path.Combine(layout.CommonFolder, "packed-refs"));
        if (!file.Exists)
        {
            return null;
        }

        if (
            packedFile is null
            || packedFile.Written != file.LastWriteTimeUtc
            || packedFile.Content?.Length != file.Length
        )
        {
            packedFile = new PackedFile(file.LastWriteTimeUtc, SharedFile.ReadIfPresent(file.FullName));
        }

        return packedFile.Content;
    }

    private Dictionary<string, Ref> ReadLoose(string prefix, Func<ObjectId, ObjectId?> peel)
    {
        Dictionary<string, Ref> refs = [];
        foreach (var (name, text) in LooseFiles(prefix, refusesOddNames: true))
        {
            if (!text.StartsWith(Symbolic, StringComparison.Ordinal))
            {
                refs[name] = ObjectId.TryParse(text) is { } id
                    ? new Ref(name, id, peel(id))
                    : new Ref(name, default, null);
            }
            else if (prefix == Ref.Tags)
            {
                throw GitErrors.NeedsGit($"{prefix}{name} is a symbolic ref");
            }
        }

        return refs;
    }

    private List<LooseFile> LooseFiles(string prefix, bool refusesOddNames = false)
    {
        List<LooseFile> files = [];
        var folder = Path.Combine(layout.CommonFolder, prefix);
        foreach (
            var file in Directory.Exists(folder) ? Directory.GetFiles(folder, "*", SearchOption.AllDirectories) : []
        )
        {
            var name = file[folder.Length..].Replace(Path.DirectorySeparatorChar, '/');
            if (refusesOddNames && name.Contains('\uFFFD', StringComparison.Ordinal))
            {
                throw GitErrors.NeedsGit($"a name under {prefix} is not UTF-8");
            }

            if (Ref.IsValidName(name) && SharedFile.ReadIfPresent(file) is { } content)
            {
                files.Add(new LooseFile(name, RawText.Decode(content).Trim()));
            }
        }

        return files;
    }

    private List<Ref> ReadPacked(string prefix, Func<ObjectId, ObjectId?> peel)
    {
        List<Ref> refs = [];
        ReadOnlySpan<byte> rest = PackedContent();
        var isPeeled = rest is [(byte)'#', ..] && TakeLine(ref rest).IndexOf("peeled"u8) >= 0;
        var wanted = RawText.Encode(prefix);
        while (!rest.IsEmpty)
        {
            var line = TakeLine(ref rest);
            var peeledLine = rest is [(byte)'^', ..] ? TakeLine(ref rest)[1..] : [];
            var space = line.IndexOf((byte)' ');
            if (space is not (40 or 64))
            {
                throw Unreadable();
            }

            if (line[(space + 1)..].StartsWith(wanted))
            {
                var id = ObjectId.TryParse(line[..space]) ?? throw Unreadable();
                ObjectId? peeled = id;
                if (!peeledLine.IsEmpty)
                {
                    peeled = ObjectId.TryParse(peeledLine);
                }
                else if (!isPeeled)
                {
                    peeled = peel(id);
                }
                refs.Add(new Ref(RawText.Decode(line[(space + 1 + wanted.Length)..]), id, peeled));
            }
        }

        return refs;
    }

    private static ReadOnlySpan<byte> TakeLine(scoped ref ReadOnlySpan<byte> text)
    {
        var end = text.IndexOf((byte)'\n');
        var line = end >= 0 ? text[..end] : throw Unreadable();
        text = text[(end + 1)..];
        return line;
    }

    private static GitSemverException Unreadable() => GitErrors.Damaged("packed-refs has a line that cannot be read");

    private sealed record LooseFile(string Name, string Text);

    private sealed record PackedFile(DateTime Written, byte[]? Content);
}

using System.Text;
using System.Text.Unicode;
using GitSemver.Api.CSharp;
using GitSemver.Api.CSharp.Syntax;
using GitSemver.Git;
using GitSemver.Monorepo.Projects;
using GitSemver.Text;

namespace GitSemver.Api.Source;

/// <summary>Reads each version of a file once. Git is asked on this thread, and the text is read on others.</summary>
internal sealed class SourceReader(ManifestHistory history)
{
    private const int MostWaiting = 16;

    private readonly Dictionary<SourceFile, Task<CSharpFile>> parsed = [];

    // These are small, and a changelog asks for the same ones at each release.
    private readonly Dictionary<ObjectId, FileOutline> outlines = history.Memo.Get(
        nameof(FileOutline),
        () => new Dictionary<ObjectId, FileOutline>()
    );

    public FileOutline OutlineOf(SourceFile file)
    {
        if (!outlines.TryGetValue(file.Blob, out var outline))
        {
            outlines[file.Blob] = outline = FileOutline.Of(TextOf(file));
        }

        return outline;
    }

    public CSharpFile Parse(SourceFile file) => StartParsing(file).GetAwaiter().GetResult();

    public Task<CSharpFile> StartParsing(SourceFile file)
    {
        if (!parsed.TryGetValue(file, out var parsing))
        {
            var text = TextOf(file);
            outlines[file.Blob] = outlines.GetValueOrDefault(file.Blob) ?? FileOutline.Of(text);

            // Texts that wait for their turn would else fill the memory, so this thread parses where the others lag.
            parsed[file] = parsing =
                ThreadPool.PendingWorkItemCount < MostWaiting
                    ? Task.Run(() => CSharpReader.Read(file.Path, text))
                    : Task.FromResult(CSharpReader.Read(file.Path, text));
        }

        return parsing;
    }

    /// <summary>The compiler too reads a file that is not Unicode in a code page, where it may have letters.</summary>
    private string TextOf(SourceFile file)
    {
        var content = history.Files.Read(file.Blob);
        var decoded = TextFile.Decode(content);
        return decoded.Wide is not null || Utf8.IsValid(content)
            ? decoded.Text
            : Encoding.Latin1.GetString(content.AsSpan(decoded.Mark.Length));
    }
}

using System.Globalization;
using GitSemver.Text;
using Native = LibGit2Sharp;

namespace GitSemver.Git.InProcess;

/// <summary>Writes an annotated tag's object. LibGit2Sharp's own way loses the message under Native AOT.</summary>
internal static class TagObject
{
    public static ObjectId Write(Native.Repository repository, NewTag tag, Annotation annotation)
    {
        if (annotation.IsSigned)
        {
            throw GitErrors.NeedsGit("it cannot sign a tag");
        }

        var now = DateTimeOffset.Now;
        var zone = now.ToString("zzz", CultureInfo.InvariantCulture).Replace(":", "", StringComparison.Ordinal);
        var tagger =
            $"{Bare(annotation.Tagger.Name)} <{Bare(annotation.Tagger.Email)}> {now.ToUnixTimeSeconds()} {zone}";
        try
        {
            var content = RawText.Encode(
                $"object {tag.Commit}\ntype commit\ntag {tag.Name}\ntagger {tagger}\n\n{annotation.Message}"
            );
            return new ObjectId(repository.ObjectDatabase.Write<Native.TagAnnotation>(content).RawId);
        }
        catch (Native.LibGit2SharpException exception)
        {
            throw GitErrors.NotCreated(Ref.Tags + tag.Name, exception.Message);
        }
    }

    /// <summary>Without the characters that would end the field.</summary>
    private static string Bare(string text) => string.Concat(text.Split('<', '>', '\n', '\0')).Trim();
}

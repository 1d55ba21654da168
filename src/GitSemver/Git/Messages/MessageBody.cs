using System.Text;

namespace GitSemver.Git.Messages;

/// <summary>Parts a message's body into its author's own words, code, and what bots quote from elsewhere.</summary>
internal sealed class MessageBody
{
    private const string Indent = "    ";
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    private readonly string[] lines;
    private readonly int lastCommentEnd;
    private readonly int lastDetailsEnd;
    private readonly List<MessageLine> result = [];
    private string? fence;
    private bool isInComment;
    private int openDetails;

    private MessageBody(string[] lines)
    {
        this.lines = lines;
        lastCommentEnd = Array.FindLastIndex(lines, line => line.Contains("-->", StringComparison.Ordinal));
        lastDetailsEnd = Array.FindLastIndex(lines, line =>
            line.Contains('<', StringComparison.Ordinal) && line.Contains("</details>", AnyCase)
        );
    }

    /// <summary>The lines after the subject. Fences are left out.</summary>
    public static List<MessageLine> Of(string message)
    {
        if (!message.AsSpan().Trim().ContainsAny('\n', '\r'))
        {
            return [];
        }

        var lines = message.Trim().Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n', '\r');
        return new MessageBody(Unsquash(lines)).Read();
    }

    /// <summary>Turns the log that <c>git merge --squash</c> writes into a list with stars, as forges write.</summary>
    private static string[] Unsquash(string[] lines)
    {
        var isInLog = false;
        var awaitsSubject = false;
        for (var i = 1; i < lines.Length; i++)
        {
            if (lines[i].StartsWith("Date: ", StringComparison.Ordinal))
            {
                (isInLog, awaitsSubject) = (true, true);
            }
            else if (isInLog && lines[i].StartsWith(Indent, StringComparison.Ordinal))
            {
                lines[i] = (awaitsSubject ? "* " : "") + lines[i][Indent.Length..];
                awaitsSubject = false;
            }
            else if (lines[i].Length > 0)
            {
                isInLog = false;
            }
        }

        return lines;
    }

    private static string? FenceOf(string line)
    {
        var text = line.AsSpan().TrimStart();
        if (text is not (['`', '`', '`', ..] or ['~', '~', '~', ..]))
        {
            return null;
        }

        var rest = text.TrimStart(text[0]);
        return rest.Contains(text[0]) ? null : text[..^rest.Length].ToString();
    }

    private List<MessageLine> Read()
    {
        var followsBlank = true;
        var isIndentedCode = false;
        for (var i = 1; i < lines.Length; i++)
        {
            var line = lines[i].TrimEnd();
            if (fence is not null)
            {
                ReadFenced(line);
                followsBlank = true;
                continue;
            }

            var isHidden = isInComment || openDetails > 0;
            var isIndented = line.StartsWith(Indent, StringComparison.Ordinal) || line.StartsWith('\t');
            isIndentedCode = !isHidden && isIndented && (followsBlank || isIndentedCode);
            if (isIndentedCode)
            {
                result.Add(new MessageLine(line[(line[0] == '\t' ? 1 : Indent.Length)..], IsCode: true, followsBlank));
            }
            else if (!isHidden && FenceOf(line) is { } opened)
            {
                fence = opened;
            }
            else
            {
                line = Visible(line, i);
                result.Add(new MessageLine(line, IsCode: false, followsBlank));
            }

            followsBlank = line.Length == 0;
        }

        return result;
    }

    private void ReadFenced(string line)
    {
        var mark = line.TrimStart();
        if (mark.StartsWith(fence!, StringComparison.Ordinal) && mark.Trim(mark[0]).Length == 0)
        {
            fence = null;
        }
        else
        {
            result.Add(new MessageLine(line, IsCode: true, StartsParagraph: false));
        }
    }

    private string Visible(string line, int number)
    {
        if (!isInComment && openDetails == 0 && !line.Contains('<', StringComparison.Ordinal))
        {
            return line;
        }

        var visible = new StringBuilder();
        var indent = line.Length - line.AsSpan().TrimStart().Length;
        var isInSpan = false;
        for (var at = 0; at < line.Length; at++)
        {
            // A mark that is never closed is prose about that mark, unless it opens the line.
            var markLength = isInSpan ? 0 : TakeMark(line.AsSpan(at), at == indent ? -1 : number);
            if (markLength > 0)
            {
                at += markLength - 1;
            }
            else if (!isInComment && openDetails == 0)
            {
                isInSpan ^= line[at] == '`';
                visible.Append(line[at]);
            }
        }

        return visible.ToString().TrimEnd();
    }

    /// <summary>Opens or closes a hidden part, and returns the length of the mark that did so.</summary>
    private int TakeMark(ReadOnlySpan<char> text, int closesFromLine)
    {
        if (isInComment)
        {
            isInComment = !text.StartsWith("-->");
            return isInComment ? 0 : "-->".Length;
        }

        if (text.StartsWith("<!--") && lastCommentEnd >= closesFromLine)
        {
            isInComment = true;
            return "<!--".Length;
        }

        var opensDetails = text.StartsWith("<details>", AnyCase) || text.StartsWith("<details ", AnyCase);
        if (opensDetails && lastDetailsEnd >= closesFromLine)
        {
            openDetails++;
            return "<details>".Length;
        }

        if (openDetails > 0 && text.StartsWith("</details>", AnyCase))
        {
            openDetails--;
            return "</details>".Length;
        }

        return 0;
    }
}

using System.Text;
using System.Text.RegularExpressions;

namespace GitSemver.Api.Listings.Generator;

/// <summary>Cuts the generator's text between its types, so that each can be parsed by itself.</summary>
internal static partial class OutermostTypes
{
    /// <summary>Each piece is C#, with its namespace. Text that is not laid out as usual stays in one piece.</summary>
    public static List<string> Cut(List<string> lines) => CutAtBraces(lines) ?? [string.Join('\n', lines)];

    private static List<string>? CutAtBraces(List<string> lines)
    {
        List<string> pieces = [];
        var piece = new StringBuilder();
        var (depth, depthOfTypes) = (0, 0);
        var header = "";
        void EndPiece()
        {
            if (piece.Length > 0)
            {
                pieces.Add(piece.Insert(0, header).ToString());
                piece.Clear();
            }
        }

        foreach (var line in lines)
        {
            var code = line.AsSpan().ContainsAny("\"'/") ? LiteralOrComment().Replace(line, "") : line;
            var depthBefore = depth;
            depth += code.AsSpan().Count('{') - code.AsSpan().Count('}');

            // A string or a comment that goes on in the next line may hide any brace.
            if (depth < 0 || code.Contains('"') || code.Contains("/*", StringComparison.Ordinal))
            {
                return null;
            }

            if (depthBefore == 0 && NamespaceHeader().Match(code) is { Success: true } opening)
            {
                EndPiece();
                (header, depthOfTypes) = ($"{opening.Value};\n", code.EndsWith(';') ? 0 : 1);
            }
            else if (depthBefore >= depthOfTypes && depth >= depthOfTypes)
            {
                piece.Append(line).Append('\n');
                if (depth == depthOfTypes && code is [.., '}' or ';'])
                {
                    EndPiece();
                }
            }
            else if (code == "}")
            {
                EndPiece();
                (header, depthOfTypes) = ("", 0);
            }
            else if (code != "{")
            {
                return null;
            }
        }

        EndPiece();
        return depth == 0 ? pieces : null;
    }

    [GeneratedRegex(@"^namespace [\w.@]+(?= ?[{;]?$)")]
    private static partial Regex NamespaceHeader();

    [GeneratedRegex("""@"(?>[^"]|"")*"|"(?>\\.|[^"\\])*"|'(?>\\.|[^'\\])+'|//.*""")]
    private static partial Regex LiteralOrComment();
}

using System.Globalization;
using System.Text;
using System.Text.Json;

namespace GitSemver.Text;

internal static class JsonValues
{
    /// <summary>Comments and trailing commas are allowed.</summary>
    /// <exception cref="SyntaxException">The text is not JSON.</exception>
    public static List<DataValue> Read(string text)
    {
        try
        {
            // Each character that is not Unicode becomes one that is, so positions stay as they are.
            return Read(Encoding.UTF8.GetBytes(text));
        }
        catch (JsonException exception)
        {
            throw new SyntaxException(
                "JSON",
                exception.LineNumber + 1 ?? 1,
                exception.Message.Split(" LineNumber:")[0]
            );
        }
        catch (InvalidOperationException exception)
        {
            throw new SyntaxException("JSON", 1, exception.Message);
        }
    }

    private static List<DataValue> Read(byte[] bytes)
    {
        var reader = new Utf8JsonReader(
            bytes,
            new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true }
        );
        List<DataValue> values = [];
        List<string> key = [];
        Stack<int> nextIndex = [];
        var (counted, position, line) = (0, 0, 1);
        while (reader.Read())
        {
            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                key[^1] = reader.GetString()!;
                continue;
            }

            if (reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
            {
                key.RemoveAt(key.Count - 1);
                nextIndex.Pop();
                continue;
            }

            if (nextIndex.TryPeek(out var index) && index >= 0)
            {
                key[^1] = index.ToString(CultureInfo.InvariantCulture);
                nextIndex.Push(nextIndex.Pop() + 1);
            }

            if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
            {
                key.Add("");
                nextIndex.Push(reader.TokenType == JsonTokenType.StartArray ? 0 : -1);
                continue;
            }

            var skipped = bytes.AsSpan(counted..(int)reader.TokenStartIndex);
            (counted, position, line) = (
                counted + skipped.Length,
                position + Encoding.UTF8.GetCharCount(skipped),
                line + skipped.Count((byte)'\n')
            );
            var raw = Encoding.UTF8.GetString(reader.ValueSpan);
            var isString = reader.TokenType == JsonTokenType.String;
            values.Add(
                new DataValue(
                    [.. key],
                    isString ? reader.GetString()! : raw,
                    position,
                    raw.Length + (isString ? 2 : 0),
                    line
                )
            );
        }

        return values;
    }
}

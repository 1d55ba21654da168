using System.Globalization;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace GitSemver.Text;

internal static class YamlValues
{
    /// <summary>Aliases are passed over.</summary>
    /// <exception cref="SyntaxException">The text is not YAML.</exception>
    public static List<DataValue> Read(string text)
    {
        var parser = new Parser(new StringReader(RawText.ToUnicode(text)));
        try
        {
            List<DataValue> values = [];
            parser.Consume<StreamStart>();
            while (parser.TryConsume<DocumentStart>(out _))
            {
                Add(values, [], parser);
                parser.Consume<DocumentEnd>();
            }

            return values;
        }
        catch (Exception exception) when (IsSyntaxFault(exception))
        {
            throw new SyntaxException("YAML", (exception as YamlException)?.Start.Line ?? 1, exception.Message);
        }
    }

    /// <summary>YamlDotNet throws all of these at text that is not YAML.</summary>
    public static bool IsSyntaxFault(Exception exception) =>
        exception
            is YamlException
                or InvalidOperationException
                or ArgumentException
                or FormatException
                or OverflowException
                or EndOfStreamException;

    private static void Add(List<DataValue> values, string[] key, Parser parser)
    {
        if (key.Length > SyntaxException.Deepest)
        {
            throw SyntaxException.TooDeep(parser.Current?.Start.Line ?? 1);
        }

        if (parser.TryConsume<Scalar>(out var scalar))
        {
            values.Add(
                new DataValue(
                    key,
                    scalar.Value,
                    (int)scalar.Start.Index,
                    (int)(scalar.End.Index - scalar.Start.Index),
                    (int)scalar.Start.Line
                )
            );
        }
        else if (parser.TryConsume<SequenceStart>(out _))
        {
            for (var index = 0; !parser.TryConsume<SequenceEnd>(out _); index++)
            {
                Add(values, [.. key, index.ToString(CultureInfo.InvariantCulture)], parser);
            }
        }
        else if (parser.TryConsume<MappingStart>(out _))
        {
            while (!parser.TryConsume<MappingEnd>(out _))
            {
                Add(values, [.. key, parser.Consume<Scalar>().Value], parser);
            }
        }
        else
        {
            parser.SkipThisAndNestedEvents();
        }
    }
}

using System.Text.Json;
using System.Text.Json.Serialization;

namespace GitSemver.SemVer;

/// <summary>
/// Reads and writes a <see cref="SemanticVersion"/> as a JSON string. It applies without being registered.
/// </summary>
public sealed class SemanticVersionJsonConverter : JsonConverter<SemanticVersion>
{
    /// <inheritdoc/>
    public override SemanticVersion Read(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => JsonText.Read(ref reader, SemanticVersion.Parse);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, SemanticVersion value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());

    /// <inheritdoc/>
    public override SemanticVersion ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => Read(ref reader, typeToConvert, options);

    /// <inheritdoc/>
    public override void WriteAsPropertyName(
        Utf8JsonWriter writer,
        SemanticVersion value,
        JsonSerializerOptions options
    ) => writer.WritePropertyName(value.ToString());
}

/// <summary>
/// Reads and writes a <see cref="VersionRange"/> as a JSON string that keeps its syntax. It applies without being
/// registered.
/// </summary>
public sealed class VersionRangeJsonConverter : JsonConverter<VersionRange>
{
    /// <inheritdoc/>
    public override VersionRange Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonText.Read(ref reader, VersionRange.Parse);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, VersionRange value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToQualifiedString());

    /// <inheritdoc/>
    public override VersionRange ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => Read(ref reader, typeToConvert, options);

    /// <inheritdoc/>
    public override void WriteAsPropertyName(
        Utf8JsonWriter writer,
        VersionRange value,
        JsonSerializerOptions options
    ) => writer.WritePropertyName(value.ToQualifiedString());
}

file static class JsonText
{
    public static T Read<T>(ref Utf8JsonReader reader, Func<string, T> parse)
    {
        try
        {
            return parse(reader.GetString() ?? throw new JsonException("Expected a string, but found null."));
        }
        catch (FormatException exception)
        {
            throw new JsonException(exception.Message, exception);
        }
    }
}

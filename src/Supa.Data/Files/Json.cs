using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Supa.Data;

/// <summary>The one JSON dialect: snake_case names, ranges as text, and nothing optional left to chance.</summary>
internal static class Json
{
    private const string NullPlace = "Place of null";

    public static JsonSerializerOptions Options { get; } =
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            AllowDuplicateProperties = false,

            // Named outright, because a single-file app turns the default resolver off.
            TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { RefuseNullItems, OmitEmptyDoubts } },
            Converters =
            {
                new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false),
                new AsText<Years>(Years.Parse),
                new AsText<Ages>(Ages.Parse),
                new NullIfUndefined(),
            },
        };

    /// <summary>
    /// Where an error is. The serialiser's own path has moved on to the end of a list that holds a null.
    /// </summary>
    public static string? PathOf(JsonException error) =>
        error.Data[NullPlace] is int place && error.Path is [.., ']'] path
            ? Invariant($"{path[..path.LastIndexOf('[')]}[{place}]")
            : error.Path;

    // So that a calibration of a sound file is saved as it always was.
    private static void OmitEmptyDoubts(JsonTypeInfo type)
    {
        if (type.Type == typeof(DataSource))
        {
            var doubts = type.Properties.Single(property => property.Name == "doubts");
            doubts.ShouldSerialize = (source, _) => ((DataSource)source).Doubts.Count > 0;
        }
    }

    // The serialiser checks for null everywhere but inside lists and dictionaries.
    private static void RefuseNullItems(JsonTypeInfo type)
    {
        var isCollection = type.Kind is JsonTypeInfoKind.Enumerable or JsonTypeInfoKind.Dictionary;
        if (isCollection && type.ElementType is { IsValueType: false })
        {
            type.OnDeserialized = RequireEveryItem;
        }
    }

    private static void RequireEveryItem(object collection)
    {
        var items = collection is IDictionary entries ? entries.Values : (IEnumerable)collection;
        var place = items.Cast<object?>().ToList().IndexOf(null);
        if (place >= 0)
        {
            throw new JsonException { Data = { [NullPlace] = collection is IDictionary ? null : place } };
        }
    }

    private sealed class AsText<T>(Func<string, T> parse) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            parse(reader.GetString() ?? "");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value!.ToString());
    }

    // JSON has no NaN. A statistic that does not exist is written as null, which is never read back as a number.
    private sealed class NullIfUndefined : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var value = reader.GetDouble();
            return Math.Abs(value) <= InputFile.NumberLimit ? value : throw new JsonException();
        }

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
        {
            if (double.IsFinite(value))
            {
                writer.WriteNumberValue(value);
            }
            else
            {
                writer.WriteNullValue();
            }
        }
    }
}

using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Supa.Data;

/// <summary>One kind of saved calibration: a JSON file that names its kind and format version.</summary>
/// <typeparam name="T">The model saved. Its JSON shape is the file format, so a change needs a new version.</typeparam>
internal sealed class CalibrationFile<T>(string kind)
    where T : class
{
    public string Kind => kind;

    public string Write(T model)
    {
        var envelope = new JsonObject
        {
            ["kind"] = kind,
            ["format_version"] = CalibrationFile.FormatVersion,
            ["model"] = JsonSerializer.SerializeToNode(model, Json.Options),
        };
        return envelope.ToJsonString(Json.Options) + "\n";
    }

    public void Save(T model, string path) => CalibrationFile.Save(Guard.NotNull(path), Write(model));

    public T Read(InputFile file)
    {
        var envelope = CalibrationFile.Open(file);
        Guard.Require(
            envelope.Kind == kind,
            $"{file.Name} holds a calibration of kind '{envelope.Kind}', where '{kind}' is needed. Choose another file."
        );
        try
        {
            return envelope.Model.Deserialize<T>(Json.Options) ?? throw new JsonException();
        }
        catch (JsonException error)
        {
            var place = Json.PathOf(error)?.Replace("$", "model", StringComparison.Ordinal) ?? "model";
            throw Guard.Error(
                $"{file.Name}: {place} has a missing, null, unknown or malformed entry. "
                    + $"Restore it, or fit and save the model again."
            );
        }
        catch (InputException error)
        {
            throw Guard.Error($"{file.Name}: {error.Message}");
        }
    }
}

/// <summary>The part of a saved calibration that every kind shares.</summary>
internal static class CalibrationFile
{
    public const int FormatVersion = 1;

    /// <summary>
    /// Replaces only an earlier calibration, so that a slip in the path cannot destroy the data that were fitted.
    /// </summary>
    public static void Save(string path, string json)
    {
        var earlier = InputFile.AboutToBeReplaced(path);
        var mayReplace = earlier is null || earlier.Bytes.AsSpan().IndexOf("\"format_version\""u8) >= 0;
        Guard.Require(
            mayReplace,
            $"{path} exists and is not a saved calibration. Choose another name, or delete it first."
        );
        AtomicFile.Write(path, json);
    }

    public static Envelope Open(InputFile file)
    {
        file.RequireNoChoices();
        var envelope = Parse(file);
        Guard.Require(
            envelope.FormatVersion == FormatVersion,
            $"{file.Name} has format version {envelope.FormatVersion}, and this kit reads version {FormatVersion}. "
                + $"Update the kit."
        );
        return envelope;
    }

    private static Envelope Parse(InputFile file)
    {
        try
        {
            return JsonSerializer.Deserialize<Envelope>(file.Text(), Json.Options) ?? throw new JsonException();
        }
        catch (JsonException error)
        {
            var line = (error.LineNumber ?? 0) + 1;
            throw Guard.Error(
                $"{file.Name}, line {line}: this is not a saved calibration, or it is damaged. "
                    + $"Make one with 'fit ... --save'."
            );
        }
    }

    // A later version may add entries, and should be refused for its version and not for those.
    [JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Skip)]
    internal sealed record Envelope(string Kind, int FormatVersion, JsonElement Model);
}

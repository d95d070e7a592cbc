using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Supa.Cli;

/// <summary>One message of Jupyter's protocol.</summary>
/// <param name="Channel">The socket that it came by, or is to go by.</param>
/// <param name="Route">The frames by which ZeroMQ gets a reply back to whoever asked.</param>
/// <param name="Header">Its type and identity.</param>
/// <param name="Content">Its fields.</param>
internal sealed record Message(Channel Channel, IReadOnlyList<byte[]> Route, JsonObject Header, JsonObject Content)
{
    public const string ProtocolVersion = "5.3";

    // The header, the parent's header, the metadata and the content.
    private const int SignedParts = 4;

    private static readonly byte[] Delimiter = "<IDS|MSG>"u8.ToArray();
    private static readonly string Session = Guid.NewGuid().ToString();
    private static readonly JsonSerializerOptions Compact = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public string Type => Header["msg_type"]?.ToString() ?? "";

    /// <summary>The header of the request that this answers.</summary>
    public JsonObject Parent { get; init; } = [];

    /// <summary>The message in some frames, or null if they are malformed or not rightly signed.</summary>
    public static Message? Read(Channel channel, List<byte[]> frames, Signer signer)
    {
        var delimiter = frames.FindIndex(frame => frame.AsSpan().SequenceEqual(Delimiter));
        var parts = frames.Skip(delimiter + 2).Take(SignedParts).ToArray();
        if (delimiter < 0 || parts.Length < SignedParts || !signer.Accepts(frames[delimiter + 1], parts))
        {
            return null;
        }

        return (Parse(parts[0]), Parse(parts[1]), Parse(parts[3])) is ({ } header, { } parent, { } content)
            ? new(channel, frames[..delimiter], header, content) { Parent = parent }
            : null;
    }

    /// <summary>The reply to this request, for its sender alone.</summary>
    public Message Reply(JsonObject content)
    {
        var type = Type.Replace("_request", "_reply", StringComparison.Ordinal);
        content.TryAdd("status", "ok");
        return new(Channel, Route, NewHeader(type), content) { Parent = Header };
    }

    /// <summary>Something that this request gave rise to, for every client.</summary>
    public Message Broadcast(string type, JsonObject content) =>
        new(Channel.IOPub, [Encoding.UTF8.GetBytes(type)], NewHeader(type), content) { Parent = Header };

    public string Text(string field) => Content[field]?.ToString() ?? "";

    public bool Flag(string field, bool usual) =>
        Content[field] is JsonValue value && value.TryGetValue(out bool flag) ? flag : usual;

    public byte[][] ToFrames(Signer signer)
    {
        byte[][] parts = [Bytes(Header), Bytes(Parent), Bytes([]), Bytes(Content)];
        return [.. Route, Delimiter, signer.Sign(parts), .. parts];
    }

    private static JsonObject NewHeader(string type) =>
        new()
        {
            ["msg_id"] = Guid.NewGuid().ToString(),
            ["session"] = Session,
            ["username"] = "kernel",
            ["date"] = DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss.ffffff'Z'", CultureInfo.InvariantCulture),
            ["msg_type"] = type,
            ["version"] = ProtocolVersion,
        };

    private static byte[] Bytes(JsonObject part) => Encoding.UTF8.GetBytes(part.ToJsonString(Compact));

    private static JsonObject? Parse(byte[] part)
    {
        try
        {
            return JsonNode.Parse(part, documentOptions: new() { AllowDuplicateProperties = false }) as JsonObject;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}

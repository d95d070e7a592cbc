using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Supa.Data;

namespace Supa.Cli;

/// <summary>The sockets of Jupyter's protocol. Each has a port in the connection file, under its own name.</summary>
internal enum Channel
{
    Shell,
    Control,
    IOPub,
    Stdin,
    Hb,
}

/// <summary>What Jupyter's connection file says: where to listen, and the key that signs every message.</summary>
internal sealed record Connection(string File, IReadOnlyDictionary<Channel, string> Addresses, Signer Signer)
{
    private static readonly Dictionary<string, HashAlgorithmName> Schemes = new()
    {
        ["hmac-sha256"] = HashAlgorithmName.SHA256,
        ["hmac-sha384"] = HashAlgorithmName.SHA384,
        ["hmac-sha512"] = HashAlgorithmName.SHA512,
    };

    /// <summary>Nothing has a default, so the kernel never listens at an address that the file does not give.</summary>
    public static Connection Read(string path)
    {
        var fields = Fields(InputFile.Open(path));
        string Field(string name) =>
            fields[name]?.ToString()
            ?? throw Guard.Error($"{path} has no '{name}'. Give the connection file that Jupyter wrote.");

        Guard.Require(
            Field("transport") == "tcp",
            $"{path}: the transport is '{Field("transport")}'. This kernel speaks only tcp, which is Jupyter's default."
        );
        Guard.Require(
            IsPlainAddress(Field("ip")),
            $"{path}: the ip is '{Field("ip")}'. Give an IPv4 address, such as 127.0.0.1."
        );
        Guard.Require(
            Field("key").Length > 0,
            $"{path}: the key is empty, so anyone who could reach the kernel could run code in it. Give it a key."
        );
        Guard.Require(
            Schemes.TryGetValue(Field("signature_scheme"), out var hash),
            $"{path}: the signature_scheme is '{Field("signature_scheme")}'. "
                + $"Use one of: {string.Join(", ", Schemes.Keys)}."
        );

        string AddressOf(Channel channel)
        {
            var name = $"{channel.ToString().ToLowerInvariant()}_port";
            var isPort = ushort.TryParse(Field(name), CultureInfo.InvariantCulture, out var port) && port > 0;
            Guard.Require(isPort, $"{path}: the {name} is {Field(name)}. Give a whole number from 1 to 65535.");
            return Invariant($"tcp://{Field("ip")}:{port}");
        }

        var addresses = Enum.GetValues<Channel>().ToDictionary(channel => channel, AddressOf);
        return new(path, addresses, new(hash, Encoding.UTF8.GetBytes(Field("key"))));
    }

    // The parser would also take a shorthand such as "0", which means every address.
    private static bool IsPlainAddress(string text) =>
        IPAddress.TryParse(text, out var address)
        && address.AddressFamily == AddressFamily.InterNetwork
        && address.ToString() == text;

    private static JsonObject Fields(InputFile file)
    {
        try
        {
            var strict = new JsonDocumentOptions { AllowDuplicateProperties = false };
            return JsonNode.Parse(file.Text(), documentOptions: strict) as JsonObject ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw Guard.Error($"{file.Name} is not a connection file. Jupyter writes one when it starts the kernel.");
        }
    }
}

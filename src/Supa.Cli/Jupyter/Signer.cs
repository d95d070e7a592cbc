using System.Security.Cryptography;
using System.Text;

namespace Supa.Cli;

/// <summary>Signs messages, and checks the signatures of those that arrive.</summary>
internal sealed class Signer(HashAlgorithmName hash, byte[] key)
{
    // As many as Jupyter's own kernel remembers.
    private const int Remembered = 65_536;

    private readonly HashSet<string> seen = [];
    private readonly Queue<string> oldestFirst = [];

    public byte[] Sign(IEnumerable<byte[]> parts)
    {
        using var code = IncrementalHash.CreateHMAC(hash, key);
        foreach (var part in parts)
        {
            code.AppendData(part);
        }

        return Encoding.ASCII.GetBytes(Convert.ToHexStringLower(code.GetHashAndReset()));
    }

    /// <summary>Whether a signature is right, and new: a copy of an earlier message must not run again.</summary>
    public bool Accepts(byte[] signature, IEnumerable<byte[]> parts) =>
        CryptographicOperations.FixedTimeEquals(signature, Sign(parts)) && IsNew(Encoding.ASCII.GetString(signature));

    private bool IsNew(string signature)
    {
        if (!seen.Add(signature))
        {
            return false;
        }

        oldestFirst.Enqueue(signature);
        if (oldestFirst.Count > Remembered)
        {
            seen.Remove(oldestFirst.Dequeue());
        }

        return true;
    }
}

using System.Security.Cryptography;
using System.Text;

namespace Supa.Data;

/// <summary>A file's bytes, and the name by which messages refer to it.</summary>
internal sealed record InputFile(string Name, byte[] Bytes)
{
    public const long SizeLimit = 256L << 20;
    public const double NumberLimit = 1e100;

    static InputFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public string Sha256 => Convert.ToHexStringLower(SHA256.HashData(Bytes));

    public static InputFile Open(string path)
    {
        try
        {
            Guard.Require(!Directory.Exists(path), $"{path} is a folder. Give the path of a file.");
            var file = new FileInfo(path);
            Guard.Require(file.Exists, $"{path} does not exist{(Path.IsPathRooted(path) ? "" : $" in {Environment.CurrentDirectory}")}. Check the path.");
            var length = (file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file).Length;
            Guard.Require(length <= SizeLimit, $"{path} is {length >> 20} MB, above the limit of {SizeLimit >> 20} MB. Keep only the part that you need.");
            Guard.Require(length > 0, $"{path} is empty. Save or download it again.");

            // A spreadsheet keeps its file open for writing.
            using var stream = file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var bytes = new byte[length];
            stream.ReadExactly(bytes);
            return new(file.Name, bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Guard.Error($"'{path}' cannot be read: {error.Message} Close any program that has it open, and check its permissions.");
        }
    }

    /// <summary>The text, in whichever of UTF-8, UTF-16 and Windows-1252 it was saved.</summary>
    public string Text()
    {
        var text = Bytes switch
        {
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode.GetString(Bytes),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(Bytes),
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8.GetString(Bytes),
            _ => (System.Text.Unicode.Utf8.IsValid(Bytes) ? Encoding.UTF8 : Encoding.GetEncoding(1252)).GetString(Bytes),
        };
        Guard.Require(!text.Contains('\0'), $"{Name} is not a text file. Save it as CSV or plain text.");
        return text.TrimStart('\uFEFF');
    }
}

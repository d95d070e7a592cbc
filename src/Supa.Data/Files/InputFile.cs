using System.Security.Cryptography;
using System.Text;
using System.Text.Unicode;

namespace Supa.Data;

/// <summary>A file's bytes, and the name by which messages refer to it.</summary>
internal sealed record InputFile(string Name, byte[] Bytes)
{
    public const int Megabyte = 1 << 20;
    public const long SizeLimit = 256L * Megabyte;
    public const double NumberLimit = 1e100;

    private const int WesternCodePage = 1252;
    private const char ByteOrderMark = '\uFEFF';

    static InputFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public string Sha256 => Convert.ToHexStringLower(SHA256.HashData(Bytes));

    public static InputFile Open(string path)
    {
        var file = Read(Guard.NotNull(path));
        LinkGuard.NoteRead(path);
        return file;
    }

    /// <summary>What a write to this path would destroy, or null if there is nothing there to lose.</summary>
    public static InputFile? AboutToBeReplaced(string path)
    {
        var hasContent = File.Exists(path) && new FileInfo(RealPath.AsOpened(path)) is { Exists: true, Length: > 0 };
        return hasContent ? Read(path) : null;
    }

    /// <summary>The text, in whichever of UTF-8, UTF-16 and Windows-1252 it was saved.</summary>
    public string Text()
    {
        // UTF-16 with no mark shows itself by the zero half of its first character.
        var encoding = Bytes switch
        {
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ => Utf8.IsValid(Bytes) ? Encoding.UTF8 : Encoding.GetEncoding(WesternCodePage),
        };
        var text = encoding.GetString(Bytes);
        Guard.Require(!text.Contains('\0'), $"{Name} is not a text file. Save it as CSV or plain text.");
        return text.TrimStart(ByteOrderMark);
    }

    private static InputFile Read(string path)
    {
        try
        {
            var file = Find(path);
            var bytes = new byte[CheckedLength(path)];

            // A spreadsheet keeps its file open for writing.
            using var stream = file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            stream.ReadExactly(bytes);
            return new(file.Name, bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Guard.Error(
                $"'{path}' cannot be read: {error.Message} "
                    + $"Close any program that has it open, and check its permissions."
            );
        }
    }

    private static FileInfo Find(string path)
    {
        Guard.Require(!Directory.Exists(path), $"{path} is a folder. Give the path of a file.");
        var file = new FileInfo(path);
        var start = Path.IsPathRooted(path) ? "" : $" in {Environment.CurrentDirectory}";
        Guard.Require(file.Exists, $"{path} does not exist{start}. Check the path.");
        return file;
    }

    private static long CheckedLength(string path)
    {
        var length = new FileInfo(RealPath.AsOpened(path)).Length;
        Guard.Require(
            length <= SizeLimit,
            $"{path} is {length / Megabyte} MB, above the limit of {SizeLimit / Megabyte} MB. "
                + $"Keep only the part that you need."
        );
        Guard.Require(length > 0, $"{path} is empty. Save or download it again.");
        return length;
    }
}

using System.Text;

namespace Supa.Tests;

internal static partial class Workbooks
{
    private const int SectorSize = 512;
    private const int Unused = -1;
    private const int EndOfChain = -2;
    private const int HoldsChainTable = -3;

    private enum RecordKind : short
    {
        End = 0xA,
        SheetName = 0x85,
        CellFormat = 0xE0,
        Number = 0x203,
        Label = 0x204,
        Begin = 0x809,
    }

    /// <summary>One sheet of BIFF8 records, in a compound file.</summary>
    public static byte[] Xls(IEnumerable<object?[]> rows)
    {
        const short worksheet = 0x10;
        var cells =
            from row in rows.Index()
            from cell in row.Item.Index()
            select CellRecord((short)row.Index, (short)cell.Index, cell.Item);
        var sheet = Pack([Begin(worksheet), .. cells, Record(RecordKind.End)]);
        var sheetOffset = Globals(sheetOffset: 0).Length;
        return CompoundFile(Pack(Globals(sheetOffset), sheet));
    }

    private static byte[] Globals(int sheetOffset)
    {
        const short globals = 5;
        var formats = NumberFormats.Select(format =>
            Record(RecordKind.CellFormat, (short)0, format, (short)0, new byte[] { 0, 0, 0, 4 }, new byte[10])
        );
        var sheetName = Record(RecordKind.SheetName, sheetOffset, (short)0, new byte[] { 1, 0, (byte)'S' });
        return Pack([Begin(globals), .. formats, sheetName, Record(RecordKind.End)]);
    }

    private static byte[] Begin(short part) => Record(RecordKind.Begin, (short)0x600, part, new byte[12]);

    private static byte[] CellRecord(short row, short column, object? cell) =>
        cell switch
        {
            null => [],
            string text => Record(RecordKind.Label, row, column, (short)0, Utf16(text)),
            _ => Record(RecordKind.Number, row, column, Stored(cell).Style, Stored(cell).Number),
        };

    private static byte[] Utf16(string text) =>
        Pack((short)text.Length, new byte[] { 1 }, Encoding.Unicode.GetBytes(text));

    private static byte[] Record(RecordKind kind, params object[] fields)
    {
        var body = Pack(fields);
        return Pack((short)kind, (short)body.Length, body);
    }

    // After the header come the stream's sectors, then the directory, then the table that chains them.
    private static byte[] CompoundFile(byte[] stream)
    {
        var sectors = Math.Max(8, (stream.Length / SectorSize) + 1);
        var tables = ((sectors + 1) / 127) + 1;
        Array.Resize(ref stream, sectors * SectorSize);

        var signature = Convert.FromHexString(
            "D0CF11E0A1B11AE1000000000000000000000000000000003E000300FEFF0900060000000000000000000000"
        );
        var tableSectors = Integers(109, index => index < tables ? sectors + 1 + index : Unused);
        var header = Pack(signature, tables, sectors, 0, 4096, EndOfChain, 0, EndOfChain, 0, tableSectors);
        var root = DirectoryEntry("Root Entry", kind: 5, child: 1, start: EndOfChain, size: 0);
        var workbook = DirectoryEntry("Workbook", kind: 2, child: Unused, start: 0, size: stream.Length);
        return Pack(header, stream, root, workbook, new byte[256], Integers(128 * tables, Next));

        int Next(int sector) =>
            sector < sectors - 1 ? sector + 1
            : sector <= sectors ? EndOfChain
            : sector <= sectors + tables ? HoldsChainTable
            : Unused;
    }

    private static byte[] DirectoryEntry(string name, byte kind, int child, int start, int size)
    {
        var padded = Encoding.Unicode.GetBytes(name.PadRight(32, '\0'));
        var nameLength = (short)((2 * name.Length) + 2);
        return Pack(padded, nameLength, new byte[] { kind, 1 }, Unused, Unused, child, new byte[36], start, size, 0);
    }

    private static byte[] Integers(int count, Func<int, int> value) =>
        Pack([.. Enumerable.Range(0, count).Select(value)]);

    private static byte[] Pack(params object[] fields) => [.. fields.SelectMany(Bytes)];

    private static byte[] Bytes(object field) =>
        field switch
        {
            short value => BitConverter.GetBytes(value),
            int value => BitConverter.GetBytes(value),
            double value => BitConverter.GetBytes(value),
            _ => (byte[])field,
        };
}

using System.IO.Compression;
using System.Security;
using System.Text;
using Supa.Data;

namespace Supa.Tests;

/// <summary>Writes the smallest workbooks that the two formats allow. A cell is a string, double, DateTime, Percentage or null.</summary>
internal static class Workbooks
{
    private const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const int Sector = 512;
    private const int EndOfChain = -2;

    // The built-in formats General, a date and 0.00%.
    private static readonly short[] NumberFormats = [0, 14, 10];

    public static byte[] Xlsx(params IEnumerable<object?[]>[] sheets) => XlsxOf([.. sheets.Select(rows => Worksheet(
        string.Concat(rows.Select((row, r) => $"<row r=\"{r + 1}\">{string.Concat(row.Select((cell, c) => XmlCell($"{(char)('A' + c)}{r + 1}", cell)))}</row>"))))]);

    public static string Worksheet(string rows) => $"<worksheet {Main}><sheetData>{rows}</sheetData></worksheet>";

    public static byte[] XlsxOf(params string[] worksheets)
    {
        string Each(Func<int, string> part) => string.Concat(Enumerable.Range(1, worksheets.Length).Select(part));
        return Zip(
        [
            ("[Content_Types].xml", "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\"/>"),
            ("xl/workbook.xml", $"<workbook {Main} xmlns:r=\"{Relations}\"><sheets>{Each(n => $"<sheet name=\"Sheet{n}\" sheetId=\"{n}\" r:id=\"r{n}\"/>")}</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", $"<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">{Each(n => $"<Relationship Id=\"r{n}\" Type=\"{Relations}/worksheet\" Target=\"worksheets/sheet{n}.xml\"/>")}</Relationships>"),
            ("xl/styles.xml", $"<styleSheet {Main}><cellXfs>{string.Concat(NumberFormats.Select(format => $"<xf numFmtId=\"{format}\" applyNumberFormat=\"1\"/>"))}</cellXfs></styleSheet>"),
            .. worksheets.Select((xml, index) => ($"xl/worksheets/sheet{index + 1}.xml", xml)),
        ]);
    }

    public static byte[] Zip(params (string Name, string Text)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in entries)
            {
                var entry = archive.CreateEntry(name);
                entry.LastWriteTime = new(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var writer = new StreamWriter(entry.Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>One sheet of BIFF8 records, in a compound file.</summary>
    public static byte[] Xls(IEnumerable<object?[]> rows)
    {
        static byte[] Record(short id, params object[] fields) => Pack(fields) is var body ? Pack(id, (short)body.Length, body) : [];
        static byte[] Begin(short kind) => Record(0x809, (short)0x600, kind, new byte[12]);
        static byte[] Globals(int sheetAt) => Pack(
            Begin(5), NumberFormats.SelectMany(format => Record(0xE0, (short)0, format, (short)0, new byte[] { 0, 0, 0, 4 }, new byte[10])).ToArray(), Record(0x85, sheetAt, (short)0, new byte[] { 1, 0, (byte)'S' }), Record(0xA));
        static byte[] Cell(short row, short column, object? cell) => cell switch
        {
            null => [],
            string text => Record(0x204, row, column, (short)0, (short)text.Length, new byte[] { 1 }, Encoding.Unicode.GetBytes(text)),
            _ => Record(0x203, row, column, Stored(cell).Style, Stored(cell).Number),
        };
        return CompoundFile(Pack(Globals(Globals(0).Length), Begin(0x10), rows.SelectMany((row, r) => row.SelectMany((cell, c) => Cell((short)r, (short)c, cell))).ToArray(), Record(0xA)));
    }

    // The stream's sectors come first, then the directory, then the table that chains them.
    private static byte[] CompoundFile(byte[] stream)
    {
        var sectors = Math.Max(8, (stream.Length / Sector) + 1);
        var tables = ((sectors + 1) / 127) + 1;
        Array.Resize(ref stream, sectors * Sector);
        static byte[] Integers(int count, Func<int, int> value) => Pack([.. Enumerable.Range(0, count).Select(index => (object)value(index))]);
        static byte[] Entry(string name, byte kind, int child, int start, int size) =>
            Pack(Encoding.Unicode.GetBytes(name.PadRight(32, '\0')), (short)((2 * name.Length) + 2), new byte[] { kind, 1 }, -1, -1, child, new byte[36], start, size, 0);
        return Pack(
            Convert.FromHexString("D0CF11E0A1B11AE1000000000000000000000000000000003E000300FEFF0900060000000000000000000000"), tables, sectors, 0, 4096, EndOfChain, 0, EndOfChain, 0,
            Integers(109, index => index < tables ? sectors + 1 + index : -1),
            stream,
            Entry("Root Entry", 5, 1, EndOfChain, 0), Entry("Workbook", 2, -1, 0, stream.Length), new byte[256],
            Integers(128 * tables, index => index < sectors - 1 ? index + 1 : index <= sectors ? EndOfChain : index <= sectors + tables ? -3 : -1));
    }

    private static byte[] Pack(params object[] fields) =>
        [.. fields.SelectMany(field => field switch { short value => BitConverter.GetBytes(value), int value => BitConverter.GetBytes(value), double value => BitConverter.GetBytes(value), _ => (byte[])field })];

    private static (short Style, double Number) Stored(object cell) => cell switch { DateTime date => (1, date.ToOADate()), Percentage rate => (2, rate.Shown / 100), _ => (0, (double)cell) };

    private static string XmlCell(string place, object? cell) => cell switch
    {
        null => "",
        string text => $"<c r=\"{place}\" t=\"inlineStr\"><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        _ => Invariant($"<c r=\"{place}\" s=\"{Stored(cell).Style}\"><v>{Stored(cell).Number}</v></c>"),
    };
}

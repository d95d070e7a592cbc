using System.Xml;
using System.Xml.Linq;
using ValuesByKey = System.Collections.Generic.SortedDictionary<int, double>;

namespace Supa.Data;

/// <summary>The XML of an XTbML file: its tables, each a list of values along one axis or two.</summary>
internal sealed class XtbmlDocument
{
    private const long CharacterLimit = 20_000_000;
    private const int DepthLimit = 32;

    private readonly string file;
    private readonly XElement[] tables;

    private XtbmlDocument(string file, XElement root)
    {
        this.file = file;
        tables = [.. Children(root, "Table")];
        Guard.Require(
            root.Name.LocalName == "XTbML" && tables.Length > 0,
            $"{file} is XML but holds no XTbML table. Download it again in XTbML format."
        );
        Name = Text(root, "TableName") ?? Path.GetFileNameWithoutExtension(file);
        ContentType = Text(root, "ContentType") ?? "";
    }

    public string Name { get; }

    public string ContentType { get; }

    /// <summary>
    /// Null if the file is not XML. A document type declaration is refused, so no entity is ever expanded or fetched.
    /// </summary>
    public static XtbmlDocument? Open(InputFile file)
    {
        // The first bytes of xlsx and of xls, which are not text.
        var isWorkbook = file.Bytes is [0x50, 0x4B, ..] or [0xD0, 0xCF, ..];
        var text = isWorkbook ? "" : file.Text().TrimStart();
        if (!text.StartsWith('<'))
        {
            return null;
        }

        try
        {
            RefuseDeepNesting(file.Name, text);
            using var reader = NewReader(text);
            return new(file.Name, XDocument.Load(reader).Root!);
        }
        catch (XmlException) when (text.Contains("<!DOCTYPE", StringComparison.OrdinalIgnoreCase))
        {
            throw Guard.Error(
                $"{file.Name} has a DOCTYPE declaration, which XTbML does not use and the kit does not follow. "
                    + $"Remove it, or download the table again."
            );
        }
        catch (XmlException error)
        {
            throw Guard.Error(
                $"{file.Name}, line {Math.Max(1, error.LineNumber)}: the XML is damaged, "
                    + $"or longer than {CharacterLimit:N0} characters. Download it again."
            );
        }
    }

    /// <summary>The table that has just these axes, if any does.</summary>
    public XElement? Find(params string[] axes)
    {
        bool HasAxes(XElement table) => AxisNames(table).SequenceEqual(axes, StringComparer.OrdinalIgnoreCase);
        var found = Array.FindAll(tables, HasAxes);
        var wanted = string.Join(" and ", axes).ToLowerInvariant();
        Guard.Require(found.Length <= 1, $"{file} has {found.Length} tables by {wanted}. Keep the one that you need.");
        Guard.Require(
            found.All(IsUnscaled),
            $"{file} has a scaling factor other than 0. Rescale its values to plain decimals."
        );
        return found.FirstOrDefault();
    }

    /// <summary>A table with two axes, as the values along the second at each point of the first.</summary>
    public SortedDictionary<int, ValuesByKey> Rows(XElement table)
    {
        var rows = Children(table, "Values").SelectMany(values => Children(values, "Axis"));
        return Consecutive(rows, Values);
    }

    /// <summary>The values along one axis.</summary>
    public ValuesByKey Values(XElement parent)
    {
        var filled = Within(parent, "Y").Where(cell => !string.IsNullOrWhiteSpace(cell.Value));
        return Consecutive(filled, Number);
    }

    private static XmlReader NewReader(string text)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            MaxCharactersInDocument = CharacterLimit,
        };
        return XmlReader.Create(new StringReader(text), settings);
    }

    private static void RefuseDeepNesting(string file, string text)
    {
        using var reader = NewReader(text);
        while (reader.Read())
        {
            Guard.Require(
                reader.Depth <= DepthLimit,
                $"{file} nests elements more than {DepthLimit} deep, which no XTbML table does. Download it again."
            );
        }
    }

    private static IEnumerable<XElement> Children(XElement parent, string tag) =>
        parent.Elements().Where(element => element.Name.LocalName == tag);

    private static IEnumerable<XElement> Within(XElement parent, string tag) =>
        parent.Descendants().Where(element => element.Name.LocalName == tag);

    private static string? Text(XElement parent, string tag) => Within(parent, tag).FirstOrDefault()?.Value.Trim();

    private static string? Label(XElement element) => element.Attribute("t")?.Value;

    private static IEnumerable<string> AxisNames(XElement table) =>
        Within(table, "AxisDef").Select(axis => Text(axis, "AxisName") ?? "");

    private static bool IsUnscaled(XElement table) =>
        CellText.Number(Text(table, "ScalingFactor") ?? "0", decimalComma: false) == 0;

    private double Number(XElement cell) =>
        CellText.Number(cell.Value.Trim(), decimalComma: false)
        ?? throw Guard.Error($"{file}: the value at t=\"{Label(cell)}\" is not a number. Correct it.");

    private SortedDictionary<int, T> Consecutive<T>(IEnumerable<XElement> elements, Func<XElement, T> read)
    {
        var found = new SortedDictionary<int, T>();
        foreach (var element in elements)
        {
            var label = Label(element);
            var isWhole = int.TryParse(label, NumberStyles.Integer, CultureInfo.InvariantCulture, out var key);
            Guard.Require(
                isWhole && key >= 0 && !found.ContainsKey(key),
                $"{file}: t=\"{label}\" is not a whole number, or appears twice on its axis. Correct it."
            );
            found[key] = read(element);
        }

        var isUnbroken = found.Count > 0 && found.Keys.Last() - found.Keys.First() == found.Count - 1;
        Guard.Require(isUnbroken, $"{file} has an axis that is empty or skips values. Use a table by single years.");
        return found;
    }
}

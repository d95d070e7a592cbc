using System.Xml;
using System.Xml.Linq;
using Supa.Mortality;

namespace Supa.Data;

/// <summary>A table in the Society of Actuaries' XTbML: by age, by age and duration since selection, or by age and year.</summary>
internal sealed class Xtbml
{
    private const long CharacterLimit = 20_000_000;
    private const int DepthLimit = 32;

    private readonly string file;
    private readonly string name;
    private readonly string content;
    private readonly XElement[] tables;

    private Xtbml(string file, XElement root)
    {
        (this.file, tables) = (file, [.. Children(root, "Table")]);
        Guard.Require(root.Name.LocalName == "XTbML" && tables.Length > 0, $"{file} is XML but holds no XTbML table. Download it again in XTbML format.");
        (name, content) = (Text(root, "TableName") ?? Path.GetFileNameWithoutExtension(file), Text(root, "ContentType") ?? "");
    }

    private bool IsScale => content.Contains("Projection Scale", StringComparison.OrdinalIgnoreCase);

    /// <summary>Null if the file is not XML. A document type declaration is refused, so no entity is ever expanded or fetched.</summary>
    public static Xtbml? Open(InputFile file)
    {
        if (file.Bytes is [0x50, 0x4B, ..] or [0xD0, 0xCF, ..] || file.Text().TrimStart() is not ['<', ..] text)
        {
            return null;
        }

        XmlReader Reader() => XmlReader.Create(new StringReader(text), new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, MaxCharactersInDocument = CharacterLimit });
        try
        {
            using XmlReader scan = Reader(), reader = Reader();
            while (scan.Read())
            {
                if (scan.Depth > DepthLimit)
                {
                    throw Guard.Error($"{file.Name} nests elements more than {DepthLimit} deep, which no XTbML table does. Download it again.");
                }
            }

            return new(file.Name, XDocument.Load(reader).Root!);
        }
        catch (XmlException error)
        {
            throw text.Contains("<!DOCTYPE", StringComparison.OrdinalIgnoreCase)
                ? Guard.Error($"{file.Name} has a DOCTYPE declaration, which XTbML does not use and the kit does not follow. Remove it, or download the table again.")
                : Guard.Error($"{file.Name}, line {Math.Max(1, error.LineNumber)}: the XML is damaged, or longer than {CharacterLimit:N0} characters. Download it again.");
        }
    }

    public Xtbml For(Sex? sex) => sex is null || (MortalitySheets.SexIn(name) ?? sex) == sex ? this : throw Guard.Error($"{file} holds '{name}', which is not {sex.Value.Word()}. Choose another file.");

    public LifeTable Ultimate()
    {
        var rates = UltimateRates();
        string[] select = Find("Age", "Duration") is null ? [] : [$"{name} also has select rates, which are not used here. LifeTables.ReadSelect gives them."];
        return LifeTable.FromDeathProbabilities(name, rates.Keys.First(), rates.Values).WithWarnings(select);
    }

    public LifeTable Select(int age)
    {
        var rows = Rows(Find("Age", "Duration") ?? throw Guard.Error($"{file} has no select rates. Use LifeTables.Read."));
        Guard.Require(rows.ContainsKey(age), $"{name} has select rates for ages {rows.Keys.First()}-{rows.Keys.Last()}, not {age}. Use an age in that range.");
        var (select, ultimate) = (rows[age], UltimateRates());
        Guard.Require(select.Keys.First() <= 1 && ultimate.Keys.First() <= age + select.Count, $"{name} has no rate for some years after selection at age {age}. Use another age.");
        return LifeTable.FromDeathProbabilities(Invariant($"{name}, selected at {age}"), age, select.Values.Concat(ultimate.Where(rate => rate.Key >= age + select.Count).Select(rate => rate.Value)));
    }

    public ImprovementScale Scale()
    {
        Guard.Require(IsScale, $"{file} holds '{content}', not a projection scale. Use LifeTables.Read.");
        if (Find("Age", "Year") is { } grid)
        {
            var rows = Rows(grid);
            var years = Years.From(rows.Values.Min(row => row.Keys.First()), rows.Values.Max(row => row.Keys.Last()));
            return new(new(name, Ages.From(rows.Keys.First(), rows.Keys.Last()), years, (age, year) => rows[age].GetValueOrDefault(year, double.NaN)));
        }

        var rates = ByAge();
        return ImprovementScale.ByAge(name, Ages.From(rates.Keys.First(), rates.Keys.Last()), age => rates[age]);
    }

    private static IEnumerable<XElement> Children(XElement parent, string tag) => parent.Elements().Where(element => element.Name.LocalName == tag);

    private static IEnumerable<XElement> Within(XElement parent, string tag) => parent.Descendants().Where(element => element.Name.LocalName == tag);

    private static string? Text(XElement parent, string tag) => Within(parent, tag).FirstOrDefault()?.Value.Trim();

    private SortedDictionary<int, double> UltimateRates() => IsScale ? throw Guard.Error($"{file} holds an improvement scale, not a life table. Use ImprovementScales.Read.") : ByAge();

    private SortedDictionary<int, double> ByAge() => Values(Find("Age") ?? throw Guard.Error($"{file} has no table by age alone. Choose a file with one."));

    private XElement? Find(params string[] axes)
    {
        XElement[] found = [.. tables.Where(table => Within(table, "AxisDef").Select(axis => Text(axis, "AxisName") ?? "").SequenceEqual(axes, StringComparer.OrdinalIgnoreCase))];
        Guard.Require(found.Length <= 1, $"{file} has {found.Length} tables by {string.Join(" and ", axes).ToLowerInvariant()}. Keep the one that you need.");
        Guard.Require(found.All(table => (CellText.Number(Text(table, "ScalingFactor") ?? "0", decimalComma: false) ?? 1) == 0), $"{file} has a scaling factor other than 0. Rescale its values to plain decimals.");
        return found.FirstOrDefault();
    }

    private SortedDictionary<int, SortedDictionary<int, double>> Rows(XElement table) => Consecutive(Children(table, "Values").SelectMany(values => Children(values, "Axis")), Values);

    private SortedDictionary<int, double> Values(XElement parent) => Consecutive(
        Within(parent, "Y").Where(cell => !string.IsNullOrWhiteSpace(cell.Value)),
        cell => CellText.Number(cell.Value.Trim(), decimalComma: false) ?? throw Guard.Error($"{file}: the value at t=\"{cell.Attribute("t")?.Value}\" is not a number. Correct it."));

    private SortedDictionary<int, T> Consecutive<T>(IEnumerable<XElement> elements, Func<XElement, T> value)
    {
        var found = new SortedDictionary<int, T>();
        foreach (var element in elements)
        {
            var label = element.Attribute("t")?.Value;
            Guard.Require(
                int.TryParse(label, NumberStyles.Integer, CultureInfo.InvariantCulture, out var key) && key >= 0 && found.TryAdd(key, value(element)),
                $"{file}: t=\"{label}\" is not a whole number, or appears twice on its axis. Correct it.");
        }

        Guard.Require(found.Count > 0 && found.Keys.Last() - found.Keys.First() == found.Count - 1, $"{file} has an axis that is empty or skips values. Use a table by single years.");
        return found;
    }
}

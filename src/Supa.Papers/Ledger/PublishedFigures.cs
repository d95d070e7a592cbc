using Supa.Data;

namespace Supa.Papers;

/// <summary>Reads the figures that a paper prints from data/published/PAPER.csv.</summary>
internal static class PublishedFigures
{
    /// <summary>A row for each figure, by key and in the paper's order. None has a verdict yet.</summary>
    public static OrderedDictionary<string, LedgerRow> Read(string paper)
    {
        var file = Bundled.Open($"published/{paper}.csv");
        var rows = new OrderedDictionary<string, LedgerRow>();
        foreach (var row in TabularFile.ReadTable(file, "key", "exhibit", "quantity", "published").Rows)
        {
            var key = row.Text("key");
            rows.Add(key, new(key, row.Text("exhibit"), row.Text("quantity"), Printed(row)));
        }

        return rows;
    }

    private static PrintedValue Printed(DataRow row)
    {
        const string remedy = "Write it as printed, such as 26.92% or $1,200, or write true.";
        var text = row.Text("published");
        return PrintedValue.Parse(text) ?? throw row.Error($"'{text}' is not a figure. {remedy}");
    }
}

using Supa.Tables;

namespace Supa.Tests;

public class TableTextTests
{
    [Fact]
    public void A_printed_table_is_aligned_and_keeps_its_notes_and_warnings()
    {
        var table = Table
            .OfValues(
                "Fund",
                ("Balance", new Estimate(1234.4, 20), Formats.Dollars),
                ("Fee", -0.00001, Formats.Percent1)
            )
            .WithNotes("A note.")
            .WithWarnings("Synthetic.", "Synthetic.");

        const string expected = """
            Fund

            Quantity         Value
            --------  ------------
            Balance   $1,234 ± $20
            Fee               0.0%

            A note.
            Warning: Synthetic.

            """;
        Assert.Equal(expected, table.ToString());
    }
}

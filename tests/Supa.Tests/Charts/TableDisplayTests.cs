using Supa.Notebooks;
using Supa.Tables;

namespace Supa.Tests;

public class TableDisplayTests
{
    [Fact]
    public void Warnings_stand_above_a_table_and_notes_below_and_all_text_is_escaped()
    {
        var table = Table.Of("<t>", ["<c>"]).Column("<h>", text => text).WithNotes("<n>").WithWarnings("<w>");

        Assert.Matches(
            "&lt;t&gt;.*supa-warning\">&lt;w&gt;.*&lt;h&gt;.*&lt;c&gt;.*supa-note\">&lt;n&gt;",
            TableHtml.Write(table)
        );
    }

    [Theory]
    [InlineData(24, "short")]
    [InlineData(25, "wordy")]
    [InlineData(48, "wordy")]
    [InlineData(49, "long")]
    public void A_column_is_styled_for_its_longest_text(int length, string style) =>
        Assert.Contains(
            $"<td class=\"{style}\">a</td>",
            Html("Text", "a", new string('b', length)),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_standard_error_is_set_small_and_a_verdict_as_a_badge()
    {
        Assert.Contains(
            "<td class=\"number\">2 <small>&#177; 0.5</small></td>",
            Html("Mean", new Estimate(2, 0.5)),
            StringComparison.Ordinal
        );
        Assert.Contains("<span class=\"supa-verdict close\">", Html("Verdict", "close"), StringComparison.Ordinal);
        Assert.DoesNotContain("supa-verdict", Html("Word", "close"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(400, false)]
    [InlineData(401, true)]
    public void A_long_table_says_that_it_was_cut(int rows, bool isCut)
    {
        var html = Html("Row", [.. Enumerable.Range(1, rows).Cast<object>()]);

        Assert.Contains(">400</td></tr></tbody>", html, StringComparison.Ordinal);
        Assert.Equal(isCut, html.Contains("The first 400 of", StringComparison.Ordinal));
    }

    [Fact]
    public void A_frame_has_unrounded_values_and_their_errors_and_only_its_corner_is_shown()
    {
        var frame = Table
            .Of("Thirds", Enumerable.Range(0, 60))
            .Column("Value", n => new Estimate(n / 3.0, 0.5), "0")
            .ToFrame();

        Assert.Equal(1 / 3.0, frame.GetColumn<double>("Value")[1]);
        Assert.Equal(0.5, frame.GetColumn<double>("Value (standard error)")[1]);
        var preview = Frames.Preview(frame);
        Assert.Equal(50, preview.RowCount);
        Assert.StartsWith("60 rows and 2 columns", Assert.Single(preview.Notes), StringComparison.Ordinal);
    }

    private static string Html(string heading, params object[] cells) =>
        TableHtml.Write(Table.Of("Title", cells).Column(heading, cell => cell));
}

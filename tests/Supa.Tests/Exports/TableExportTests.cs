using System.Net;
using System.Text.RegularExpressions;
using Markdig;
using Supa.Data;
using Supa.Notebooks;
using Supa.Tables;

namespace Supa.Tests;

public sealed class TableExportTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Markdown_renders_as_the_tables_own_text()
    {
        var html = Rendered(TableSamples.Text.WithNotes("# no heading", "- no list", "> no quote"));

        Assert.Equal(TableSamples.Awkward, Inside("td", html).Where((_, index) => index % 2 == 0));
        Assert.Equal(["R&D_%|", "Length"], Inside("th", html));
        Assert.Equal([TableSamples.Text.Title], Inside("strong", html));
        Assert.Equal(
            [$"Warning: {TableSamples.Warning}", TableSamples.Note, "# no heading", "- no list", "> no quote"],
            Inside("p", html)
        );
    }

    [Fact]
    public void Markdown_has_standard_errors_and_numbers_on_the_right()
    {
        var html = Rendered(TableSamples.Figures);

        Assert.Contains("<td style=\"text-align: right;\">$1,234,568 ± $2,346</td>", html, StringComparison.Ordinal);
        Assert.Contains("<td style=\"text-align: left;\">Balance</td>", html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_cell_of_two_lines_stays_in_its_Markdown_row() =>
        Assert.Contains(">two<br>lines</td>", Rendered(TableSamples.Odd[2]), StringComparison.Ordinal);

    [Fact]
    public void CSV_is_what_SaveCsv_writes_whatever_the_extensions_case()
    {
        TableSamples.Figures.SaveAs(scratch.PathOf("new folder/figures.CSV"));

        Assert.Equal(TableSamples.Figures.ToCsv(), File.ReadAllText(scratch.PathOf("new folder/figures.CSV")));
    }

    [Theory]
    [InlineData("table.xls")]
    [InlineData("table")]
    [InlineData("table.png")]
    public void An_unknown_extension_is_refused_and_nothing_is_written(string name)
    {
        var error = Assert.Throws<InputException>(() => TableSamples.Text.SaveAs(scratch.PathOf(name)));

        Assert.Contains(name, error.Message, StringComparison.Ordinal);
        Assert.Contains(".tex, .md, .docx, .xlsx", error.Message, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));
    }

    [Theory]
    [InlineData("old.docx", 64, 1, "Word allows 63")]
    [InlineData("old.xlsx", 16_385, 1, "Excel allows")]
    [InlineData("old.xlsx", 1, 32_768, "32,767")]
    public void A_table_too_large_for_its_format_leaves_the_earlier_file(string name, int columns, int text, string why)
    {
        var path = scratch.Write(name, "earlier");
        var column = new TableColumn("Text", [new(new string('a', text), "a")]);
        var table = new Table("Large", [.. Enumerable.Repeat(column, columns)], [], []);

        Assert.Contains(why, Assert.Throws<InputException>(() => table.SaveAs(path)).Message, StringComparison.Ordinal);
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    // An element with markup inside it does not match, so text that became markup is missed by its test.
    private static string[] Inside(string tag, string html) =>
        [
            .. Regex
                .Matches(html, $"<{tag}(?: [^>]*)?>([^<]*)</{tag}>")
                .Select(match => WebUtility.HtmlDecode(match.Groups[1].Value)),
        ];

    private string Rendered(Table table)
    {
        table.SaveAs(scratch.PathOf("table.md"));
        var dialect = new MarkdownPipelineBuilder().UsePipeTables().UseMathematics().UseEmphasisExtras().Build();
        return Markdown.ToHtml(File.ReadAllText(scratch.PathOf("table.md")), dialect);
    }
}

using System.Text.RegularExpressions;
using Supa.Cli;
using Supa.Notebooks;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Tests;

public class CellDisplayTests
{
    private static readonly Prose Prose = new(new Dictionary<string, string>());

    [Fact]
    public void Bad_input_has_an_empty_stack_trace_since_Microsofts_kernel_hangs_on_a_null_one() =>
        Assert.Equal("", Assert.Throws<InputException>(() => AssetMix.Growth(4)).StackTrace);

    [Fact]
    public void A_watch_follows_and_stops_work_that_was_given_no_token()
    {
        using var stop = new CancellationTokenSource();
        var watch = RunWatch.Current = new(stop.Token);
        var oneThread = new RunOptions(1, 0) { Threads = 1 };
        void StopAtTheThird(object _, int item) => (item == 2 ? stop : null)?.Cancel();

        Assert.Throws<OperationCanceledException>(() => Workers.For(4, oneThread, () => new object(), StopAtTheThird));

        Assert.Equal(0.75, watch.Fraction);
    }

    [Fact]
    public void A_chart_that_cannot_be_drawn_gives_its_title_as_text_and_the_remedy()
    {
        var html = ChartHtml.Write(Charts.Of("A <b> & c", "x", "y", Layer.Line("line", [1, 2], [3, 4])));

        Assert.Matches("<strong>A &lt;b&gt; &amp; c</strong>.*Trust Notebook", html);
    }

    [Fact]
    public void A_member_shows_as_the_assumptions_that_are_set()
    {
        var table = AssumptionTables.Of(
            Member.Graduate with
            {
                FeeRate = 0.006,
                EarningsTax = 0,
                CareerBreaks = [new(30, 2)],
            }
        );

        var values = Values(table);
        Assert.Equal(("$52,450", "0.6%", "0%"), (values["Salary"], values["FeeRate"], values["EarningsTax"]));
        Assert.Equal(("2014", "wages"), (values["StartYear"], values["SalaryGrowth"]));
        Assert.Contains("FromAge 30, Years 2", values["CareerBreaks"], StringComparison.Ordinal);
        Assert.Equal(AssetMix.EqualWeights.ToString(), values["Investment"]);
        Assert.DoesNotContain("DiesAt", values.Keys);
        Assert.Contains("DiesAt", table.Notes[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_household_shows_both_partners_and_that_they_rent()
    {
        var gliding = InvestmentStrategy.GlidePath(40, AssetMix.Growth(1), 60, AssetMix.Of(cash: 1));
        var couple = new Household(Member.Graduate)
        {
            OwnsHome = false,
            Partner = Member.Graduate with { Investment = gliding },
        };

        var values = Values(AssumptionTables.Of(couple));

        Assert.Equal(("false", "25"), (values["OwnsHome"], values["Member.Age"]));
        Assert.StartsWith("varies with age", values["Partner.Investment"], StringComparison.Ordinal);
    }

    [Fact]
    public void A_page_typesets_the_TeX_that_Jupyter_does_in_prose_and_in_outputs()
    {
        const string tex = @"$a_x = \sum v^t$";
        Cell[] cells = [new(false, tex, []), new(true, "", []) { Outputs = [new(CellOutput.Markdown, tex)] }];

        var page = NotebookPage.Write(new(Repository.PathOf("mine.ipynb"), cells, null), Prose, hasIndex: false);

        Assert.Equal(2, Regex.Count(page, "<mo>∑</mo>"));
    }

    // Jupyter names a heading by its own words, with hyphens for spaces. VS Code and the report need the anchor.
    [Fact]
    public void A_link_within_a_notebook_names_its_heading_as_every_editor_does()
    {
        var links = (
            from file in Directory.GetFiles(Repository.PathOf("notebooks"), "*.ipynb", SearchOption.AllDirectories)
            let prose = string.Join('\n', Notebook.Read(file).Cells.Select(cell => cell.Source)) + "\n"
            from link in Regex.Matches(prose, @"\]\(#([^)]*)\)")
            select (Id: link.Groups[1].Value, Headings: Regex.Matches(prose, "# <a id=\"(.*)\"></a>(.*)\n"))
        ).ToArray();

        Assert.NotEmpty(links);
        Assert.All(links, link =>
            Assert.Contains(
                (link.Id, link.Id),
                link.Headings.Select(one => (one.Groups[1].Value, one.Groups[2].Value.Replace(' ', '-')))
            )
        );
    }

    private static Dictionary<string, string> Values(Table table) =>
        table.Columns[0].Cells.Zip(table.Columns[1].Cells).ToDictionary(row => row.First.Text, row => row.Second.Text);
}

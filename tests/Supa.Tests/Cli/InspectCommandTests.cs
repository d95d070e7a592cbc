using Supa.Data;

namespace Supa.Tests;

public sealed class InspectCommandTests : IDisposable
{
    private const string Yields = "Date,1Y,10Y\n2025-01-02,4,4.5\n2025-01-03,,4.6\n2025-01-06,4.1,0.046\n";

    private readonly Scratch scratch = new();

    public static TheoryData<string> LayoutNames => [.. Layouts.All.Keys];

    public static TheoryData<string> CataloguedFiles => [.. CatalogueEntry.All.Select(entry => entry.File)];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task It_gives_the_kind_range_gaps_columns_and_use_with_doubts_as_warnings()
    {
        var path = scratch.Write("y.csv", Yields);

        var text = (await CommandResult.Of("inspect", path)).Succeeded();
        var json = (await CommandResult.Of("inspect", path, "--format", "json")).Json;
        var csv = (await CommandResult.Of("inspect", path, "--format", "csv")).Succeeded();

        Assert.Contains("Kind       yields by term\n", text.Output);
        Assert.Contains("on 3 dates from 2025-01-02 to 2025-01-06", text.Output);
        Assert.Contains("no yield at 1 years on 1 of the dates", text.Output);
        Assert.Contains($"supa-research fit curve \"{path}\" --yields zero", text.Output);
        Assert.Contains("units seem to differ", text.Messages);
        Assert.Contains("units seem to differ", (string?)json["doubts"]![0]);
        Assert.Equal(4.6, (double?)json["columns"]![1]!["greatest"]);
        Assert.Contains("10Y,per cent at 10 years,0.046,4.6", csv.Output);
    }

    [Theory]
    [InlineData("bond-quotes.csv", "bond quotes")]
    [InlineData("economic-history.csv", "economic history")]
    [InlineData("mortality.csv", "deaths and exposures by age and year")]
    [InlineData("scenario.toml", "scenario file")]
    public async Task The_command_that_it_suggests_runs(string sample, string kind)
    {
        var path = Repository.PathOf($"data/samples/{sample}");

        var json = (await CommandResult.Of("inspect", path, "--format", "json")).Json;
        var words = ((string)json["use"]!).Replace(Inspection.Word(path), "FILE", StringComparison.Ordinal).Split(' ');

        Assert.Equal((kind, "supa-research"), ((string?)json["kind"], words[0]));
        (await CommandResult.Of([.. words[1..].Select(word => word == "FILE" ? path : word)])).Succeeded();
    }

    [Fact]
    public async Task A_file_of_no_kind_or_a_faulty_one_is_refused()
    {
        var unknown = await CommandResult.Of("inspect", scratch.Write("a.csv", "colour,size\nred,3\n"));
        var faulty = await CommandResult.Of("inspect", scratch.Write("b.csv", Yields + "2025-01-06,4,4\n"));

        unknown.AssertRefused("a.csv is laid out like none", "life table");
        faulty.AssertRefused("b.csv, row 5", "appears twice", "'yields by term'");
        (await CommandResult.Of("inspect", scratch.PathOf("absent.csv"))).AssertRefused("does not exist");
    }

    [Fact]
    public void The_sheet_that_is_named_decides_the_kind()
    {
        object?[][] yields =
        [
            ["Date", "1Y", "2Y"],
            ["2025-03-26", 4.0, 4.1],
        ];
        object?[][] table =
        [
            ["Age", "qx"],
            [109.0, 0.5],
            [110.0, 1.0],
        ];
        var path = scratch.PathOf("both.xlsx");
        File.WriteAllBytes(path, Workbooks.Xlsx(yields, table));

        Assert.Contains("life table", Inspector.Inspect(path).OtherKinds);
        Assert.Equal("life table", Inspector.Inspect(path + "#Sheet2").Kind);
    }

    [Theory]
    [MemberData(nameof(LayoutNames))]
    public void Each_layout_is_taken_for_its_own_kind(string name)
    {
        var (kind, clean, read) = Layouts.All[name];
        var path = scratch.Write("file", clean);

        Assert.Equal(kind, Inspector.Inspect(name == "series stacked" ? path + "#AU" : path).Kind);
        Assert.NotEmpty(read(path));
    }

    [Theory]
    [MemberData(nameof(CataloguedFiles))]
    public void Each_published_file_is_taken_for_its_own_kind_with_no_false_doubt(string file)
    {
        var inspected = Inspector.Inspect(Outside.DataFile(file));

        Assert.Equal(KindOf(file), inspected.Kind);

        // Which of several tables was described is said among the doubts.
        Assert.All(inspected.Contents.Source.Doubts, doubt => Assert.Contains("The first is described here", doubt));
    }

    private static string KindOf(string file) =>
        file switch
        {
            _ when file.EndsWith(".Deaths_1x1.txt", StringComparison.Ordinal) => "deaths by age and year",
            _ when file.EndsWith(".Exposures_1x1.txt", StringComparison.Ordinal) => "exposures by age and year",
            "AUS.Mx_1x1.txt" => "death rates by age and year",
            "AUS.fltper_1x1.txt" or "3302055001DO001_20212023.xlsx" => "life table",
            _ when file.Contains("life", StringComparison.OrdinalIgnoreCase) => "life table",
            [.., '.', 'x', 'm', 'l'] => "XTbML table",
            "improvement-factors_2.xlsx" => "improvement scale",
            AofmWorkbook.File => "bond quotes",
            "jgbcme_all.csv" or "ecb_spot_yields.csv" or "f17hist.xlsx" or "daily-treasury-rates.csv" =>
                "yields by term",
            "JSTdatasetR6.xlsx" => "Macrohistory Database",
            "a02hist.xls" => "cash rate history",
            "eiopa_20221231_Param_no_VA.csv" => "EIOPA curve parameters",
            "eiopa_20221231_Curves_no_VA.csv" => "EIOPA spot rates",
            EconomicHistories.MarketFile => "market returns",
            _ => "published series",
        };
}

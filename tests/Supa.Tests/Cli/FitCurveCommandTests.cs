using Supa.Data;

namespace Supa.Tests;

public class FitCurveCommandTests
{
    private static readonly string Sample = Repository.PathOf("data/samples/bond-quotes.csv");

    [Fact]
    public async Task The_JSON_matches_the_reference_fit()
    {
        var json = (
            await CommandResult.Of(
                "fit",
                "curve",
                Outside.ReferenceFile("bond-quotes.csv"),
                "--date",
                "31/03/2014",
                "--format",
                "json"
            )
        ).Json;
        var curve = json["curve"]!.AsArray();
        Assert.Equal(0.01444154352436, (double)json["objective"]!, 1e-9);
        Assert.Equal(2.7261420, (double)json["yield_rmse_bp"]!, 1e-4);
        Assert.True((bool)json["converged"]!);
        Assert.Equal(Enumerable.Range(1, 60), curve.Select(point => (int)point!["term"]!));
        Assert.Equal(0.052407221, (double)curve[9]!["forward"]!, 1e-6);
        Assert.Equal(Math.Exp(-10 * (double)curve[9]!["zero"]!), (double)curve[9]!["discount"]!, 1e-14);
    }

    [Fact]
    public async Task The_CSV_states_its_compounding_and_a_spreadsheet_can_rebuild_it()
    {
        using var scratch = new Scratch();
        var result = await CommandResult.Of(
            "fit",
            "curve",
            Sample,
            "--format",
            "csv",
            "--index",
            "awe",
            "--state",
            "wa",
            "--forecast",
            "3%,0.02",
            "--long-term-rate",
            "5%",
            "--reversion-term",
            "40",
            "--long-term-inflation",
            "3.5%",
            "--save",
            scratch.PathOf("c.json")
        );
        var lines = result.Succeeded().Output.TrimEnd().Split('\n');
        Assert.Equal(
            "Term (years),Forward (annual effective),Spot (annual effective),Discount factor,"
                + "Inflation (AWE WA annual effective)",
            lines[0]
        );
        var rows = lines
            .Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)))
            .ToArray();
        var discount = 1.0;
        Assert.All(rows, row =>
        {
            Assert.Equal(discount /= 1 + row[1], row[3], 1e-12);
            Assert.Equal(Math.Pow(1 + row[2], -row[0]), row[3], 1e-12);
        });
        Assert.Equal([0.035, 0.025, 0.04], new[] { rows[0], rows[1], rows[40] }.Select(row => Math.Round(row[4], 10)));
        Assert.Equal(Math.Exp(0.05) - 1, rows[40][1], 1e-10);
        Assert.Equal(rows[^1][3], Calibrations.LoadCurve(scratch.PathOf("c.json")).Discount(60));
        Assert.Contains("synthetic", result.Messages, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Markets.Models), MemberType = typeof(Markets))]
    public async Task Every_model_runs(string model) =>
        Assert.Equal(
            model,
            (string?)
                (await CommandResult.Of("fit", "curve", Sample, "--model", model, "--format", "json")).Json["model"]
        );

    [Fact]
    public async Task A_fit_that_does_not_converge_fails()
    {
        var result = await CommandResult.Of(
            "fit",
            "curve",
            Sample,
            "--model",
            "smith-wilson",
            "--reversion-term",
            "29.5",
            "--long-term-rate",
            "1%"
        );
        Assert.Equal(1, result.ExitCode);
        Assert.Contains("did not converge", result.Messages, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--date 2025-05-03", "nearest date is 2025-04-30")]
    [InlineData("--date soon", "--date is 'soon'")]
    [InlineData("--reversion-term 20", "inside the data")]
    [InlineData("--long-term-rate 6", "0.05 for 5%")]
    [InlineData("--model svensson --long-term-rate 5%", "does not revert")]
    [InlineData("--forecast 3,2.5", "0.05 for 5%")]
    [InlineData("--theta 0,5", "one number")]
    [InlineData("--cpi-band 2%", "a floor and a cap")]
    [InlineData("--horizon 0", "--horizon")]
    [InlineData("--yields par", "no header row of terms")]
    public async Task Bad_options_are_refused(string options, string cause) =>
        (await CommandResult.Of(["fit", "curve", Sample, .. options.Split(' ')])).AssertRefused(cause);
}

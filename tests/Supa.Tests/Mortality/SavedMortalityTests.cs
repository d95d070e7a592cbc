using System.Text.Json.Nodes;
using Supa.Data;
using Supa.Finance;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Tests;

public sealed class SavedMortalityTests : IDisposable
{
    private static readonly string Sample = Repository.PathOf("data/samples/mortality.csv");

    private readonly Scratch scratch = new();

    public static TheoryData<string> Kinds =>
        [
            "lee-carter",
            "life table",
            "table",
            "improved",
            "stressed",
            "bootstrap overlay",
            "lognormal overlay",
            "refits",
            .. MortalityModel.Presets.Select(model => model.Name),
        ];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_kind_of_mortality_is_saved_whole_and_drives_a_projection(string kind)
    {
        var central = Calibrations.LongevityForecast;
        double WithGap(int age, int year) =>
            (age, year) == (105, 2010) ? double.NaN : central.DeathProbability(age, year);
        var options = new ForecastOptions { JumpOff = JumpOff.Observed, DriftUncertainty = true };
        IMortalityForecast mortality = kind switch
        {
            "lee-carter" => central,
            "life table" => central.PeriodTable(2020),
            "table" => new MortalityTable(new("Own", Ages.From(50, 105), Years.From(2010, 2030), WithGap)),
            "improved" => central
                .PeriodTable(2009)
                .Improved(ImprovementScale.ByAge("Flat", Ages.From(0, 110), _ => 0.01), 2009),
            "stressed" => central.Forecast(driftUncertainty: true).ApraStress(),
            "bootstrap overlay" => central.Overlay(
                Calibrations.LongevityShocks.Bootstrap(5, recentred: true),
                2010,
                ShockStructure.ByAge
            ),
            "lognormal overlay" => central.Overlay(Calibrations.LongevityShocks.Lognormal(), 2010),
            "refits" => ParameterBootstrap.Run(MortalityModel.M1.Fit(Surfaces.Sample), 3).Forecast(),
            _ => MortalityModel.Named(kind).Clipped().Fit(Surfaces.Sample).Forecast(options),
        };
        var whole = mortality.WithYoungerAges(Calibrations.LeeCarter(Sex.Female));
        whole.Save(scratch.PathOf("saved.json"));
        var loaded = Calibrations.LoadMortality(scratch.PathOf("saved.json"));
        Assert.Equal(whole.Name, loaded.Name);
        Assert.Equal(whole.Warnings, loaded.Warnings);

        var ages = Projection.Run(Member.Graduate, Calibrations.Supa, loaded, 500).AgeAtDeath;
        Assert.Equal(Projection.Run(Member.Graduate, Calibrations.Supa, whole, 500).AgeAtDeath.Values, ages.Values);
        Assert.Equal(whole.CurtateExpectancy(25, 2014), loaded.CurtateExpectancy(25, 2014));
        var annuity = new CohortAnnuity(25, 2014, InterestRate.Zero).Simulate(loaded, 500);
        Expect.WithinError(25 + annuity.Expectancy.Mean.Value, ages.Mean);
    }

    [Fact]
    public void Other_and_damaged_files_are_refused()
    {
        Expect.Refusal(
            () => Calibrations.LoadMortality(Repository.PathOf("data/calibrations/supa.json")),
            "supa.json",
            "'lee-carter'"
        );
        var text = MortalityFiles.Write(MortalityModel.M3.Fit(Surfaces.Small).Forecast());
        var path = scratch.Write("short.json", text.Replace("60-74", "60-75", StringComparison.Ordinal));
        Expect.Refusal(() => Calibrations.LoadMortality(path), "short.json", "one parameter for each");
    }

    [Theory]
    [InlineData("parameters/age_level", "[1, 2]", "one parameter for each")]
    [InlineData("parameters/years", "\"1980-2000\"", "one parameter for each")]
    [InlineData("parameters/cohort_term", "null", "one parameter for each")]
    [InlineData("parameters/cohort_term/first_year", "1907", "one parameter for each")]
    [InlineData("cohorts/order/lags", "2", "one parameter for each")]
    [InlineData("cohorts/order/differences", "3", "one parameter for each")]
    [InlineData("jump_off_shifts", "[0]", "one parameter for each")]
    [InlineData("walk/drift", "[0, 0]", "one parameter for each")]
    [InlineData("walk/changes", "0", "covariance for each pair")]
    [InlineData("walk/covariance", "[[1, 1]]", "covariance for each pair")]
    [InlineData("walk/covariance", "[[-1]]", "no changes could have")]
    [InlineData("walk/covariance", "[null]", "null")]
    [InlineData("walk/drift", "[null]", "null")]
    [InlineData("warnings", "[null]", "null")]
    public void A_forecast_with_one_damaged_entry_is_refused(string entry, string value, string cause)
    {
        var saved = JsonNode.Parse(MortalityFiles.Write(MortalityModel.M3.Fit(Surfaces.Small).Forecast()))!;
        var keys = entry.Split('/');
        var parent = keys[..^1].Aggregate(saved["model"]!, (node, key) => node[key]!);
        parent[keys[^1]] = JsonNode.Parse(value);

        Expect.Refusal(
            () => Calibrations.LoadMortality(scratch.Write("bad.json", saved.ToJsonString())),
            "bad.json",
            cause
        );
    }

    [Fact]
    public async Task The_command_matches_the_reference()
    {
        var row = Outside.ReferenceRows("mortality-fits.csv", "id").Single(row => row.Text("id") == "M7_logitq_clip4");
        string[] files =
        [
            "--deaths",
            Outside.DataFile("AUS.Deaths_1x1.txt"),
            "--exposures",
            Outside.DataFile("AUS.Exposures_1x1.txt"),
        ];
        var options = "--sex female --ages 55-89 --years 1954-2008 --model m7 --clip 4 --format json".Split(' ');

        var json = (await CommandResult.Of(["fit", "mortality", .. files, .. options])).Json;

        Assert.Equal(row.Number("loglik"), (double)json["log_likelihood"]!, 0.01);
        Assert.Equal(row.Number("deviance"), (double)json["deviance"]!, 0.01);
        Assert.Equal(row.Number("npar"), (double)json["parameter_count"]!, 0.01);
        Assert.Equal(row.Number("bic"), (double)json["bic"]!, 0.01);
        Assert.True((bool)json["converged"]!);
    }

    [Fact]
    public async Task What_the_command_saves_runs_in_a_scenario_file()
    {
        var fit = await Fit(
            "--model",
            "m6",
            "--clip",
            "4",
            "--bootstrap",
            "5",
            "--save",
            scratch.PathOf("m6.json"),
            "--fill-younger",
            "--drift-uncertainty"
        );
        Assert.Contains("5 of 5 refits converged", fit.Succeeded().Output, StringComparison.Ordinal);
        var projection = await CommandResult.Of(
            "project",
            scratch.Write("scenario.toml", "[mortality]\ncalibration = \"m6.json\"\n"),
            "--paths",
            "200"
        );
        Assert.Contains("5 bootstrap refits", projection.Succeeded().Output, StringComparison.Ordinal);
        Assert.Contains("synthetic", projection.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_command_reports_non_convergence_and_refuses_bad_options()
    {
        var stopped = await Fit("--iterations", "1", "--format", "json");
        Assert.False((bool)stopped.Json["converged"]!);
        Assert.Contains("did not converge", stopped.Messages, StringComparison.Ordinal);
        (await Fit("--ages", "50-89")).AssertRefused("55-89", "50-89");
        (await Fit("--model", "m9")).AssertRefused("m9");
        (await Fit("--model", "m3", "--starts", "3")).AssertRefused("--starts");
        (await Fit("--fill-younger")).AssertRefused("--save");
        (await Fit("--link", "probit")).AssertRefused("probit");
        (await Fit("--link", "7")).AssertRefused("7");
    }

    private static Task<CommandResult> Fit(params string[] options) =>
        CommandResult.Of(["fit", "mortality", "--deaths", Sample, "--sex", "female", .. options]);
}

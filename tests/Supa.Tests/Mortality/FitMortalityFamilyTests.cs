using Supa.Data;
using Supa.Mortality;

namespace Supa.Tests;

/// <summary>Each kind of <c>fit mortality --model</c>, and each of its flags, gives what the library does.</summary>
public sealed class FitMortalityFamilyTests : IDisposable
{
    private const string Small = "--ages 60-74 --years 1980-1999";

    private readonly Scratch scratch = new();

    private string SavedFile => scratch.PathOf("saved.json");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("gompertz", "B c")]
    [InlineData("Makeham", "A B c")]
    [InlineData("kannisto", "a b")]
    public async Task A_law_gives_each_parameter_with_its_standard_error(string model, string names)
    {
        var law = new[] { LawModel.Gompertz, LawModel.Makeham, LawModel.Kannisto }.Single(one =>
            one.Name.Equals(model, StringComparison.OrdinalIgnoreCase)
        );
        var expected = law.Fit(Surfaces.Sample.Slice(Surfaces.PaperAges, Years.From(2008, 2008)));

        var parameters = (await Run($"--model {model} --years 2007-2008 --exclude-years 2007")).Json[
            "parameters"
        ]!.AsObject();

        Assert.Equal(names.Split(' '), parameters.Select(parameter => parameter.Key));
        Assert.All(parameters, one =>
            Assert.Equal(
                expected.Parameters[one.Key],
                new((double)one.Value!["value"]!, (double)one.Value["standard_error"]!)
            )
        );
    }

    [Fact]
    public async Task One_year_stands_for_a_range_of_one() =>
        Assert.Equal("2008-2008", (string?)(await Run("--model gompertz --years 2008")).Json["years"]);

    [Fact]
    public async Task A_negative_Makeham_constant_is_a_warning()
    {
        string[] files =
        [
            "--deaths",
            Outside.DataFile("AUS.Deaths_1x1.txt"),
            "--exposures",
            Outside.DataFile("AUS.Exposures_1x1.txt"),
        ];

        var result = await Run("--model makeham --ages 80-99 --years 2019-2019 --sex female", files);

        Assert.Equal(-0.00886807705, (double)result.Json["parameters"]!["A"]!["value"]!, 1e-8);
        Assert.Matches("^warning: .*negative constant.* below age 68.9", result.Messages);
    }

    [Fact]
    public async Task A_law_is_saved_as_a_table_or_a_closure()
    {
        const string law = "--model kannisto --ages 75-89 --years 2008-2008";
        var table = (LifeTable)await Saved(law);
        var closed = (LifeTable)await Saved($"{law} --close-from 85");

        Assert.Equal(Ages.From(75, 130), table.Ages);
        Assert.Equal(Ages.From(55, 110), closed.Ages);
        Assert.Equal(Surfaces.Sample.DeathProbabilities()[84, 2008], closed.DeathProbability(84));
        Assert.Equal(table.DeathProbability(85), closed.DeathProbability(85), 1e-4);
    }

    [Fact]
    public async Task Time_series_flags_are_shown_and_saved()
    {
        var options = new ForecastOptions
        {
            Periods = ArimaOrder.ByAicc(),
            LookBack = 15,
            Cohorts = new ArimaOrder(0, 1, 1),
            CohortLookBack = 25,
        };
        var expected = MortalityModel.M3.Fit(Surfaces.Small).Forecast(options);
        const string flags =
            $"{Small} --model m3 --period-arima auto --look-back 15 --cohort-arima 0,1,1 --cohort-look-back 25";

        var shown = (await Run(flags)).Json["forecast"]!;

        Assert.Equal(14, (int)shown["walk"]!["processes"]![0]!["observations"]!);
        Assert.Equal(expected.LogRates(60, 2030, 9), (await Saved(flags)).LogRates(60, 2030, 9));
    }

    [Fact]
    public async Task An_offset_initial_exposures_and_the_constraint_reach_the_fit()
    {
        var population = Calibrations.LeeCarter(Sex.Female);
        population.Save(scratch.PathOf("population.json"));
        var expected = (MortalityModel.M5 with { Offset = population }).Fit(
            MortalitySurface.FromInitialExposures(Surfaces.Small)
        );

        var book = await Saved($"{Small} --model m5 --initial-exposures --offset @population.json");
        var constrained = await Run($"{Small} --model m2 --hunt-villegas --starts 1 --iterations 2");

        Assert.Equal(expected.Forecast().DeathProbability(70, 2020), book.DeathProbability(70, 2020));
        Assert.Contains("imposed", (string)constrained.Json["restrictions"]!, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("li-lee")]
    [InlineData("product-ratio")]
    public async Task A_coherent_model_fits_both_sexes_and_saves_one(string name)
    {
        static IEnumerable<string> Lines(MortalitySurface surface, string sex) =>
            from year in surface.Years
            from age in surface.Ages
            select Invariant($"{year},{age},{sex},{surface.Deaths(age, year)},{surface.Exposure(age, year)}");
        var file = scratch.Write(
            "both.csv",
            string.Join(
                '\n',
                ["Year,Age,Sex,Deaths,Exposure", .. Lines(Surfaces.Small, "female"), .. Lines(Surfaces.Heavier, "male")]
            )
        );
        var model = (name == "li-lee" ? CoherentModel.LiLee : CoherentModel.ProductRatio) with { OwnOrder = new(2, 0) };
        var expected = model.Fit(Surfaces.Small, Surfaces.Heavier).Forecast(new() { Periods = new(1, 1) })[1];

        (
            await Run(
                $"--model {name} --sex male --own-arima 2,0,0 --period-arima 1,1,0 --save @saved.json",
                "--deaths",
                file
            )
        ).Succeeded();

        Assert.Equal(expected.LogRates(65, 2030, 9), Calibrations.LoadMortality(SavedFile).LogRates(65, 2030, 9));
    }

    [Fact]
    public async Task A_life_table_is_full_or_abridged()
    {
        var surface = Surfaces.AustralianFemales.InBands(AgeBands.Abridged(85));
        string[] files =
        [
            "--deaths",
            Outside.DataFile("AUS.Deaths_1x1.txt"),
            "--exposures",
            Outside.DataFile("AUS.Exposures_1x1.txt"),
        ];

        var full = (await Run("--model life-table --years 2008-2008")).Json;
        var abridged = (
            await Run("--model life-table --years 2019-2019 --abridged --open-age 85 --sex female", files)
        ).Json;

        Assert.Equal(35, full["rows"]!.AsArray().Count);
        Assert.Equal(
            LifeTableColumns.Of(surface, 2019, Sex.Female).At(0).Expectancy.Value,
            (double)abridged["rows"]![0]!["expectancy"]!["value"]!
        );
    }

    [Fact]
    public async Task All_the_models_are_back_tested_and_their_combination_saved()
    {
        const string flags = "--ages 70-77 --years 1990-2008 --model all --window 12 --horizon 3 --step 4 --expanding";

        var json = (await Run($"{flags} --weighting equal --paths 100 --seed 3 --save @saved.json")).Json;

        var weights = json["methods"]!.AsArray().Select(method => (double)method!["weight"]!).ToArray();
        Assert.Equal("1990-2001 1990-2005", string.Join(' ', json["windows"]!.AsArray()));
        Assert.Equal((100, 3, 11), ((int)json["paths"]!, (int)json["seed"]!, weights.Length));
        Assert.Single(weights.Where(weight => weight > 0).Distinct());
        Assert.InRange(((CombinedMortality)Calibrations.LoadMortality(SavedFile)).Members.Count, 8, 11);
    }

    [Theory]
    [InlineData("--model weibull", "gompertz")]
    [InlineData("--model gompertz --clip 3", "--clip has no effect on --model gompertz")]
    [InlineData("--model m1 --window 20", "--window has no effect")]
    [InlineData("--model m1 --cohort-arima auto", "no cohort effects")]
    [InlineData("--model m4 --look-back 9", "no period index")]
    [InlineData("--model m3 --hunt-villegas", "is not M2")]
    [InlineData("--period-arima 1,1", "p,d,q")]
    [InlineData("--model life-table", "--years 2008-2008")]
    [InlineData("--model gompertz --close-from 80", "without --save")]
    public async Task A_flag_that_cannot_apply_is_refused(string flags, string phrase) =>
        (await Run(flags)).AssertRefused(phrase);

    // A word that begins with @ names a file in the scratch folder.
    private Task<CommandResult> Run(string flags, params string[] data)
    {
        string[] sample = ["--deaths", Repository.PathOf("data/samples/mortality.csv"), "--sex", "female"];
        var words = flags.Split(' ').Select(word => word[0] == '@' ? scratch.PathOf(word[1..]) : word);
        return CommandResult.Of(["fit", "mortality", .. data.Length > 0 ? data : sample, .. words, "--format", "json"]);
    }

    private async Task<IMortalityForecast> Saved(string flags)
    {
        (await Run($"{flags} --save @saved.json")).Succeeded();
        return Calibrations.LoadMortality(SavedFile);
    }
}

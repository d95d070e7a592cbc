using CsCheck;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Supa.Mortality;

namespace Supa.Tests;

public sealed class LifeTableColumnsTests
{
    private static readonly AgeBands Abridged = AgeBands.Abridged(openAge: 85);

    // The file rounds m to five decimals, which moves l by up to half a life at each age. The years span the infant
    // rule's parts.
    [Theory]
    [InlineData(1921)]
    [InlineData(1955)]
    [InlineData(2016)]
    public void The_Human_Mortality_Database_s_columns_follow_from_its_rates(int year)
    {
        var published = File.ReadLines(Outside.DataFile("AUS.fltper_1x1.txt"))
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(words => words.FirstOrDefault() == Invariant($"{year}"))
            .Select(words => Array.ConvertAll(words[2..], word => double.Parse(word, CultureInfo.InvariantCulture)))
            .ToArray();

        var table = LifeTableColumns.FromRates(
            "Australia",
            AgeBands.Full(110),
            published.Select(row => row[0]),
            Sex.Female
        );

        double[] tolerances = [1e-12, 1.1e-5, 0.0051, 10, 2, 10, 300, 0.009];
        Assert.All(table.Rows.Zip(published), pair =>
            Assert.All(Figures(pair.First).Index(), figure =>
                Assert.Equal(pair.Second[figure.Index], figure.Item, tolerances[figure.Index])
            )
        );
    }

    [Fact]
    public void Each_of_m_q_l_and_d_gives_the_same_table()
    {
        var draws = Gen.Select(
            Gen.Double[0.0001, 0.15].Array[Abridged.Count],
            Gen.Enum<Sex>(),
            Gen.Enum<DeathTiming>()
        );
        foreach (var (rates, sex, timing) in draws.Cases(20))
        {
            var table = LifeTableColumns.FromRates("From m", Abridged, rates, sex, timing);
            var open = 1 / rates[^1];
            LifeTableColumns[] others =
            [
                LifeTableColumns.FromProbabilities(
                    "From q",
                    Abridged,
                    table.Rows.Select(row => row.DeathProbability),
                    sex,
                    timing,
                    open
                ),
                LifeTableColumns.FromSurvivors(
                    "From l",
                    Abridged,
                    table.Rows.Select(row => row.Survivors / 7),
                    sex,
                    timing,
                    open
                ),
                LifeTableColumns.FromDeaths(
                    "From d",
                    Abridged,
                    table.Rows.Select(row => row.Deaths),
                    sex,
                    timing,
                    open
                ),
            ];

            Assert.Equal(table.Rows.Sum(row => row.YearsLived), table.Rows[0].YearsRemaining, 1e-6);
            Assert.Equal(rates, table.Rows.Select(row => row.Rate), (a, b) => Math.Abs(a - b) < 1e-9);
            Assert.All(others, other =>
                Assert.Equal(table.Rows.SelectMany(Figures), other.Rows.SelectMany(Figures), (a, b) =>
                    Math.Abs(a - b) < 1e-7 * a
                )
            );
        }
    }

    [Theory]
    [InlineData(Sex.Male, 0.01, 0.1293355, 1.62284)]
    [InlineData(Sex.Male, 0.05, 0.1913305, 1.5102)]
    [InlineData(Sex.Male, 0.12, 0.29915, 1.352)]
    [InlineData(Sex.Female, 0.01, 0.1284773, 1.50682)]
    [InlineData(Sex.Total, 0.12, 0.30663, 1.3565)]
    public void The_youngest_ages_follow_their_published_rules(
        Sex sex,
        double infantRate,
        double infants,
        double children
    )
    {
        var table = LifeTableColumns.FromRates("Young", AgeBands.Abridged(5), [infantRate, 0.001, 0.02], sex);

        Assert.Equal(infants, table.At(0).YearsLivedByDying, 1e-9);
        Assert.Equal(children, table.At(1).YearsLivedByDying, 1e-9);
    }

    [Fact]
    public void Abridging_keeps_the_lives_and_a_life_table_comes_back_whole()
    {
        var lives = MortalityLaw.StandardUltimate.ToLifeTable(Ages.From(20, 120));
        var full = LifeTableColumns.Of(lives);

        var abridged = full.Abridged(AgeBands.Abridged(openAge: 100, firstAge: 20));

        var row = abridged.At(65);
        Assert.Equal(lives.CompleteExpectancy(65), row.Expectancy.Value, 1e-10);
        Assert.Equal(1 - lives.Survival(65, 5), row.DeathProbability, 1e-12);
        Assert.Equal((5 * (row.Survivors - row.Deaths)) + (row.YearsLivedByDying * row.Deaths), row.YearsLived, 1e-6);
        Assert.Equal(lives.CompleteExpectancy(100), 1 / abridged.At(100).Rate, 1e-10);
        Assert.Equal(lives.Survival(20, 70), full.ToLifeTable().Survival(20, 70), 1e-12);
        Assert.Equal(lives.Survival(20, 70), abridged.ToLifeTable().Survival(20, 70), 1e-12);
        Assert.Equal(lives.CompleteExpectancy(100), abridged.ToLifeTable().CompleteExpectancy(100), 1e-4);
    }

    [Fact]
    public void The_standard_error_of_an_expectancy_is_its_spread_over_Poisson_deaths()
    {
        var random = new Random(1);
        var bands = AgeBands.Abridged(openAge: 85, firstAge: 60);
        LifeTableColumns Table(Func<double, double> observe)
        {
            double Deaths(int age, int year) => observe(20 * Math.Exp(0.1 * (age - 60)));
            return LifeTableColumns.Of(
                new MortalitySurface("Town", bands, Years.From(2000, 2000), Deaths, (_, _) => 2000, []),
                2000
            );
        }

        var expected = Table(mean => mean);
        double[] draws =
        [
            .. Enumerable
                .Range(0, 1500)
                .Select(_ => Table(mean => Poisson.Sample(random, mean)).At(60).Expectancy.Value),
        ];
        var (lower, upper) = expected.ExpectancyInterval(60, level: 0.9);

        Assert.Equal(1, expected.At(60).Expectancy.StandardError / draws.StandardDeviation(), 0.07);
        Assert.Equal(0.9, draws.Average(draw => draw > lower && draw < upper ? 1 : 0), 0.03);
    }

    [Fact]
    public void A_simulated_period_expectancy_is_that_of_the_path_s_own_table()
    {
        var forecast = MortalityModel.M3.Fit(Surfaces.Small).Forecast(new() { DriftUncertainty = true });
        var years = Years.From(2000, 2004);
        var path = new MortalityTable(forecast.SimulateSurfaces(forecast.CoveredAges, years, paths: 3)[2]);

        var fan = forecast.SimulateExpectancy(age: 65, years, paths: 3);

        Assert.All(years, year =>
            Assert.Equal(path.PeriodTable(year).CompleteExpectancy(65), fan.At(year).Values[2], 1e-10)
        );
        Expect.Refusal(() => forecast.SimulateExpectancy(age: 59, years), "60 to 110");
    }

    [Fact]
    public void A_table_that_stops_short_says_so_and_impossible_figures_are_refused()
    {
        var closed = new AgeBands([60, 61, 62], lastAge: 62);
        var open = AgeBands.Full(62, firstAge: 60);

        Assert.Contains(
            "leave out",
            Assert.Single(LifeTableColumns.FromRates("T", closed, [0.1, 0, 0.2]).Warnings),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "outlives age 61",
            Assert.Single(LifeTableColumns.FromSurvivors("T", closed, [9, 4, 0]).Warnings),
            StringComparison.Ordinal
        );
        Expect.Refusal(() => LifeTableColumns.FromRates("T", open, [0.1, 0.2]), "2 figures for 3");
        Expect.Refusal(() => LifeTableColumns.FromRates("T", open, [0.1, 2.5, 1]), "age 61", "no survivors");
        Expect.Refusal(() => LifeTableColumns.FromRates("T", open, [0.1, 0.2, 0]), "62+", "for ever");
        Expect.Refusal(() => LifeTableColumns.FromRates("T", open, [0.1, double.NaN, 1]), "age 61");
        Expect.Refusal(() => LifeTableColumns.FromSurvivors("T", open, [9, 4, 1]), "openExpectancy");
        Expect.Refusal(() => LifeTableColumns.FromSurvivors("T", closed, [9, 10, 1]), "only fall");
        Expect.Refusal(() => LifeTableColumns.FromRates("T", open, [0.1, 0.2, 1]).ExpectancyInterval(60), "no counts");
    }

    private static double[] Figures(LifeTableRow row) =>
        [
            row.Rate,
            row.DeathProbability,
            row.YearsLivedByDying,
            row.Survivors,
            row.Deaths,
            row.YearsLived,
            row.YearsRemaining,
            row.Expectancy.Value,
        ];
}

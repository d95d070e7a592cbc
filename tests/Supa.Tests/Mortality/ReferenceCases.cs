using System.Text.RegularExpressions;
using Supa.Data;
using Supa.Finance;
using Supa.Mortality;

namespace Supa.Tests;

/// <summary>The kit's figures for each case of mortality-more.csv, under that file's names for them.</summary>
internal static partial class ReferenceCases
{
    private static readonly Ages LiLeeAges = Ages.From(0, 95);
    private static readonly Years LiLeeYears = Years.From(1950, 2019);
    private static readonly (int Age, int Year)[] LiLeeCells = [(65, 2050), (85, 2050), (65, 2100), (85, 2100)];

    public static IReadOnlyList<DataRow> Rows =>
        field ??= Outside.ReferenceRows("mortality-more.csv", "topic", "case", "quantity", "value");

    public static Dictionary<string, double> Bands(string name)
    {
        var sex = SexIn(name);
        var bands =
            sex == Sex.Female ? new([.. Enumerable.Range(10, 10).Select(n => 5 * n)], 99) : AgeBands.Abridged(100);
        var surface = Australia(sex, Ages.From(0, 110), Years.From(1970, 2019)).InBands(bands);
        var fit = MortalityModel.M1.Fit(surface);
        var forecast = Has(name, "SVD") ? LeeCarter.Fit(surface).Forecast() : fit.Forecast();
        var term = forecast.Parameters.PeriodTerms[0];
        var ours = new Dictionary<string, double>
        {
            ["deviance"] = fit.Deviance,
            ["log-likelihood"] = fit.LogLikelihood,
            ["parameters"] = fit.ParameterCount,
            ["k(1970)"] = term.At(1970),
            ["k(2019)"] = term.At(2019),
            ["drift"] = forecast.Walk.Drift[0],
            ["volatility"] = forecast.Walk.Volatility(0),
        };
        foreach (var row in LifeTableColumns.Of(forecast, 2050, timing: DeathTiming.ConstantForce).Rows)
        {
            var label = bands.LabelAt(row.Age);
            ours[$"a({label})"] = forecast.Parameters.AgeLevel[row.Age - bands.Ages.First];
            ours[$"b({label})"] = term.AgeResponse[row.Age - bands.Ages.First];
            ours[$"m({label}) in 2050"] = row.Rate;
            ours[Invariant($"period e({row.Age}) in 2050")] = row.Expectancy.Value;
        }

        return ours;
    }

    public static Dictionary<string, double> Law(string name)
    {
        var parts = name.Split("; ");
        var fit = LawIn(name).Fit(Australia(SexIn(name), Ages.Parse(parts[2]), Years.Parse($"{parts[3]}-{parts[3]}")));
        Assert.True(fit.Converged);
        return new(fit.Parameters.ToDictionary(parameter => parameter.Key, parameter => parameter.Value.Value))
        {
            ["log-likelihood"] = fit.LogLikelihood,
            ["deviance"] = fit.Deviance,
            ["mu(100.5)"] = fit.Law.Force(100.5),
            ["mu(109.5)"] = fit.Law.Force(109.5),
            ["published m(100)"] = fit.Law.Force(100.5),
            ["published m(109)"] = fit.Law.Force(109.5),
        };
    }

    public static Dictionary<string, double> Closure(string name)
    {
        var surface = Australia(SexIn(name), Ages.From(0, 99), Years.From(2019, 2019));
        var fit = LawIn(name).Fit(surface.Slice(Ages.From(80, 99), surface.Years));
        var table = surface.PeriodTable(2019).ClosedBy(fit, fromAge: 90, lastAge: Has(name, "q(120)") ? 120 : 110);
        return new()
        {
            ["curtate e(65)"] = table.CurtateExpectancy(65),
            ["curtate e(100)"] = table.CurtateExpectancy(100),
            ["annuity-due at 65 at 4%"] = 1 + table.AnnuityValue(65, 2019, InterestRate.Effective(0.04)),
            ["q(105)"] = table.DeathProbability(105),
        };
    }

    public static Dictionary<string, double> LiLee(string name)
    {
        MortalitySurface[] both =
        [
            Australia(Sex.Female, LiLeeAges, LiLeeYears),
            Australia(Sex.Male, LiLeeAges, LiLeeYears),
        ];
        var estimator = Has(name, "least squares") ? CohortEstimator.LeastSquares : CohortEstimator.MaximumLikelihood;
        var fit = (CoherentModel.LiLee with { OwnEstimator = estimator }).Fit(both);
        var forecasts = Has(name, "separate") ? [.. both.Select(one => LeeCarter.Fit(one).Forecast())] : fit.Forecast();

        var sex = (int)SexIn(name);
        var population = fit.Populations[sex];
        var common = population.Parameters.PeriodTerms[0];
        var own = population.Parameters.PeriodTerms[1];
        var walk = fit.Forecast()[sex].Walk;
        var process = walk.Processes![1 + sex];
        var ours = new Dictionary<string, double>
        {
            ["K(1950)"] = common.At(1950),
            ["K(2019)"] = common.At(2019),
            ["drift"] = walk.Drift[0],
            ["volatility"] = walk.Volatility(0),
            ["k(2019)"] = own.At(2019),
            ["share explained by the common factor"] = population.CommonShare,
            ["share explained by both factors"] = population.Share,
            ["fitted m(65) in 2019"] = forecasts[sex].Rate(65, 2019),
            ["ar1"] = process.Autoregressive[0].Value,
            ["mean"] = process.Mean.Value,
            ["variance"] = process.Volatility * process.Volatility,
        };
        foreach (var age in LiLeeAges)
        {
            ours[Invariant($"a({age})")] = population.Parameters.AgeLevel[age];
            ours[Invariant($"B({age})")] = common.AgeResponse[age];
            ours[Invariant($"b({age})")] = own.AgeResponse[age];
        }

        foreach (var (age, year) in LiLeeCells)
        {
            ours[Invariant($"m({age}) in {year}")] = forecasts[sex].Rate(age, year);
            ours[Invariant($"ratio of m({age}) in {year}")] =
                forecasts[1].Rate(age, year) / forecasts[0].Rate(age, year);
        }

        return ours;
    }

    /// <summary>The rows of an index, by year.</summary>
    public static DataRow[] Input(string index) =>
        [.. Rows.Where(row => row.Text("topic") == "ARIMA input" && Has(row.Text("case"), index))];

    public static Dictionary<string, double> Arima(string name)
    {
        var input = Input(name.Split(';')[0]);
        int[] pdq = [.. Digit().Matches(name).Select(digit => digit.Value[0] - '0')];

        // This one case is at the lower of two peaks, to which a single start leads. ArimaTests has the higher.
        var order = new ArimaOrder(pdq[0], pdq[1], pdq[2]) { SingleStart = name == "period index; p=1 d=1 q=2" };
        var process = ArimaProcess.Fit(input.Select(row => row.Number("value")), order);
        var ours = new Dictionary<string, double>
        {
            [pdq[1] == 0 ? "mean" : "drift"] = process.Mean.Value,
            ["variance"] = process.Volatility * process.Volatility,
            ["log-likelihood"] = process.LogLikelihood!.Value,
            ["AICc"] = process.Aicc!.Value,
        };
        Add(lag => Invariant($"ar{lag}"), process.Autoregressive.Select(coefficient => coefficient.Value));
        Add(lag => Invariant($"ma{lag}"), process.MovingAverage.Select(coefficient => coefficient.Value));

        var last = input[^1].Number("quantity");
        var forecast = process.Forecast(30);
        Add(ahead => Invariant($"forecast for {last + ahead}"), forecast.Select(one => one.Value));
        Add(ahead => Invariant($"standard error for {last + ahead}"), forecast.Select(one => one.StandardError));
        return ours;

        void Add(Func<int, string> key, IEnumerable<double> values)
        {
            foreach (var (i, value) in values.Index())
            {
                ours[key(i + 1)] = value;
            }
        }
    }

    /// <summary>The series that the ARIMA cases are given, which are themselves fitted indexes.</summary>
    public static Dictionary<string, double> Index(string name)
    {
        var term = Has(name, "period")
            ? MortalityModel
                .M1.Fit(Australia(Sex.Male, Surfaces.PaperAges, Years.From(1961, 2019)))
                .Parameters.PeriodTerms[0]
            : MortalityModel.M6.Clipped().Fit(Surfaces.Paper).Parameters.CohortTerm!;
        return Years.From(term.FirstYear, term.LastYear).ToDictionary(year => Invariant($"{year}"), term.At);
    }

    private static MortalitySurface Australia(Sex sex, Ages ages, Years years) =>
        (sex == Sex.Female ? Surfaces.AustralianFemales : Surfaces.AustralianMales).Slice(ages, years);

    private static bool Has(string name, string words) => name.Contains(words, StringComparison.Ordinal);

    private static Sex SexIn(string name) => Has(name, "female") ? Sex.Female : Sex.Male;

    private static LawModel LawIn(string name) =>
        new[] { LawModel.Gompertz, LawModel.Makeham, LawModel.Kannisto }.Single(law => Has(name, law.Name));

    [GeneratedRegex(@"\d")]
    private static partial Regex Digit();
}

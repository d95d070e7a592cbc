using Supa.Data;
using Supa.Mortality;

namespace Supa.Benchmarks;

/// <summary>Time series, laws, coherent models, life tables and rolling back-tests, against base R and gnm.</summary>
internal sealed class MortalityForecasting
{
    private const int Target = 30;
    private const int Paths = 2048;
    private const int Horizon = 10;

    // R's arima stops within about this of a peak.
    private const double LikelihoodLimit = 1e-3;

    // Each side simulates its own paths.
    private const double MonteCarloLimit = 0.05;

    private readonly Session session;
    private readonly MortalitySurface surface;
    private readonly MortalitySurface other;
    private readonly IReadOnlyList<double> index;
    private readonly RollingOptions rolling;
    private readonly Dictionary<string, double[]> peer;

    private MortalityForecasting(Session session)
    {
        this.session = session;
        surface = MortalityFits.Surface(session);
        other = surface.IsSynthetic
            ? Reversed(surface)
            : MortalitySurfaces.Australia(session.Data, Sex.Male).Slice(surface.Ages, surface.Years);
        index = MortalityModel.M1.Fit(surface).Parameters.PeriodTerms[0].Index;
        rolling = new() { Window = session.IsSmoke ? 20 : 25, Horizon = Horizon };
        peer = Peer.R("forecasting.R", Csv(), session.Repeats, Paths, rolling.Window.Value, Horizon);
    }

    public static void Run(Session session)
    {
        var contest = new MortalityForecasting(session);
        contest.TimeSeries();
        contest.Laws();
        contest.Populations();
        contest.Surfaces();
    }

    // A second population for the synthetic sample: its departures from M1, run backwards through the years.
    private static MortalitySurface Reversed(MortalitySurface sample)
    {
        var fit = MortalityModel.M1.Fit(sample);
        double Departure(int age, int year) => sample.Rate(age, year) / fit.Rate(age, year);
        double Deaths(int age, int year) =>
            1.5
            * sample.Exposure(age, year)
            * fit.Rate(age, year)
            * Departure(age, sample.Years.First + sample.Years.Last - year);
        return new("Another population", sample.Ages, sample.Years, Deaths, sample.Exposure);
    }

    private static double RelativeGap(double[] kit, double[] theirs) =>
        Gaps.Relative([.. kit.Select(_ => 1.0)], [.. theirs.Zip(kit, (their, own) => their / own)]);

    private void TimeSeries()
    {
        // These likelihoods have several peaks, and the kit's must be no lower.
        var one = Race("arima", Invariant($"ARIMA(1,1,1), {index.Count} years"), "R arima", () =>
            ArimaProcess.Fit(index, new(1, 1, 1))
        );
        session.Agree(
            "ARIMA log-likelihood, short of R's by",
            peer["arima"][1] - one.LogLikelihood!.Value,
            LikelihoodLimit
        );

        // A higher peak that is on the unit circle rules out an order for which R may keep a lower one.
        var chosen = Race("search", "ARIMA by AICc, 16 orders", "R arima", () =>
            ArimaProcess.Fit(index, ArimaOrder.ByAicc())
        );
        session.Agree("Lowest AICc, over R's by", chosen.Aicc!.Value - peer["search"][1], LikelihoodLimit);
    }

    private void Laws()
    {
        var year = surface.Slice(surface.Ages, Years.From(surface.Years.Last, surface.Years.Last));
        foreach (var law in new[] { LawModel.Gompertz, LawModel.Makeham, LawModel.Kannisto })
        {
            var tool = law == LawModel.Gompertz ? "R glm" : "R optim";
            Match(law.Name.ToLowerInvariant(), Invariant($"{law.Name}, {year.Ages.Count} ages"), tool, () =>
                [law.Fit(year).Deviance]
            );
        }

        double[] Expectancy(int calendarYear)
        {
            var expectancy = LifeTableColumns.Of(surface, calendarYear).Rows[0].Expectancy;
            return [expectancy.Value, expectancy.StandardError];
        }

        Match("life_tables", Invariant($"{surface.Years.Count} life tables with errors"), "R vectors", () =>
            [.. surface.Years.SelectMany(Expectancy)]
        );
    }

    private void Populations()
    {
        double[] Shares(CoherentModel model) =>
            [.. model.Fit(surface, other).Populations.Select(population => population.Share)];
        Match("li_lee", "Li-Lee, two populations", "R svd", () => Shares(CoherentModel.LiLee));
        Match("product_ratio", "Product-ratio, two populations", "R svd", () => Shares(CoherentModel.ProductRatio));
    }

    private void Surfaces()
    {
        var against = MortalityModel.M1 with
        {
            PeriodTerms = [AgeResponse.Level],
            Offset = new MortalityTable(other.DeathProbabilities()),
        };
        Match("offset", "Age and period against an offset", "R gnm", () => [against.Fit(surface).Deviance]);

        var constrained = MortalityModel.M2HuntVillegas with { CohortTerm = AgeResponse.Level, Starts = 1 };
        Match("hunt_villegas", "Hunt and Villegas's constraint", "R gnm", () => [constrained.Fit(surface).Deviance]);

        double[] Scores()
        {
            var score = RollingBacktest.Run(surface, [ForecastMethod.Of(MortalityModel.M1)], rolling, Paths).Scores[0];
            return [score.RootMeanSquareError, score.IntervalScore];
        }

        Match("rolling", Invariant($"Rolling back-test of M1, {Paths:N0} paths"), "R gnm", Scores, MonteCarloLimit);
    }

    private T Race<T>(string key, string work, string tool, Func<T> run)
    {
        var (seconds, result) = session.Time(run);
        session.Race(work, tool, seconds, peer[key][0], Target);
        return result;
    }

    private void Match(string key, string work, string tool, Func<double[]> run, double limit = 1e-6) =>
        session.Agree($"{work}, relative gap", RelativeGap(Race(key, work, tool, run), peer[key][1..]), limit);

    private string Csv()
    {
        string Line(int year, int age)
        {
            double[] own = [age, year, surface.Deaths(age, year), surface.Exposure(age, year)];
            double[] more = [other.Deaths(age, year), other.Exposure(age, year), index[year - surface.Years.First]];
            return string.Join(',', own.Concat(more));
        }

        var lines = surface.Years.SelectMany(_ => surface.Ages, Line);
        return string.Join('\n', lines.Prepend("age,year,deaths,exposure,other_deaths,other_exposure,index"));
    }
}

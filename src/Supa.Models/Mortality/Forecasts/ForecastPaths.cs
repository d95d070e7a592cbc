using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>One cohort under a forecast. Given several forecasts of one model, as from a bootstrap, the paths take them in turn.</summary>
internal sealed class ForecastPaths : MortalityPaths
{
    private readonly MortalityForecast[] forecasts;
    private readonly MortalityParameters shape;
    private readonly int firstPath;
    private readonly RandomDraws random;
    private readonly PathValues draw;
    private readonly PathValues[] walks;
    private readonly PathValues[]? driftErrors;
    private readonly PathValues? cohortShock;
    private int age;
    private int year;
    private int walkedTo;

    public ForecastPaths(PathBlock block, MortalityForecast[] forecasts, int age, int year)
        : base(block)
    {
        forecasts[0].Check(age, year);
        (this.forecasts, shape, firstPath, this.age, this.year) = (forecasts, forecasts[0].Parameters, block.First, age, year);
        (random, draw, walkedTo) = (block.Random(Stream), block.NewValues(), shape.Years.Last);
        walks = [.. shape.PeriodTerms.Select(_ => block.NewValues())];
        if (forecasts[0].DriftUncertainty)
        {
            driftErrors = [.. shape.PeriodTerms.Select(_ => block.NewValues())];
            AddShocks(block.Random("mortality drift"), driftErrors, 1 / Math.Sqrt(forecasts[0].Walk.Changes));
        }

        if (year - age - shape.CohortTerm?.LastYear is > 0 and var cohortsAhead)
        {
            cohortShock = CohortShock(block, cohortsAhead);
        }
    }

    [MethodImpl(Simd.Hot)]
    public override void Advance()
    {
        for (; walkedTo < year; walkedTo++)
        {
            AddShocks(random, walks, 1);
            for (var term = 0; term < driftErrors?.Length; term++)
            {
                Simd.AddScaled(driftErrors[term], 1, walks[term]);
            }
        }

        if (age >= MortalityForecast.LastAge)
        {
            Hazard.Fill(double.PositiveInfinity);
            return;
        }

        if (forecasts is [var only])
        {
            Hazard.Fill(only.Predictor(age, year));
        }
        else
        {
            for (var path = 0; path < PathBlock.Size; path++)
            {
                Hazard[path] = On(path).Predictor(age, year);
            }
        }

        for (var term = 0; term < walks.Length; term++)
        {
            AddScaled(walks[term], (term, age), static (forecast, at) => forecast.Response(forecast.Parameters.PeriodTerms[at.term], at.age), Hazard);
        }

        if (cohortShock is { } shock)
        {
            AddScaled(shock, age, static (forecast, at) => forecast.Response(forecast.Parameters.CohortTerm!, at), Hazard);
        }

        Hazards.FromPredictor(Hazard, shape.Link);
        (age, year) = (age + 1, year + 1);
    }

    private MortalityForecast On(int path) => forecasts[(firstPath + path) % forecasts.Length];

    // Shocks are drawn in order of birth, so every cohort on a path sees the same ones.
    private PathValues CohortShock(PathBlock block, int cohortsAhead)
    {
        var (draws, total) = (block.Random("mortality cohort"), block.NewValues());
        for (var lag = cohortsAhead - 1; lag >= 0; lag--)
        {
            draws.NextNormal(draw);
            AddScaled(draw, lag, static (forecast, at) => forecast.CohortImpulse[at], total);
        }

        return total;
    }

    [MethodImpl(Simd.Hot)]
    private void AddShocks(RandomDraws draws, PathValues[] totals, double scale)
    {
        for (var source = 0; source < totals.Length; source++)
        {
            draws.NextNormal(draw);
            for (var term = source; term < totals.Length; term++)
            {
                AddScaled(draw, (term, source, scale), static (forecast, at) => at.scale * forecast.Shocks[at.term][at.source], totals[term]);
            }
        }
    }

    [MethodImpl(Simd.Hot)]
    private void AddScaled<T>(PathValues values, T at, Func<MortalityForecast, T, double> weight, PathValues total)
    {
        if (forecasts is [var only])
        {
            Simd.AddScaled(values, weight(only, at), total);
            return;
        }

        for (var path = 0; path < PathBlock.Size; path++)
        {
            total[path] = Math.FusedMultiplyAdd(values[path], weight(On(path), at), total[path]);
        }
    }
}

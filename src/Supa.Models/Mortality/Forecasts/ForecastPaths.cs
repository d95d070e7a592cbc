using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// One cohort under a forecast: its central predictor, plus each age response times that index's departure from its
/// trend. Given several forecasts of one model, as from a bootstrap, the paths take them in turn.
/// </summary>
internal sealed class ForecastPaths : MortalityPaths
{
    // The forecast that each path follows, and working memory for a number from each. Both have just one entry where
    // all paths follow the same forecast.
    private readonly MortalityForecast[] followed;
    private readonly double[] weights;

    private readonly Link link;
    private readonly RandomDraws random;
    private readonly PathValues draw;
    private readonly PathValues[] periodDepartures;
    private readonly PathValues[] driftErrors = [];
    private readonly PathValues? cohortDeparture;

    // Both are empty for a random walk, whose shocks add straight into its departures.
    private readonly ArimaDeparture[] processes = [];
    private readonly PathValues[] shocks = [];
    private int age;
    private int year;
    private int walkedTo;

    public ForecastPaths(PathBlock block, IReadOnlyList<MortalityForecast> forecasts, int age, int year)
        : base(block)
    {
        var first = forecasts[0];
        first.RequireCovered(age, year);
        this.age = age;
        this.year = year;
        followed = InTurn(forecasts, block);
        weights = new double[followed.Length];

        var form = first.Parameters;
        link = form.Link;
        walkedTo = form.Years.Last;
        random = block.Random(first.StreamFor(Stream));
        draw = block.NewValues();
        periodDepartures = [.. form.PeriodTerms.Select(_ => block.NewValues())];
        if (first.DriftUncertainty)
        {
            driftErrors = [.. form.PeriodTerms.Select(_ => block.NewValues())];
            var draws = block.Random(first.StreamFor("mortality drift"));
            AddShocks(draws, driftErrors, scale: 1 / Math.Sqrt(first.Walk.Changes));
        }

        if (first.Walk.Processes is not null)
        {
            var walks = Array.ConvertAll(followed, forecast => forecast.Walk);
            PathValues? DriftError(int term) => first.DriftUncertainty ? driftErrors[term] : null;
            processes =
            [
                .. form.PeriodTerms.Select((_, term) => new ArimaDeparture(block, walks, term, DriftError(term))),
            ];
            shocks = periodDepartures;
            periodDepartures = Array.ConvertAll(processes, process => process.Value);
        }

        var born = year - age;
        if (form.CohortTerm is { } cohorts && born > cohorts.LastYear)
        {
            cohortDeparture = DrawCohortDeparture(block, cohortsAhead: born - cohorts.LastYear);
        }
    }

    [MethodImpl(Simd.Hot)]
    public override void Advance()
    {
        if (age >= MortalityForecast.LastAge)
        {
            Hazard.Fill(double.PositiveInfinity);
            return;
        }

        WalkToThisYear();

        var predictor = Hazard;
        SetCentral(predictor);
        AddPeriodDepartures(predictor);
        AddCohortDeparture(predictor);
        Hazards.FromPredictor(predictor, link);
        age++;
        year++;
    }

    private static MortalityForecast[] InTurn(IReadOnlyList<MortalityForecast> forecasts, PathBlock block)
    {
        var paths = forecasts.Count == 1 ? 1 : PathBlock.Size;
        var inTurn = new MortalityForecast[paths];
        for (var path = 0; path < paths; path++)
        {
            inTurn[path] = forecasts[(block.First + path) % forecasts.Count];
        }

        return inTurn;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WalkToThisYear()
    {
        for (; walkedTo < year; walkedTo++)
        {
            if (processes.Length > 0)
            {
                AdvanceProcesses();
                continue;
            }

            AddShocks(random, periodDepartures, scale: 1);
            for (var term = 0; term < driftErrors.Length; term++)
            {
                Simd.AddScaled(driftErrors[term], 1, periodDepartures[term]);
            }
        }
    }

    private void AdvanceProcesses()
    {
        Array.ForEach(shocks, shock => shock.Fill(0));
        AddShocks(random, shocks, scale: 1);
        for (var term = 0; term < processes.Length; term++)
        {
            processes[term].Advance(shocks[term]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetCentral(PathValues predictor)
    {
        if (followed is [var only])
        {
            predictor.Fill(only.Central.At(age, year));
            return;
        }

        for (var path = 0; path < followed.Length; path++)
        {
            predictor[path] = followed[path].Central.At(age, year);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddPeriodDepartures(PathValues predictor)
    {
        for (var term = 0; term < periodDepartures.Length; term++)
        {
            for (var path = 0; path < weights.Length; path++)
            {
                weights[path] = followed[path].Central.PeriodResponse(term, age);
            }

            AddWeighted(periodDepartures[term], predictor);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddCohortDeparture(PathValues predictor)
    {
        if (cohortDeparture is { } departure)
        {
            for (var path = 0; path < weights.Length; path++)
            {
                weights[path] = followed[path].Central.CohortResponse(age);
            }

            AddWeighted(departure, predictor);
        }
    }

    // Shocks are drawn in order of birth, so every cohort on a path sees the same ones.
    private PathValues DrawCohortDeparture(PathBlock block, int cohortsAhead)
    {
        var draws = block.Random(followed[0].StreamFor("mortality cohort"));
        var departure = block.NewValues();
        for (var lag = cohortsAhead - 1; lag >= 0; lag--)
        {
            draws.NextNormal(draw);
            for (var path = 0; path < weights.Length; path++)
            {
                weights[path] = followed[path].Central.CohortImpulse[lag];
            }

            AddWeighted(draw, departure);
        }

        return departure;
    }

    // Adds scale × L z to the totals, where L is the lower factor of the walk's covariance and z is standard normal.
    [MethodImpl(Simd.Hot)]
    private void AddShocks(RandomDraws draws, PathValues[] totals, double scale)
    {
        for (var source = 0; source < totals.Length; source++)
        {
            draws.NextNormal(draw);
            for (var term = source; term < totals.Length; term++)
            {
                for (var path = 0; path < weights.Length; path++)
                {
                    weights[path] = scale * followed[path].ShockFactor[term][source];
                }

                AddWeighted(draw, totals[term]);
            }
        }
    }

    [MethodImpl(Simd.Hot)]
    private void AddWeighted(PathValues values, PathValues total)
    {
        if (weights is [var shared])
        {
            Simd.AddScaled(values, shared, total);
            return;
        }

        var from = values.Lanes;
        var weight = MemoryMarshal.Cast<double, Lanes>(weights.AsSpan());
        var to = total.Lanes;
        for (var i = 0; i < to.Length; i++)
        {
            to[i] = Simd.MultiplyAdd(from[i], weight[i], to[i]);
        }
    }
}

using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// A forecast's predictor on the path with no shocks: the fitted terms, carried on to later years, later cohorts and
/// older ages by the rules that <see cref="MortalityForecast"/> states.
/// </summary>
internal sealed class CentralPredictor
{
    /// <summary>How many of the oldest ages fitted set the course of those above them.</summary>
    public const int ClosureAges = 10;

    // A response is straight if its slopes differ by no more than this share.
    private const double StraightTolerance = 1e-9;

    private readonly MortalityParameters parameters;
    private readonly bool continuesResponses;
    private readonly double closureSlope;
    private readonly ContinuedTerm[] periodTerms;
    private readonly ContinuedTerm? cohortTerm;
    private readonly double[] ageLevel;
    private readonly double[] drift;
    private readonly double[]? jumpOffShifts;
    private readonly Lazy<LaterCohorts> laterCohorts;
    private readonly Lazy<double[][]>? laterIndexes;

    public CentralPredictor(MortalityForecast forecast)
    {
        parameters = BandClosure.ToLastAge(forecast.Parameters);
        ageLevel = [.. parameters.AgeLevel];

        // Above the ages fitted, an offset gives the slope, and the gap from it stays as it was at the last age.
        var hasOffset = forecast.Offset is not null;
        continuesResponses = !hasOffset && ageLevel.All(level => level == 0);
        periodTerms = [.. parameters.PeriodTerms.Select(Continue)];
        cohortTerm = parameters.CohortTerm is { } cohort ? Continue(cohort) : null;
        closureSlope = hasOffset ? 0 : ClosureSlope();
        drift = [.. forecast.Walk.Drift];
        jumpOffShifts = forecast.JumpOffShifts?.ToArray();
        laterCohorts = new(() => ProjectCohorts(forecast.Cohorts!));
        if (forecast.Walk.Processes is { } processes)
        {
            laterIndexes = new(() => [.. processes.Select(process => process.Expected(RunOptions.YearLimit))]);
        }
    }

    public int LastYear => parameters.Years.Last + RunOptions.YearLimit;

    /// <summary>What one standard shock adds to a cohort's effect, and to each later cohort's.</summary>
    public double[] CohortImpulse => laterCohorts.Value.Impulse;

    private int LastBorn => LastYear - parameters.Ages.First;

    /// <summary>α(x) + Σ βᵢ(x) κᵢ(t) + β₀(x) γ(t − x), and any shift to observed rates.</summary>
    public double At(int age, int year)
    {
        var nearestFitted = Math.Min(age, parameters.Ages.Last);
        var x = nearestFitted - parameters.Ages.First;
        var total = ageLevel[x] + ((age - nearestFitted) * closureSlope);
        for (var term = 0; term < periodTerms.Length; term++)
        {
            total += PeriodResponse(term, age) * PeriodIndex(term, year);
        }

        if (cohortTerm is not null)
        {
            total += CohortResponse(age) * CohortEffect(year - age);
        }

        return jumpOffShifts is not null && year >= parameters.Years.Last
            ? total + jumpOffShifts[Math.Min(x, jumpOffShifts.Length - 1)]
            : total;
    }

    /// <summary>α(x), which in an open group has been spread over its ages.</summary>
    public double AgeLevel(int age) => ageLevel[age - parameters.Ages.First];

    public double PeriodResponse(int term, int age) => periodTerms[term].ResponseAt(age - parameters.Ages.First);

    public double CohortResponse(int age) => cohortTerm!.ResponseAt(age - parameters.Ages.First);

    public double CohortEffect(int born)
    {
        if (cohortTerm is null || born < cohortTerm.FirstYear)
        {
            return 0;
        }

        if (born <= cohortTerm.LastYear)
        {
            return cohortTerm.Index[born - cohortTerm.FirstYear];
        }

        Guard.InRange(born, 0, LastBorn, "The year of birth");
        return laterCohorts.Value.Expected[born - cohortTerm.LastYear - 1];
    }

    private double PeriodIndex(int term, int year)
    {
        var index = periodTerms[term].Index;
        var yearsAhead = year - parameters.Years.Last;
        if (yearsAhead <= 0)
        {
            return index[year - parameters.Years.First];
        }

        return laterIndexes is null ? index[^1] + (yearsAhead * drift[term]) : laterIndexes.Value[term][yearsAhead - 1];
    }

    private ContinuedTerm Continue(MortalityTerm term)
    {
        double[] response = [.. term.AgeResponse];
        var slope = continuesResponses ? StraightSlope(response) : 0;
        return new(response, slope, term.FirstYear, [.. term.Index]);
    }

    // Zero for a response that is not straight over the last ages.
    private static double StraightSlope(double[] response)
    {
        var slopes = IndexChanges.Of(response[^Math.Min(ClosureAges, response.Length)..]);
        var last = slopes[^1];
        var bends = slopes.Any(slope => Math.Abs(slope - last) > StraightTolerance * Math.Abs(last));
        return bends ? 0 : last;
    }

    // The predictor's mean slope in age over the last ages, less the part that straight responses carry on themselves.
    private double ClosureSlope()
    {
        var oldest = parameters.Ages.Last;
        var span = Math.Min(ClosureAges, parameters.Ages.Count) - 1;
        double Rise(int year) => parameters.AgePeriodPart(oldest, year) - parameters.AgePeriodPart(oldest - span, year);
        var meanSlope = parameters.Years.Average(Rise) / span;
        return meanSlope - periodTerms.Sum(term => term.Slope * term.Index.Average());
    }

    private LaterCohorts ProjectCohorts(CohortProcess process)
    {
        var count = LastBorn - cohortTerm!.LastYear;
        return new(process.Expected(cohortTerm.Index, count), process.Impulse(count));
    }

    /// <summary>A fitted term, with the slope at which its response continues above the ages fitted.</summary>
    private sealed record ContinuedTerm(double[] Response, double Slope, int FirstYear, double[] Index)
    {
        public int LastYear => FirstYear + Index.Length - 1;

        public double ResponseAt(int x)
        {
            var agesAbove = x - (Response.Length - 1);
            return agesAbove <= 0 ? Response[x] : Response[^1] + (agesAbove * Slope);
        }
    }

    private sealed record LaterCohorts(double[] Expected, double[] Impulse);
}

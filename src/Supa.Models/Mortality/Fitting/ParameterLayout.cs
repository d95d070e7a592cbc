using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// Where an age-period-cohort model's parameters sit in one vector: the age levels, each term's age response, the cohort
/// effects, and then the period indexes year by year.
/// </summary>
internal sealed class ParameterLayout
{
    public ParameterLayout(AgePeriodCohortModel model, FitCells cells)
    {
        (Model, Ages, Years, PeriodTerms) = (model, cells.Ages, cells.Years, model.PeriodTerms.Count);
        FreeTerms = [.. Enumerable.Range(0, model.Terms.Count).Where(term => model.Terms[term] == AgeResponse.Free)];
        HashSet<int> ages = [.. cells.Weighted.Select(cells.Age)], cohorts = [.. cells.Weighted.Select(cells.Born)];
        if ((model.HasAgeLevel || model.HasFreeResponse) && ages.Count < Ages.Count)
        {
            throw Guard.Error($"{cells.Surface.Name} has no cell with exposure and weight at age {Ages.First(age => !ages.Contains(age))}, so {model.Name} cannot fit that age. Choose other ages.");
        }

        (FirstCohort, Cohorts) = model.CohortTerm is null ? (0, 0) : (cohorts.Min(), cohorts.Max() - cohorts.Min() + 1);
        EmptyCohorts = [.. Enumerable.Range(FirstCohort, Cohorts).Except(cohorts)];
        ResponseFreedom = FreeTerms.Sum(term => Ages.Count - (term < PeriodTerms ? PeriodTerms : 1))
            - (FreeTerms.Length == 0 ? 0 : cells.Weighted.CountBy(cells.Age).Sum(age => Math.Max(0, FreeTerms.Length + (model.HasAgeLevel ? 1 : 0) - age.Value)));
        CohortStart = Response(model.Terms.Count);
        PeriodStart = CohortStart + Cohorts;
    }

    public AgePeriodCohortModel Model { get; }

    public Ages Ages { get; }

    public Years Years { get; }

    /// <summary>The number of period terms, which is also the cohort term's place among the terms.</summary>
    public int PeriodTerms { get; }

    public int[] FreeTerms { get; }

    public int FirstCohort { get; }

    public int Cohorts { get; }

    /// <summary>Years of birth, between the first and the last, that have no cell with weight. Their effects stay at zero.</summary>
    public int[] EmptyCohorts { get; }

    public int CohortStart { get; }

    public int PeriodStart { get; }

    public int Size => PeriodStart + (Years.Count * PeriodTerms);

    /// <summary>
    /// What the free age responses add to the count of parameters. A free period response can absorb a multiple of every
    /// period response, itself included, and a free cohort response can be rescaled. No age determines more parameters than it has cells.
    /// </summary>
    public int ResponseFreedom { get; }

    /// <summary>Where a term's age response begins.</summary>
    public int Response(int term) => (term + 1) * Ages.Count;

    /// <summary>The places of a term's index, in year order.</summary>
    public int[] Index(int term) => term < PeriodTerms
        ? [.. Enumerable.Range(0, Years.Count).Select(year => PeriodStart + (year * PeriodTerms) + term)]
        : [.. Enumerable.Range(CohortStart, Cohorts)];

    [MethodImpl(Simd.Hot)]
    public void Predict(double[] parameters, double[] predictor)
    {
        var (ages, years) = (Ages.Count, Years.Count);
        for (var year = 0; year < years; year++)
        {
            var row = predictor.AsSpan(year * ages, ages);
            parameters.AsSpan(0, ages).CopyTo(row);
            for (var term = 0; term < PeriodTerms; term++)
            {
                var index = parameters[PeriodStart + (year * PeriodTerms) + term];
                var response = parameters.AsSpan(Response(term), ages);
                for (var age = 0; age < row.Length; age++)
                {
                    row[age] += response[age] * index;
                }
            }

            var youngest = YoungestCohort(year);
            for (var age = Math.Max(0, youngest - Cohorts + 1); Cohorts > 0 && age < ages && age <= youngest; age++)
            {
                row[age] += parameters[Response(PeriodTerms) + age] * parameters[CohortStart + youngest - age];
            }
        }
    }

    /// <summary>The place among the cohorts of the youngest age in a year, both counted from 0.</summary>
    public int YoungestCohort(int year) => Years.First + year - Ages.First - FirstCohort;

    public MortalityParameters Unpack(double[] parameters)
    {
        MortalityTerm Term(int term) => new(
            parameters[Response(term)..Response(term + 1)], term < PeriodTerms ? Years.First : FirstCohort, Array.ConvertAll(Index(term), place => parameters[place]));
        return new(Model.Link, Ages, Years, parameters[..Ages.Count], [.. Enumerable.Range(0, PeriodTerms).Select(Term)], Cohorts > 0 ? Term(PeriodTerms) : null);
    }

    public double[] Pack(MortalityParameters fitted)
    {
        MortalityTerm[] terms = fitted.CohortTerm is null ? [.. fitted.PeriodTerms] : [.. fitted.PeriodTerms, fitted.CohortTerm];
        return [.. fitted.AgeLevel, .. terms.SelectMany(term => term.AgeResponse), .. fitted.CohortTerm?.Index ?? [], .. Years.SelectMany(year => fitted.PeriodTerms.Select(term => term.At(year)))];
    }
}

using Supa.Tables;

namespace Supa.Mortality;

/// <summary>The fitted terms of any mortality model. P-splines take this form too, with a period term for each spline in age.</summary>
/// <param name="Link">The scale on which the terms add.</param>
/// <param name="Ages">The ages fitted.</param>
/// <param name="Years">The years fitted.</param>
/// <param name="AgeLevel">α(x) at each age fitted; zero if the model has none.</param>
/// <param name="PeriodTerms">Each βᵢ(x) and κᵢ(t).</param>
/// <param name="CohortTerm">β₀(x) and γ(c) over the cohorts that had weight, or null.</param>
public sealed record MortalityParameters(Link Link, Ages Ages, Years Years, IReadOnlyList<double> AgeLevel, IReadOnlyList<MortalityTerm> PeriodTerms, MortalityTerm? CohortTerm) : ITabular
{
    /// <summary>Every parameter, one to a row.</summary>
    public Table ToTable()
    {
        IEnumerable<(string Name, int At, double Value)> Rows(string name, int first, IEnumerable<double> values) => values.Select((value, i) => (name, first + i, value));
        IEnumerable<(string Name, int At, double Value)> Both(string name, MortalityTerm? term) =>
            term is null ? [] : Rows($"{name}: age response", Ages.First, term.AgeResponse).Concat(Rows($"{name}: index", term.FirstYear, term.Index));
        return Table.Of("Parameters", Rows("Age level", Ages.First, AgeLevel).Concat(PeriodTerms.SelectMany((term, i) => Both(Invariant($"Period term {i + 1}"), term))).Concat(Both("Cohort term", CohortTerm)))
            .Column("Parameter", row => row.Name).Column("Age or year", row => row.At).Column("Value", row => row.Value);
    }

    /// <summary>The predictor without any cohort term.</summary>
    internal double AgePeriodPart(int age, int year)
    {
        var total = AgeLevel[age - Ages.First];
        for (var i = 0; i < PeriodTerms.Count; i++)
        {
            total += PeriodTerms[i].AgeResponse[age - Ages.First] * PeriodTerms[i].At(year);
        }

        return total;
    }

    internal double Predictor(int age, int year) => AgePeriodPart(age, year) + (CohortTerm is null ? 0 : CohortTerm.AgeResponse[age - Ages.First] * CohortTerm.At(year - age));
}

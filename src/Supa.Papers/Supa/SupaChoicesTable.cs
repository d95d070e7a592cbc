using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>What the choices outside the reading's six changes move.</summary>
internal static class SupaChoicesTable
{
    public static Table Of(SupaStudy study)
    {
        var economy = study.Economy;
        var otherSex = study.Assumptions.Sex == Sex.Male ? Sex.Female : Sex.Male;
        var otherMortality = study.With(study.Assumptions with { Sex = otherSex }).Mortality;
        var fixedRates = Invariant($"Fitted death rates of {study.Mortality.Years.Last} held fixed");
        var otherShocks = economy.CorrelatedShocks ? "Independent shocks" : "Correlated shocks";
        List<Choice> choices =
        [
            new("As above", study.Old, study.New),
            Run(study, $"{otherSex} mortality", economy, otherMortality),
            Run(study, fixedRates, economy, study.FixedMortality),
            Run(study, otherShocks, economy with { CorrelatedShocks = !economy.CorrelatedShocks }),
            Run(study, "Starting from the long-run mean", economy with { StartingState = economy.LongRunState }),
        ];

        var stated = $"Fitted to the stated window, {SupaSearch.StatedWindow}";
        Choice OnStatedWindow(string name, SupaModel fit) =>
            Run(study, name, fit with { CorrelatedShocks = economy.CorrelatedShocks });

        if (HasStatedWindow(study.History))
        {
            return Of([
                .. choices,
                OnStatedWindow(stated, economy.Estimator.Calibrate(study.History, SupaSearch.StatedWindow)),
            ]);
        }

        var recorded = SupaRecords.StatedWindow;
        if (recorded.Value.Estimator != economy.Estimator)
        {
            var leftOut =
                $"The window {SupaSearch.StatedWindow} is left out. {RecordedText.Needs(["economy", "markets"])}";
            return Of(choices).WithWarnings(leftOut);
        }

        // Only one line is recorded, so the mark goes on that and not on the title.
        var table = Of([.. choices, OnStatedWindow(stated + RecordedText.Mark, recorded.Value)]);
        return recorded.Mark(table).WithTitle(table.Title);
    }

    private static bool HasStatedWindow(EconomicHistory history) =>
        !history.IsSynthetic
        && SupaSearch.StatedWindow.All(year => double.IsFinite(history.Value(Series.AustralianShares, year)));

    private static Table Of(List<Choice> choices) =>
        Table
            .Of("What our other choices move", choices)
            .Column("Choice", choice => choice.Name)
            .Column("Real balance at retirement, new", choice => choice.New.RealRetirementBalance.Mean, Formats.Dollars)
            .Column("Share lost to the pause", choice => choice.ShareLost, Formats.Percent1)
            .Column("Chance of ruin, new", choice => choice.New.RuinProbability, Formats.Percent1)
            .Column("Added by the pause", choice => choice.New.Against(choice.Old).RuinProbability, Formats.Percent1)
            .WithNotes($"{choices[0].New.Options}. ± is one Monte Carlo standard error.")
            .WithWarnings(choices.SelectMany(choice => choice.New.Warnings).Distinct());

    private static Choice Run(SupaStudy study, string name, SupaModel economy, IMortality? mortality = null)
    {
        var schedules = study.RunSchedules(economy, mortality ?? study.Mortality);
        return new(name, schedules[0], schedules[1]);
    }

    private sealed record Choice(string Name, Outcome Old, Outcome New)
    {
        public double ShareLost => 1 - (New.RealRetirementBalance.Mean.Value / Old.RealRetirementBalance.Mean.Value);
    }
}

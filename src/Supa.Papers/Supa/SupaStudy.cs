using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>Sneddon, Zhu and O'Hare (2016): the SUPA economy, and a graduate's retirement under two guarantee schedules.</summary>
public sealed class SupaStudy
{
    /// <summary>Table 3's series, by the names in its ledger keys.</summary>
    internal static readonly Series[] Table3Series =
        [Series.PriceInflation, Series.WageInflation, Series.Cash, Series.AustralianShares, Series.InternationalShares, Series.AustralianBonds, Series.InternationalBonds];

    // Section 3.1 says that Table 3 averages 20 years, and section 4 that it averages the 85 of the projection.
    private const int Table3Years = 20;
    private const int ProjectionYears = 85;

    /// <summary>Calibrates from the raw files where the data folder has them, and otherwise takes the bundled calibrations.</summary>
    public SupaStudy(SupaAssumptions assumptions, DataFolder? data = null)
    {
        data ??= DataFolder.Default;
        Assumptions = assumptions;
        History = EconomicHistories.BuildOrSample(data);
        Guard.Require(
            !History.IsSynthetic || assumptions.Window == Calibrations.Supa.Fit.Window,
            $"Calibrating on {assumptions.Window} needs the real data. Run 'supa-research data fetch economy', or keep the bundled window, {Calibrations.Supa.Fit.Window}.");
        Economy = (History.IsSynthetic ? Calibrations.Supa : SupaModel.Calibrate(History, assumptions.Window, Calibrations.Supa)) with { CorrelatedShocks = assumptions.CorrelatedShocks };
        Mortality = data.HasSet("mortality") ? LeeCarterCalibration.Fit(data, assumptions.Sex) : Calibrations.LeeCarter(assumptions.Sex);
        Member = assumptions.Member with
        {
            ContributionRate = RateSchedule.Guarantee2014,
            Investment = assumptions.GrowthShare is { } share ? AssetMix.Growth(share) : assumptions.Member.Investment,
        };
        Provenance = Table.OfValues(
            "Where the inputs came from",
            ("Economy", History.IsSynthetic ? "the bundled calibration, which this kit fitted to the real data" : "calibrated now from the files in the data folder", ""),
            ("Mortality", data.HasSet("mortality") ? "fitted now from the files in the data folder" : "the bundled fit, which this kit made from the real data", ""),
            ("Simulation", Invariant($"{assumptions.Paths:N0} paths, seed {assumptions.Seed}"), ""));
    }

    /// <summary>The assumptions.</summary>
    public SupaAssumptions Assumptions { get; }

    /// <summary>The observations, which are the synthetic sample when the real ones are absent.</summary>
    public EconomicHistory History { get; }

    /// <summary>The calibrated economy. It never comes from the sample.</summary>
    public SupaModel Economy { get; }

    /// <summary>The fitted mortality.</summary>
    public LeeCarter Mortality { get; }

    /// <summary>The member, on the 2014 schedule.</summary>
    public Member Member { get; }

    /// <summary>Which inputs were fitted now and which were bundled.</summary>
    public Table Provenance { get; }

    /// <summary>The twenty-year scenarios behind Table 3.</summary>
    public Scenarios Scenarios => field ??= Simulate(Economy, Table3Years);

    /// <summary>The same scenarios over all 85 years of the projection.</summary>
    public Scenarios LifetimeScenarios => field ??= Simulate(Economy, ProjectionYears);

    /// <summary>The outcome on the schedule legislated before September 2014.</summary>
    public Outcome Old => field ??= Run(Member with { ContributionRate = RateSchedule.GuaranteeBefore2014 });

    /// <summary>The outcome on the 2014 schedule.</summary>
    public Outcome New => field ??= Run(Member);

    /// <summary>Every printed figure beside ours.</summary>
    public Ledger Ledger => field ??= new SupaLedger(this).Build();

    /// <summary>Projects a member or household on the study's paths and mortality, and by default its economy.</summary>
    public Outcome Run(Household household, IEconomy? economy = null) => Projection.Run(household, economy ?? Economy, Mortality, Assumptions.Paths, Assumptions.Seed);

    /// <summary>Table 3: the moments of twenty simulated years, beside history's.</summary>
    public Table Table3()
    {
        SeriesMoments? Actual(Series series) => double.IsNaN(History.Value(series, Assumptions.Window.First)) ? null : History.Moments(series, Assumptions.Window);
        return Table.Of("Table 3. Simulated and historical log growth rates and returns, a year", Table3Series)
            .Column("Series", series => series.Label())
            .Column("Simulated mean", series => Scenarios.Moments(series).Mean.Value, Formats.Percent2)
            .Column(History.IsSynthetic ? "Synthetic mean" : "Historical mean", series => Actual(series)?.Mean, Formats.Percent2)
            .Column("Simulated s.d.", series => Scenarios.Moments(series).StandardDeviation.Value, Formats.Percent2)
            .Column(History.IsSynthetic ? "Synthetic s.d." : "Historical s.d.", series => Actual(series)?.StandardDeviation, Formats.Percent2)
            .WithNotes($"History is {Assumptions.Window}. Simulation: {Scenarios.Options}; the ledger gives the standard errors.")
            .WithWarnings(Economy.Warnings.Concat(DataSource.SyntheticWarnings(History.Sources)));
    }

    /// <summary>Table 6: the two contribution schedules.</summary>
    public static Table Table6() => Table.Of("Table 6. The superannuation guarantee, as a share of salary", Years.From(2014, 2025))
        .Column("Financial year", year => Invariant($"{year}-{(year + 1) % 100}{(year == 2025 ? " on" : "")}"))
        .Column("Old schedule", year => RateSchedule.GuaranteeBefore2014.In(year), Formats.Percent1)
        .Column("New schedule", year => RateSchedule.Guarantee2014.In(year), Formats.Percent1);

    /// <summary>Table 8: the outcomes under the two schedules.</summary>
    public Table Table8() => Table.Of("Table 8. Outcomes under the two schedules", Table8Statistic.All)
        .Column("Statistic", statistic => statistic.Label)
        .Column("Old schedule", statistic => statistic.Of(Old), statistic => statistic.Format)
        .Column("New schedule", statistic => statistic.Of(New), statistic => statistic.Format)
        .Column("Difference", statistic => statistic.Change(Old, New), statistic => statistic.Format)
        .WithNotes($"{New.Options}, shared by both schedules. ± is one Monte Carlo standard error.")
        .WithWarnings(New.Warnings);

    /// <summary>
    /// A diagnostic, never a replication: the economy with dividend growth moved until the simulated mean return on
    /// Australian shares, over the 85 years of the projection, is the one that Table 3 prints.
    /// </summary>
    public SupaModel WithPublishedShareReturn()
    {
        var target = new LedgerBuilder("supa").Published("t3.australian_shares.generated_mean");
        var model = Economy;

        // The mean return moves almost one for one with dividend growth, so two corrections leave a gap under 0.001 points.
        for (var step = 0; step < 2; step++)
        {
            var gap = (step == 0 ? LifetimeScenarios : Simulate(model, ProjectionYears)).Moments(Series.AustralianShares).Mean.Value - target;
            model = model with { Parameters = model.Parameters with { RealDividendGrowth = model.Parameters.RealDividendGrowth - gap } };
        }

        return model;
    }

    private Scenarios Simulate(IEconomy economy, int years) => economy.Simulate(years, Assumptions.Paths, Assumptions.Seed);
}

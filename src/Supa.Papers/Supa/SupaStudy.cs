using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>
/// Sneddon, Zhu and O'Hare (2016): the SUPA economy, and a graduate's retirement under two guarantee schedules.
/// </summary>
public sealed class SupaStudy
{
    internal static readonly Series[] Table3Series =
    [
        Series.PriceInflation,
        Series.WageInflation,
        Series.Cash,
        Series.AustralianShares,
        Series.InternationalShares,
        Series.AustralianBonds,
        Series.InternationalBonds,
    ];

    // Section 3.1 says that Table 3 averages 20 years, and section 4 that it averages the 85 of the projection.
    private const int Table3Years = 20;
    private const int ProjectionYears = 85;

    /// <summary>
    /// Calibrates from the raw files where the data folder has them, and otherwise takes the bundled calibrations.
    /// </summary>
    /// <exception cref="InputException">
    /// The window is not the bundled one and the data do not cover it, or the growth share is not from 0 to 1.
    /// </exception>
    public SupaStudy(SupaAssumptions assumptions, DataFolder? data = null)
    {
        Assumptions = Guard.NotNull(assumptions);
        data ??= DataFolder.Default;

        History = EconomicHistories.BuildOrSample(data);
        Economy = Calibrate(History, assumptions.Window) with { CorrelatedShocks = assumptions.CorrelatedShocks };

        MortalityIsBundled = !data.HasSet("mortality");
        Mortality = MortalityIsBundled
            ? Calibrations.LeeCarter(assumptions.Sex)
            : LeeCarterCalibration.Fit(data, assumptions.Sex);

        var investment = assumptions.GrowthShare is { } share ? AssetMix.Growth(share) : assumptions.Member.Investment;
        Member = assumptions.Member with { ContributionRate = RateSchedule.Guarantee2014, Investment = investment };
    }

    /// <summary>The assumptions.</summary>
    public SupaAssumptions Assumptions { get; }

    /// <summary>The observations, which are the synthetic sample when the real ones are absent.</summary>
    public EconomicHistory History { get; }

    /// <summary>The calibrated economy of Table 1. It never comes from the sample.</summary>
    public SupaModel Economy { get; }

    /// <summary>The fitted mortality of section 3.4.</summary>
    public LeeCarter Mortality { get; }

    /// <summary>The member, on the 2014 schedule.</summary>
    public Member Member { get; }

    /// <summary>Which inputs were fitted now and which were bundled.</summary>
    public Table Provenance => field ??= SupaTables.Provenance(this);

    /// <summary>The twenty-year scenarios behind Table 3.</summary>
    public Scenarios Scenarios => field ??= Simulate(Economy, Table3Years);

    /// <summary>The same scenarios over all 85 years of the projection.</summary>
    public Scenarios LifetimeScenarios => field ??= Simulate(Economy, ProjectionYears);

    /// <summary>The outcome on the schedule legislated before September 2014.</summary>
    public Outcome Old => field ??= RunSchedule(RateSchedule.GuaranteeBefore2014);

    /// <summary>The outcome on the 2014 schedule.</summary>
    public Outcome New => field ??= RunSchedule(RateSchedule.Guarantee2014);

    /// <summary>Every printed figure beside ours.</summary>
    public Ledger Ledger => field ??= SupaLedger.Build(this);

    internal bool MortalityIsBundled { get; }

    /// <summary>Warnings of the user's settings that <see cref="Old"/> and <see cref="New"/> do not follow.</summary>
    internal IReadOnlyList<string> Overrides => field ??= [.. SupaOverrides.In(Assumptions)];

    /// <summary>
    /// Projects a member or household, just as given, on the study's paths and mortality, and by default its economy.
    /// </summary>
    /// <exception cref="InputException">
    /// A setting is out of range, or the economy lacks a series that is needed.
    /// </exception>
    public Outcome Run(Household household, IEconomy? economy = null) =>
        Projection.Run(Guard.NotNull(household), economy ?? Economy, Mortality, Assumptions.Paths, Assumptions.Seed);

    /// <summary>Table 3: the moments of twenty simulated years, beside history's.</summary>
    public Table Table3() => SupaTables.Table3(this);

    /// <summary>Table 6: the two contribution schedules.</summary>
    public static Table Table6() => SupaTables.Table6();

    /// <summary>Table 8: the outcomes under the two schedules.</summary>
    public Table Table8() => SupaTables.Table8(this);

    /// <summary>
    /// A diagnostic, never a replication: the economy with dividend growth moved until the simulated mean return on
    /// Australian shares, over the 85 years of the projection, is the one that Table 3 prints.
    /// </summary>
    public SupaModel WithPublishedShareReturn()
    {
        var published = PublishedFigures.Read("supa")["t3.australian_shares.generated_mean"].Published;
        double Excess(Scenarios scenarios) => scenarios.Moments(Series.AustralianShares).Mean.Value - published;

        // The mean return moves almost one for one with dividend growth, so two corrections leave a gap under 0.001
        // points.
        var correctedOnce = LowerDividendGrowth(Economy, Excess(LifetimeScenarios));
        return LowerDividendGrowth(correctedOnce, Excess(Simulate(correctedOnce, ProjectionYears)));
    }

    /// <summary>Table 3's "actual" moments over the window, or null if the history lacks the series.</summary>
    internal SeriesMoments? HistoricalMoments(Series series)
    {
        var isMissing = double.IsNaN(History.Value(series, Assumptions.Window.First));
        return isMissing ? null : History.Moments(series, Assumptions.Window);
    }

    private static SupaModel Calibrate(EconomicHistory history, Years window)
    {
        var bundled = Calibrations.Supa;
        if (!history.IsSynthetic)
        {
            return SupaModel.Calibrate(history, window, bundled);
        }

        Guard.Require(
            window == bundled.Fit.Window,
            $"Calibrating on {window} needs the real data. Run 'supa-research data fetch economy', "
                + $"or keep the bundled window, {bundled.Fit.Window}."
        );
        return bundled;
    }

    private static SupaModel LowerDividendGrowth(SupaModel model, double amount)
    {
        var growth = model.Parameters.RealDividendGrowth - amount;
        return model with { Parameters = model.Parameters with { RealDividendGrowth = growth } };
    }

    private Outcome RunSchedule(RateSchedule schedule) =>
        Run(Member with { ContributionRate = schedule }, WarnedEconomy.Of(Economy, Overrides));

    private Scenarios Simulate(IEconomy economy, int years) =>
        economy.Simulate(years, Assumptions.Paths, Assumptions.Seed);
}

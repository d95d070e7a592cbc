using Supa.Economy;
using Supa.Mortality;

namespace Supa.Retirement;

/// <summary>Warns of a projection that starts long after the data behind its models end.</summary>
internal static class CalibrationAge
{
    // Even the newest mortality data are several years old, and the pandemic's years are best left out of a trend.
    private const int MostYears = 10;

    private const int ButtDengPublished = 2010;

    private static readonly ButtDengParameters[] PrintedButtDeng =
    [
        ButtDengModel.Published.Parameters,
        ButtDengModel.Treasury.Parameters,
        ButtDengModel.TreasuryWithoutYieldLag.Parameters,
    ];

    public static IEnumerable<string> Warnings(int startYear, IEconomy economy, IEnumerable<IMortality> mortalities)
    {
        // A synthetic sample's years mean nothing, and it has a warning of its own.
        bool IsOld(int? lastYear, IEnumerable<DataSource> sources) =>
            startYear - lastYear > MostYears && !sources.Any(source => source.IsSynthetic);

        if (IsOld(LastYear(economy), economy.Sources))
        {
            yield return Invariant(
                $"The projection starts in {startYear}, but the {economy.Name} economy has no data after "
                    + $"{LastYear(economy)}. The kit's latest is Calibrations.SupaToday, or model = \"supa-today\" "
                    + $"under [economy], and 'data update' refits it to newer files."
            );
        }

        var old = mortalities.Where(mortality => IsOld(LastYear(mortality), mortality.Sources));
        foreach (var lastYear in old.Select(LastYear).Distinct())
        {
            yield return Invariant(
                $"The projection starts in {startYear}, but its mortality has no data after {lastYear}. "
                    + $"The kit's latest is Calibrations.MortalityToday(sex), or model = \"today\" under [mortality], "
                    + $"and 'data update' refits it to newer files."
            );
        }
    }

    /// <summary>Null for an economy that is assumed and not fitted.</summary>
    private static int? LastYear(IEconomy economy) =>
        economy switch
        {
            ILayeredEconomy layered => LastYear(layered.Inner),
            SupaModel model => model.Fit.Window.Last,
            ButtDengModel { Fit: { } fit } => fit.Window.Last,
            ButtDengModel model when PrintedButtDeng.Contains(model.Parameters) => ButtDengPublished,
            RandomWalkModel model => model.Fit?.Window.Last,
            Iaa92Model model => model.Fit?.Window.Last,
            RegimeSwitchingModel model => model.Fit?.Window.Last,
            _ => null,
        };

    /// <summary>Null for a table that does not say which years it describes.</summary>
    private static int? LastYear(IMortality mortality) =>
        mortality switch
        {
            LeeCarter fit => fit.Years.Last,
            MortalityForecast forecast => forecast.Parameters.Years.Last,
            ImprovedTable table => table.BaseYear,
            BootstrapForecast bootstrap => LastYear(bootstrap.Central),
            MortalityOverlay overlay => LastYear(overlay.Central),
            StressedMortality stressed => LastYear(stressed.Basis),
            SplicedMortality spliced => LastYear(spliced.Older),
            CombinedMortality combined => combined.Members.Max(LastYear),
            _ => null,
        };
}

using Supa.Economy;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Papers;

/// <summary>
/// The main cameo on one reading of what the paper leaves open. Each run is made when first asked for.
/// </summary>
/// <param name="name">How it departs from the study's own reading, as a phrase.</param>
/// <param name="cameo">The cameo, with the guarantee rising to 12%.</param>
/// <param name="economy">Her economy.</param>
/// <param name="options">The paths. A shorter run has the first paths of a longer one.</param>
internal sealed class CameoReading(string name, Household cameo, IEconomy economy, RunOptions options)
{
    private Outcome? twelve;
    private Outcome? nine;

    public string Name => name;

    public Household Cameo => cameo;

    public Outcome Twelve => twelve ??= Run(cameo, options);

    public Outcome Nine => nine ??= Run(OnNine, options);

    public Outcome Deterministic => field ??= RunInFixedEconomy();

    /// <summary>The numbers and findings of sections 3 to 5, by their keys in the ledger.</summary>
    public IReadOnlyDictionary<string, Estimate> Figures => field ??= FindFigures();

    private Household OnNine => cameo with { Rules = cameo.Rules!.With(Rule.GuaranteeRate, 0.09) };

    public Verdict VerdictOn(string key, PrintedFigures printed) => printed.Judge(key, Figures[key], options.Paths);

    /// <summary>The real Age Pension at each age, on no more paths than the paper ran.</summary>
    public Fan PensionByAge(Household household)
    {
        var fewPaths = options with { Paths = Math.Min(options.Paths, TreasuryLedger.PaperPaths) };
        return Run(household, fewPaths).Real.Pension;
    }

    private IReadOnlyDictionary<string, Estimate> FindFigures()
    {
        if (twelve is null && nine is null)
        {
            var both = Projection.RunAll([cameo, OnNine], economy, mortality: null, options);
            (twelve, nine) = (both[0], both[1]);
        }

        return CameoFigures.Of(this);
    }

    private Outcome Run(Household household, RunOptions paths) =>
        Projection.Run(household, economy, mortality: null, paths);

    private Outcome RunInFixedEconomy()
    {
        // Every asset earns the same return, which is already after fees, so any mix with no fee will do.
        var member = cameo.Member with { Investment = AssetMix.EqualWeights };
        var standard = FixedEconomy.FromYearlyRates(0.025, 0.0414, 0.065);
        return Projection.Run(cameo with { Member = member }, standard, paths: 1);
    }
}

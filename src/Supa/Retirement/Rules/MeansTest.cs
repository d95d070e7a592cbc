using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Supa.Retirement.RuleValues;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// The Age Pension's two tests, on eight paths. Results are yearly and for each person; a couple's income and assets
/// are combined.
/// </summary>
internal readonly record struct MeansTest(
    Lanes Maximum,
    Lanes DeemedIncome,
    Lanes IncomeReduction,
    Lanes AssetsReduction,
    Lanes Floor
)
{
    // Assets count in whole steps, and their taper is quoted for each $1,000, a fortnight.
    private const double AssetsStep = 250;
    private const double YearlyTapersInStep = AssetsStep / 1000 * Fortnights;

    // At the cut-off itself, rounding must not leave a speck of pension to be lifted to the floor.
    private const double Nil = 1e-6;

    /// <summary>The lower of the two tested rates. One that is above nil is lifted to the floor.</summary>
    public Lanes Rate
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var tested = Maximum - Max(IncomeReduction, AssetsReduction);
            return Above(tested, All(Nil)) & Max(tested, Floor);
        }
    }

    /// <param name="rules">The rules.</param>
    /// <param name="ownsHome">Whether the home owner's limit applies.</param>
    /// <param name="assets">All assessable assets, including the financial ones.</param>
    /// <param name="financialAssets">The assets that are deemed.</param>
    /// <param name="income">Other assessable income, a year.</param>
    /// <param name="rentAssistance">Each person's, a year. It joins the maximum rate before both tests.</param>
    [MethodImpl(Hot)]
    public static MeansTest Apply(
        in RuleValues rules,
        bool ownsHome,
        in Lanes assets,
        in Lanes financialAssets,
        in Lanes income,
        in Lanes rentAssistance
    )
    {
        var energy = rules.For(Rule.EnergySupplementSingle);
        var withoutRent =
            (rules.For(Rule.BasicRateSingle) + rules.For(Rule.PensionSupplementSingle) + energy) * Fortnights;
        var maximum = withoutRent + rentAssistance;
        var floor = (rules.For(Rule.MinimumSupplementSingle) + energy) * Fortnights;

        var atLowerRate = Min(financialAssets, rules.For(Rule.DeemingThresholdSingle));
        var atUpperRate = financialAssets - atLowerRate;
        var deemed =
            (atLowerRate * rules.Fixed(Rule.DeemingLowerRate)) + (atUpperRate * rules.Fixed(Rule.DeemingUpperRate));

        var freeArea = rules.For(Rule.IncomeFreeAreaSingle) * Fortnights;
        var excessIncome = rules.Share * Positive(income + deemed - freeArea);
        var incomeReduction = excessIncome * rules.Fixed(Rule.IncomeTaper);

        var limit = rules.For(ownsHome ? Rule.AssetsOwnerSingle : Rule.AssetsRenterSingle);
        var excessAssets = rules.Share * Positive(assets - limit);
        var steps = excessAssets / AssetsStep;
        var countedSteps = rules.Table.IsStylised ? steps : Vector512.Floor(steps);
        var assetsReduction = countedSteps * YearlyTapersInStep * rules.Fixed(Rule.AssetsTaper);

        return new(maximum, deemed, incomeReduction, assetsReduction, floor);
    }

    /// <summary>
    /// Each claimant's Rent Assistance for a year, before the tests. Those who claim share a couple's.
    /// </summary>
    [MethodImpl(Hot)]
    public static Lanes RentAssistance(in RuleValues rules, in Lanes yearlyRent, in Lanes claimants)
    {
        var aboveThreshold = Positive(yearlyRent - (rules.For(Rule.RentThresholdSingle) * Fortnights));
        var most = rules.For(Rule.RentAssistanceSingle) * Fortnights;
        var assistance = Min(aboveThreshold * rules.Fixed(Rule.RentAssistanceRate), most);
        return assistance / Max(claimants, Lanes.One);
    }

    /// <summary>The taxed part of a pension. The tests reduce that part first.</summary>
    [MethodImpl(Hot)]
    public static Lanes Taxable(in RuleValues rules, in Lanes rate, in Lanes rentAssistance)
    {
        var untaxedSupplement = rules.For(Rule.PensionSupplementSingle) - rules.For(Rule.TaxableSupplementSingle);
        var untaxed = (untaxedSupplement + rules.For(Rule.EnergySupplementSingle)) * Fortnights;
        return Positive(rate - untaxed - rentAssistance);
    }
}

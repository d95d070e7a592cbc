using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Supa.Retirement.RuleValues;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>The Age Pension's two tests, on eight paths. Results are yearly and for each person; a couple's income and assets are combined.</summary>
internal readonly record struct MeansTest(Lanes Maximum, Lanes DeemedIncome, Lanes IncomeReduction, Lanes AssetsReduction, Lanes Floor)
{
    private const double AssetsStep = 250;

    /// <summary>The lower of the two tested rates. One that is above nil is lifted to the floor.</summary>
    public Lanes Rate
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var tested = Maximum - Max(IncomeReduction, AssetsReduction);
            return Above(tested, All(1e-6)) & Max(tested, Floor);
        }
    }

    /// <param name="rules">The rules.</param>
    /// <param name="ownsHome">Whether the home owner's limit applies.</param>
    /// <param name="assets">All assessable assets, including the financial ones.</param>
    /// <param name="financialAssets">The assets that are deemed.</param>
    /// <param name="income">Other assessable income, a year.</param>
    [MethodImpl(Hot)]
    public static MeansTest Apply(in RuleValues rules, bool ownsHome, in Lanes assets, in Lanes financialAssets, in Lanes income)
    {
        var atLowerRate = Min(financialAssets, rules.For(Rule.DeemingThresholdSingle));
        var deemed = (atLowerRate * rules.Fixed(Rule.DeemingLowerRate)) + ((financialAssets - atLowerRate) * rules.Fixed(Rule.DeemingUpperRate));
        var excessIncome = rules.Share * Positive(income + deemed - (rules.For(Rule.IncomeFreeAreaSingle) * Fortnights));
        var excessAssets = rules.Share * Positive(assets - rules.For(ownsHome ? Rule.AssetsOwnerSingle : Rule.AssetsRenterSingle));
        var energy = rules.For(Rule.EnergySupplementSingle);
        return new(
            (rules.For(Rule.BasicRateSingle) + rules.For(Rule.PensionSupplementSingle) + energy) * Fortnights,
            deemed,
            excessIncome * rules.Fixed(Rule.IncomeTaper),
            Vector512.Floor(excessAssets / AssetsStep) * (AssetsStep / 1000 * Fortnights) * rules.Fixed(Rule.AssetsTaper),
            (rules.For(Rule.MinimumSupplementSingle) + energy) * Fortnights);
    }

    /// <summary>The taxed part of a pension. The tests reduce that part first.</summary>
    [MethodImpl(Hot)]
    public static Lanes Taxable(in RuleValues rules, in Lanes rate) =>
        Positive(rate - ((rules.For(Rule.PensionSupplementSingle) - rules.For(Rule.TaxableSupplementSingle) + rules.For(Rule.EnergySupplementSingle)) * Fortnights));

    /// <summary>One person's Work Bonus for a year of even wages: the wages ignored, and the unused amount carried forward.</summary>
    [MethodImpl(Hot)]
    public static (Lanes Ignored, Lanes Bank) WorkBonus(in RuleValues rules, Lanes wages, Lanes bank)
    {
        var allowance = (rules[Rule.WorkBonus] * Fortnights) + bank;
        var used = Min(wages, allowance);
        return (used * rules.Fixed(Rule.WorkBonusShare), Min(allowance - used, rules[Rule.WorkBonusBankLimit]));
    }
}

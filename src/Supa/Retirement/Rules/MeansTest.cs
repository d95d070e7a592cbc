using System.Runtime.CompilerServices;
using static Supa.Retirement.RuleValues;

namespace Supa.Retirement;

/// <summary>The Age Pension's two tests. Results are yearly and for each person; a couple's income and assets are combined.</summary>
internal readonly record struct MeansTest(double Maximum, double DeemedIncome, double IncomeReduction, double AssetsReduction, double Floor)
{
    private const double AssetsStep = 250;

    /// <summary>The lower of the two tested rates. One that is above nil is lifted to the floor.</summary>
    public double Rate
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Maximum - double.MaxNative(IncomeReduction, AssetsReduction) is > 1e-6 and var tested ? double.MaxNative(tested, Floor) : 0;
    }

    /// <param name="rules">The rules.</param>
    /// <param name="couple">Whether the couple rates and limits apply.</param>
    /// <param name="ownsHome">Whether the home owner's limit applies.</param>
    /// <param name="assets">All assessable assets, including the financial ones.</param>
    /// <param name="financialAssets">The assets that are deemed.</param>
    /// <param name="income">Other assessable income, a year.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static MeansTest Apply(in RuleValues rules, bool couple, bool ownsHome, double assets, double financialAssets, double income)
    {
        var share = couple ? 0.5 : 1;
        var atLowerRate = double.MinNative(financialAssets, rules.For(couple, Rule.DeemingThresholdSingle));
        var deemed = (atLowerRate * rules[Rule.DeemingLowerRate]) + ((financialAssets - atLowerRate) * rules[Rule.DeemingUpperRate]);
        var excessIncome = share * double.MaxNative(0, income + deemed - (Fortnights * rules.For(couple, Rule.IncomeFreeAreaSingle)));
        var excessAssets = share * double.MaxNative(0, assets - rules.For(couple, ownsHome ? Rule.AssetsOwnerSingle : Rule.AssetsRenterSingle));
        var energy = rules.For(couple, Rule.EnergySupplementSingle);
        return new(
            Fortnights * (rules.For(couple, Rule.BasicRateSingle) + rules.For(couple, Rule.PensionSupplementSingle) + energy),
            deemed,
            excessIncome * rules[Rule.IncomeTaper],
            Math.Floor(excessAssets / AssetsStep) * (AssetsStep / 1000 * Fortnights) * rules[Rule.AssetsTaper],
            Fortnights * (rules.For(couple, Rule.MinimumSupplementSingle) + energy));
    }

    /// <summary>The taxed part of a pension. The tests reduce that part first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Taxable(in RuleValues rules, bool couple, double rate) => double.MaxNative(
        0, rate - (Fortnights * (rules.For(couple, Rule.PensionSupplementSingle) - rules.For(couple, Rule.TaxableSupplementSingle) + rules.For(couple, Rule.EnergySupplementSingle))));

    /// <summary>One person's Work Bonus for a year of even wages: the wages ignored, and the unused amount carried forward.</summary>
    public static (double Ignored, double Bank) WorkBonus(in RuleValues rules, double wages, double bank)
    {
        var allowance = (Fortnights * rules[Rule.WorkBonus]) + bank;
        var used = double.MinNative(wages, allowance);
        return (used * rules[Rule.WorkBonusShare], double.MinNative(allowance - used, rules[Rule.WorkBonusBankLimit]));
    }
}

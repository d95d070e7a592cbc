using CsCheck;
using Supa.Data;
using Supa.Retirement;

namespace Supa.Tests;

/// <summary>Expected values are published worked examples, from the source that each test names.</summary>
public class RulesTests
{
    private static readonly DateOnly In2010 = new(2010, 10, 1), In2025 = new(2025, 10, 1), In2026 = new(2026, 9, 20);
    private static readonly RuleSet Old = RuleSets.Year2010, Now = RuleSets.Year2026;

    [Fact]
    public void Assets_test_example_from_Services_Australia()
    {
        var rules = Old.With(Rule.AssetsRenterCouple, 412_500).With(Rule.BasicRateCouple, 15_844.40 / 26).With(Rule.PensionSupplementCouple, 0);
        Assert.Equal(599.65, rules.AssessPension(In2010, new() { Couple = true, OwnsHome = false, Assets = 425_500 }).PerFortnight);
    }

    [Fact]
    public void Both_tests_example_from_The_Age_in_which_each_partner_loses_half_the_taper()
    {
        var rules = Now.With(Rule.BasicRateCouple, 718.10 - 66.50 - 10.60).With(Rule.IncomeFreeAreaCouple, 320).With(Rule.AssetsOwnerCouple, 405_000);
        var pension = rules.AssessPension(In2026, new() { Couple = true, Income = 800, Assets = 740_000 });
        Assert.Equal((598.10, 215.60, 215.60), (pension.IncomeTested, pension.AssetsTested, pension.PerFortnight));
    }

    [Theory]
    [InlineData(false, true, 2701.40, 0, 61.60)]
    [InlineData(true, true, 4128.00, 0, 46.40)]
    [InlineData(false, true, 0, 745_750, 61.60)]
    [InlineData(false, false, 0, 1_012_750, 61.60)]
    [InlineData(true, true, 0, 1_121_000, 46.40)]
    [InlineData(true, false, 0, 1_388_000, 46.40)]
    public void Cut_offs_from_Services_Australia_with_the_floor_paid_just_below_them(bool couple, bool owner, double income, double assets, double floor)
    {
        var claim = new PensionClaim { Couple = couple, OwnsHome = owner, Income = income, Assets = assets };
        Assert.Equal(0, Now.AssessPension(In2026, claim).PerFortnight);
        Assert.Equal(floor, Now.AssessPension(In2026, claim with { Income = Math.Max(0, income - 0.01), Assets = Math.Max(0, assets - 1) }).PerFortnight);
    }

    [Theory]
    [InlineData("2010-07-01", 701.10, 528.50)]
    [InlineData("2011-03-19", 716.10, 539.80)]
    [InlineData("2011-03-20", 729.30, 549.70)]
    [InlineData("2025-09-20", 1178.70, 888.50)]
    [InlineData("2026-03-20", 1200.90, 905.20)]
    [InlineData("2027-06-30", 1237.70, 933.00)]
    public async Task The_parts_sum_to_the_published_maximum_rates(string date, double alone, double partnered)
    {
        Assert.Equal(alone, (double)(await CommandResult.Of("pension", "--on", date, "--format", "json")).Json["per_fortnight"]!);
        Assert.Equal(partnered, (double)(await CommandResult.Of("pension", "--on", date, "--couple", "--format", "json")).Json["per_fortnight"]!);
    }

    [Fact]
    public void Deeming_example_from_the_Social_Security_Guide()
    {
        var rules = Now.With(Rule.DeemingThresholdCouple, 83_400).With(Rule.DeemingLowerRate, 0.0175).With(Rule.DeemingUpperRate, 0.0325);
        Assert.Equal(1674.00 / 26, rules.AssessPension(In2026, new() { Couple = true, FinancialAssets = 90_000 }).DeemedIncome, 0.005);
    }

    [Fact]
    public void Each_partner_has_their_own_Work_Bonus()
    {
        Assert.Equal(933.00, Now.AssessPension(In2026, new() { Couple = true, Wages = 498, PartnerWages = 498 }).PerFortnight);
        Assert.Equal(933.00 - 75, Now.AssessPension(In2026, new() { Couple = true, Wages = 996 }).PerFortnight);
        Assert.Equal(716.10 - ((600 - 250 - 146) / 2.0), Old.AssessPension(In2010, new() { Wages = 600 }).PerFortnight, 1e-9);
    }

    [Theory]
    [InlineData(16_000, false, null)]
    [InlineData(30_685, true, null)]
    [InlineData(26_680, true, 26_680.0)]
    public void Highest_untaxed_incomes_of_2010_from_The_Tax_Institute(double income, bool senior, double? partner)
    {
        Assert.InRange(Old.AssessTax(In2010, income, senior, partner).AfterOffsets, 0, 0.16);
        Assert.True(Old.AssessTax(In2010, income + 5, senior, partner).AfterOffsets > 0.5);
    }

    [Theory]
    [InlineData("2010-10-01", 180_000, 54_550)]
    [InlineData("2025-10-01", 190_000, 51_638)]
    [InlineData("2026-10-01", 190_000, 51_370)]
    [InlineData("2026-10-01", 18_200, 0)]
    public void Tax_at_the_start_of_a_bracket(string date, double income, double tax)
    {
        var on = DateOnly.Parse(date, CultureInfo.InvariantCulture);
        Assert.Equal(tax, RuleSets.On(on).AssessTax(on, income).BeforeOffsets, 1e-6);
    }

    [Fact]
    public void Offset_and_levy_examples_from_the_Taxation_Office()
    {
        Assert.Equal(1720, Math.Ceiling(Now.AssessTax(In2025, 39_000, senior: true).SeniorsOffset));
        Assert.Equal(98.90, Now.AssessTax(In2025, 29_000).MedicareLevy, 1e-9);
    }

    [Theory]
    [InlineData(37_500, 700)]
    [InlineData(45_000, 325)]
    [InlineData(66_667, 0)]
    public void The_low_income_offset_tapers_from_37500(double income, double offset) => Assert.Equal(offset, Now.AssessTax(In2026, income).LowIncomeOffset, 1e-9);

    // With one earner the family levy is nil at the threshold, rises by 10c in the dollar, and is in full from 1.25 times it.
    [Theory]
    [InlineData(47_238, 0)]
    [InlineData(48_238, 100)]
    [InlineData(60_000, 1200)]
    public void The_family_levy_phases_in_between_two_thresholds(double income, double levy) => Assert.Equal(levy, Now.AssessTax(In2025, income, partnerIncome: 0).MedicareLevy, 1e-9);

    [Fact]
    public void More_assets_or_income_never_raise_the_pension() => Gen.Select(Gen.Bool, Gen.Bool, Gen.Bool, Gen.Double[0, 1.5e6], Gen.Double[0, 4000], Gen.Double[0, 50_000]).Seeded().Sample(
        (today, couple, owner, assets, income, more) =>
        {
            var claim = new PensionClaim { Couple = couple, OwnsHome = owner, FinancialAssets = assets, Income = income };
            double Paid(PensionClaim one) => (today ? Now.AssessPension(In2026, one) : Old.AssessPension(In2010, one)).PerFortnight;
            return new[] { claim with { Assets = more }, claim with { FinancialAssets = assets + more }, claim with { Wages = more / 26 } }.All(richer => Paid(richer) <= Paid(claim));
        },
        iter: 500);

    [Fact]
    public async Task A_date_that_no_rules_cover_is_refused() => (await CommandResult.Of("pension", "--on", "2018-01-01")).AssertRefused("No rule set covers 2018-01-01", "2025-09-20 to 2027-06-30");

    [Theory]
    [InlineData("assets_taper = 3.00", "asset_taper = 3.00", "asset_taper is an unknown key. Use one of: assets_")]
    [InlineData("assets_taper = 3.00", "", "no value on 2025-09-20 for assets_taper")]
    [InlineData("income_taper = 0.5", "income_taper = 50", "income_taper is 50")]
    [InlineData("[0.15, 0.30, 0.37, 0.45]", "[0.15, 0.30]", "differ in length")]
    [InlineData("[18_200, 45_000,", "[48_200, 45_000,", "does not rise")]
    [InlineData("from = 2026-03-20", "from = 2025-09-20", "already has a value")]
    [InlineData("to = 2027-06-30", "to = \"June\"", "must be a date")]
    public async Task A_malformed_rule_file_is_refused(string before, string after, string phrase)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("mine.toml", Bundled.Open("rules/2026-27.toml").Text().Replace(before, after, StringComparison.Ordinal));
        (await CommandResult.Of("pension", "--on", "2026-10-01", "--rules", path)).AssertRefused("mine.toml, line", phrase);
    }
}

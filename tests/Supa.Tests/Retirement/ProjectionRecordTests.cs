using Supa.Data;
using Supa.Retirement;
using Supa.Simulation;
using static Supa.Tests.Households;

namespace Supa.Tests;

public class ProjectionRecordTests
{
    // Far below what any label shows.
    private const double Nudge = 1e-11;

    private static readonly Member Saver = Worker with { DiesAt = null };

    /// <summary>For each property, members that differ in it alone.</summary>
    private static readonly Dictionary<string, Func<int, Member>[]> MemberVariants = new()
    {
        ["Age"] = [n => Saver with { Age = 40 + n }],
        ["StartYear"] = [n => Saver with { StartYear = 2025 + n }],
        ["RetirementAge"] = [n => Saver with { RetirementAge = 66 + n }],
        ["IncomeStreamAge"] = [n => Saver with { IncomeStreamAge = 70 + n }],
        ["TaxFreeShare"] = [n => Saver with { TaxFreeShare = Near(0.1, n) }],
        ["UnusedConcessionalCap"] = [n => Saver with { UnusedConcessionalCap = Near(1, n) }],
        ["FinalAge"] = [n => Saver with { FinalAge = 100 + n }],
        ["DiesAt"] = [n => Saver with { DiesAt = 90 + n }],
        ["Mortality"] = [n => Saver with { Mortality = new EditableMortality { DeathAge = 90 + n } }],
        ["Sex"] = [n => Saver with { Sex = (Mortality.Sex)n }],
        ["Salary"] = [n => Saver with { Salary = Near(1, n) }],
        ["SalaryGrowth"] = [n => Saver with { SalaryGrowth = Growth(n) }],
        ["CareerBreaks"] = [n => Saver with { CareerBreaks = [new(45, 2, Near(0.5, n))] }],
        ["Balance"] = [n => Saver with { Balance = Near(1, n) }],
        ["ContributionRate"] =
        [
            n => Saver with { ContributionRate = Near(0.1, n) },
            n => Saver with { ContributionRate = RateSchedule.From(2030 + n, 0.1, 0.2) },
        ],
        ["SalarySacrifice"] = [n => Saver with { SalarySacrifice = Near(0.1, n) }],
        ["AfterTaxContribution"] = [n => Saver with { AfterTaxContribution = Near(0.1, n) }],
        ["MidYearCashFlows"] = [n => Saver with { MidYearCashFlows = n == 1 }],
        ["ContributionsTax"] = [n => Saver with { ContributionsTax = Near(0.1, n) }],
        ["EarningsTax"] = [n => Saver with { EarningsTax = Near(0.1, n) }],
        ["RetirementEarningsTax"] = [n => Saver with { RetirementEarningsTax = Near(0.1, n) }],
        ["TaxesLosses"] = [n => Saver with { TaxesLosses = n == 1 }],
        ["IndexesSalaryFirst"] = [n => Saver with { IndexesSalaryFirst = n == 1 }],
        ["AveragesLogReturns"] = [n => Saver with { AveragesLogReturns = n == 1 }],
        ["FeeRate"] = [n => Saver with { FeeRate = Near(0.01, n) }],
        ["FixedFee"] = [n => Saver with { FixedFee = Near(1, n) }],
        ["Investment"] =
        [
            n => Saver with { Investment = Mix(n) },
            n => Saver with { Investment = Mix(0).WithFee(Near(0.01, n)) },
            n => Saver with { Investment = InvestmentStrategy.ByAge(age => Mix(age > 100 ? n : 0)) },
            n => Saver with { Investment = InvestmentStrategy.Custom(Mix(n), Mix(0), _ => 0.5) },
            n => Saver with { Investment = InvestmentStrategy.Custom(Mix(0), Mix(n), _ => 0.5) },
        ],
        ["Withdrawal"] = [n => Saver with { Withdrawal = Near(1, n) }],
        ["WithdrawalIndexation"] = [n => Saver with { WithdrawalIndexation = Growth(n) }],
        ["LateLifeCosts"] =
        [
            n => Saver with { LateLifeCosts = [new(80 + n, 1)] },
            n => Saver with { LateLifeCosts = [new(80, Near(1, n))] },
            n => Saver with { LateLifeCosts = [new(80, 1) { Indexation = Growth(n) }] },
        ],
        ["Annuity"] =
        [
            n => Saver with { Annuity = Annuity.Lifetime(Near(0.5, n), 0.05) },
            n => Saver with { Annuity = Annuity.Lifetime(0.5, Near(0.05, n)) },
            n => Saver with { Annuity = Annuity.Term(0.5, 0.05, 10 + n) },
            n => Saver with { Annuity = Annuity.Lifetime(0.5, 0.05) with { Indexation = Growth(n) } },
        ],
    };

    private static readonly Dictionary<string, Func<int, Household>[]> HouseholdVariants = new()
    {
        ["Member"] = [n => new(Saver with { Age = 40 + n })],
        ["Partner"] = [n => new(Saver) { Partner = n == 1 ? Saver : null }],
        ["Rules"] =
        [
            n => Under(RuleSets.Year2026.With(Rule.AssetsTaper, Near(1.5, n))),
            n => Under(RuleSets.Year2026.With(Rule.AssetsTaper, new DateOnly(2030, 7, 1 + n), 1.5)),
            n => Under(RuleSets.Year2026.WithTaxIndexation(n == 1 ? Indexation.Wages : Indexation.None)),
        ],
        ["OwnsHome"] = [n => new(Saver) { OwnsHome = n == 1 }],
        ["RetiresAt"] = [n => new(Saver) { Partner = Saver, RetiresAt = 60 + n }],
        ["Rent"] = [n => Under(RuleSets.Year2026) with { OwnsHome = false, Rent = Near(1, n) }],
        ["Downsizing"] =
        [
            n => new(Saver) { Downsizing = new(60 + n, 1) },
            n => new(Saver) { Downsizing = new(60, Near(1, n)) },
        ],
        ["HomeLoan"] =
        [
            n => Under(RuleSets.Year2026) with { HomeLoan = new(Near(1, n)) },
            n => Under(RuleSets.Year2026) with { HomeLoan = new(1) { FromAge = n } },
            n => Under(RuleSets.Year2026) with { HomeLoan = new(1) { Indexation = Growth(n) } },
        ],
        ["Heir"] = [n => Under(RuleSets.Year2026) with { Heir = (Heir)n }],
        ["SavesSurplus"] = [n => new(Saver) { SavesSurplus = n == 1 }],
        ["Savings"] = [n => new(Saver) { Savings = Near(1, n) }],
        ["SavingRate"] = [n => new(Saver) { SavingRate = Near(0.1, n) }],
        ["SavingsMix"] = [n => new(Saver) { SavingsMix = Mix(n) }],
        ["OtherAssets"] = [n => new(Saver) { OtherAssets = Near(1, n) }],
        ["Drawdown"] =
        [
            n => new(Saver) { Drawdown = Drawdown.SpendingTarget(Near(1, n), 1) },
            n => new(Saver) { Drawdown = Drawdown.Asfa(n == 1 ? AsfaBudget.Modest : AsfaBudget.Comfortable) },
            n => new(Saver) { Drawdown = Drawdown.SpendingTarget(1, Near(1, n)) },
            n => new(Saver) { Drawdown = Drawdown.SpendingTarget(1, 1, Growth(n)) },
            n => Under(RuleSets.Year2026) with { Drawdown = n == 1 ? Drawdown.Minimum : Drawdown.FixedWithdrawal },
        ],
        ["GuaranteeComesFromWages"] = [n => new(Saver) { GuaranteeComesFromWages = n == 1 }],
    };

    public static TheoryData<string> MemberProperties => [.. Setting.Properties(Saver).Select(setting => setting.Name)];

    public static TheoryData<string> HouseholdProperties =>
        [.. Setting.Properties(new Household(Saver)).Select(setting => setting.Name)];

    [Theory]
    [MemberData(nameof(MemberProperties))]
    public void Any_change_to_a_member_or_a_partner_changes_the_record(string property)
    {
        foreach (var variant in MemberVariants[property])
        {
            Household AsPartner(int n) => new(Saver with { StartYear = variant(n).StartYear }) { Partner = variant(n) };

            Assert.NotEqual(Assumed(variant(0)), Assumed(variant(1)));
            Assert.NotEqual(Assumed(AsPartner(0)), Assumed(AsPartner(1)));
        }
    }

    [Theory]
    [MemberData(nameof(HouseholdProperties))]
    public void Any_change_to_a_household_changes_the_record(string property) =>
        Assert.All(HouseholdVariants[property], variant => Assert.NotEqual(Assumed(variant(0)), Assumed(variant(1))));

    [Fact]
    public void Each_partner_s_mortality_has_its_own_settings_and_sources()
    {
        var file = new DataSource("hers.csv", "abc");
        var partner = Saver with
        {
            Mortality = new EditableMortality { DeathAge = 93, Sources = [file] },
        };

        var record = Projection.Run(new(Saver) { Partner = partner }, Still, new EditableMortality(), paths: 1).Record;

        Assert.Equal("90", record.Assumptions["Mortality.DeathAge"]);
        Assert.Equal("93", record.Assumptions["Partner.Mortality.DeathAge"]);
        Assert.Equal("certain; certain", record.Assumptions["Mortality"]);
        Assert.Equal([file], record.Sources);
    }

    [Fact]
    public void Figures_read_as_they_were_typed()
    {
        var growth = AssetMix.Of(australianShares: 0.583333, cash: 0.416667).WithFee(0.0012345);
        var member = Saver with
        {
            SalaryGrowth = Indexation.Fixed(0.03),
            WithdrawalIndexation = Indexation.Wages.Plus(-0.0123456),
            Investment = InvestmentStrategy.ByAge(age => age < 60 ? growth : AssetMix.Of(cash: 1)),
            Annuity = Annuity.Term(0.25, 0.055, 20),
        };

        var record = UnderRules(member with { DiesAt = 90 }).Record;

        Assert.Equal("+ 3%", record.Assumptions["Member.SalaryGrowth"]);
        Assert.Equal("wages - 1.23456%", record.Assumptions["Member.WithdrawalIndexation"]);
        Assert.Equal("Share 0.25, PayoutRate 0.055, Years 20, Indexation prices", record.Assumptions["Member.Annuity"]);
        Assert.Equal(
            "from 40: Australian shares 58.3333%, Cash 41.6667%, fee 0.12345%; from 60: Cash 100%",
            record.Assumptions["Member.Investment"]
        );
        Assert.Equal(RuleSets.Year2026.Sources, record.Sources);
    }

    private static double Near(double value, int nudges) => value + (nudges * Nudge);

    private static AssetMix Mix(int nudges) => AssetMix.Growth(Near(0.5, nudges));

    private static Indexation Growth(int nudges) => Indexation.Prices.Plus(Near(0.01, nudges));

    private static Household Under(RuleSet rules) => new(Saver) { Rules = rules };

    private static string Assumed(Household household) =>
        string.Join('\n', Projection.Run(household, Still, new EditableMortality(), paths: 1).Record.Assumptions);
}

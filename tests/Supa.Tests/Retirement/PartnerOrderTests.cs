using CsCheck;
using Supa.Economy;
using Supa.Retirement;
using static Supa.Tests.Households;

namespace Supa.Tests;

public class PartnerOrderTests
{
    [Fact]
    public void No_result_depends_on_who_is_listed_first()
    {
        var people = Gen.Select(Gen.Int[52, 70], Gen.Int[0, 9], Gen.Int[1, 24], Gen.Double[0, 2.5e6], NewMember);
        var cases = Gen.Select(people, people, Gen.Int[0, 15]);
        foreach (var (one, other, options) in cases.Cases(60))
        {
            var listed = Results(one, other with { Sex = Mortality.Sex.Female }, options);
            var reversed = Results(other with { Sex = Mortality.Sex.Female }, one, options);
            Assert.Equal(listed, reversed, (first, second) =>
                Math.Abs(first - second) <= 0.05 + (1e-9 * Math.Abs(first))
            );
        }
    }

    [Theory]
    [InlineData(62, 62, 60, 67, null, 0)]
    [InlineData(50, 67, 55, 55, null, 5)]
    [InlineData(50, 52, 50, 54, null, 4)]
    [InlineData(62, 62, 60, 67, 69, 7)]
    public void A_couple_retires_once_both_have_or_one_has_who_is_60(
        int age,
        int retires,
        int partnersAge,
        int partnerRetires,
        int? stated,
        int year
    )
    {
        var household = new Household(Retiree with { Age = age, RetirementAge = retires })
        {
            Partner = Retiree with { Age = partnersAge, RetirementAge = partnerRetires },
            Savings = 1e7,
            Drawdown = Drawdown.SpendingTarget(50_000),
            RetiresAt = stated,
        };
        var years = Projection.Run(household, Still, paths: 1).Statement(0).Years;
        Assert.Equal(year, years.TakeWhile(each => each.Spending == 0).Count());
    }

    [Fact]
    public void Nor_is_it_started_by_one_whose_death_is_simulated()
    {
        var diesAt63 = Mortality.LifeTable.FromDeathProbabilities("Certain", 62, [0, 1]);
        var household = new Household(Retiree with { Age = 50 })
        {
            Partner = Retiree with { Age = 62, RetirementAge = 65, DiesAt = null },
            Savings = 1e6,
            Drawdown = Drawdown.SpendingTarget(70_000),
        };
        var years = Projection.Run(household, Still, diesAt63, paths: 1).Statement(0).Years;
        Assert.Equal(67, years.First(year => year.Spending > 0).Age);
    }

    private static Member NewMember(int age, int yearsWorking, int yearsLeft, double balance) =>
        Retiree with
        {
            Age = age,
            RetirementAge = age + yearsWorking,
            DiesAt = age + yearsLeft,
            Balance = balance * balance / 2.5e6,
            Salary = 9000 * yearsLeft,
            SalarySacrifice = 0.08,
            AfterTaxContribution = 0.02,
            Withdrawal = 25_000,
            MidYearCashFlows = age % 2 == 0,
        };

    private static double[] Results(Member member, Member partner, int options)
    {
        bool Has(int bit) => (options & (1 << bit)) != 0;

        var household = new Household(member)
        {
            Partner = partner,
            Savings = 30_000,
            Drawdown = Has(0) ? Drawdown.Asfa(AsfaBudget.Comfortable) : Drawdown.FixedWithdrawal,
            SavesSurplus = Has(1),
            HomeLoan = Has(2) ? new(700_000) : null,
            Downsizing = Has(3) ? new(member.Age, 450_000) : null,
            Heir = Heir.NonDependant,
        };
        var outcome = UnderRules(household, FixedEconomy.FromYearlyRates(0.025, 0.035, 0.05));
        return
        [
            outcome.RealRetirementBalance.Mean.Value,
            outcome.FundLength.Mean.Value,
            outcome.YearsInRuin.Mean.Value,
            outcome.Real.Bequest.Mean.Value,
            .. outcome
                .Statement(0)
                .Years.SelectMany(year => new[] { year.Spending, year.Pension, year.Tax, year.Closing }),
        ];
    }

    [Theory]
    [InlineData(63)]
    [InlineData(67)]
    public void A_target_outlives_a_retired_partner_but_is_not_started_by_one_who_never_retires(int partnerDiesAt)
    {
        var household = new Household(Retiree with { Age = 50, Balance = 3e6 })
        {
            Partner = Retiree with { Age = 62, RetirementAge = 65, DiesAt = partnerDiesAt },
            Savings = 1e6,
            Drawdown = Drawdown.SpendingTarget(70_000),
        };
        var outcome = Projection.Run(household, Still, paths: 1);
        var agesSpending = outcome.Statement(0).Years.Where(year => year.Spending > 0).Select(year => year.Age);

        Assert.Equal(partnerDiesAt == 63 ? [67, 68, 69] : [53, 54, 55], agesSpending.Take(3));
        Assert.Equal(partnerDiesAt == 67, outcome.Warnings.Any(warning => warning.Contains("member is 53, not 67")));
    }
}

using Supa.Finance;
using Supa.Insurance;
using Supa.Mortality;

namespace Supa.Tests;

/// <summary>
/// The Standard Ultimate model at 5%, against the NumPy values of the reference's mortality-more.csv.
/// </summary>
public class StandardUltimateTests
{
    private const string Uniform = "uniform deaths";
    private const string Constant = "constant force";
    private const string Exact = "exact Makeham";
    private const string Yearly = "yearly";
    private const string WholeLifePolicy =
        "whole life of 100000 at 40; expenses 500 at sale and 50 a year and 5% of premiums";
    private const string EndowmentPolicy =
        "20-year endowment of 100000 at 45; expenses 300 at sale and 40 a year; "
        + "50% of the first premium and 3% of the rest; 200 on death or maturity";
    private const string TermPolicy =
        "20-year term of 500000 at 40 paid at death; monthly premiums; "
        + "expenses 400 at sale and 8% of premiums; uniform deaths";

    private static readonly InterestRate Five = InterestRate.Effective(0.05);
    private static readonly LifeTable Table = MortalityLaw.StandardUltimate.ToLifeTable();

    private static readonly LifeAnnuity Due = new() { Timing = Timing.Advance };
    private static readonly LifeAnnuity Monthly = Due with { PaymentsPerYear = 12 };
    private static readonly LifeAnnuity Flow = new() { PaidContinuously = true };
    private static readonly LifeInsurance WholeLife = LifeInsurance.WholeLife();
    private static readonly LifeInsurance AtDeath = WholeLife with { PaidAtDeath = true };

    private static readonly Dictionary<string, (double Age, LifePolicy Policy)> Benefits = new()
    {
        ["monthly annuity-due at 65.5"] = (65.5, Monthly),
        ["monthly annuity-due at 65"] = (65, Monthly),
        ["monthly annuity-due at 65 increasing"] = (65, Monthly with { Increase = 1 }),
        ["continuous annuity at 65"] = (65, Flow),
        ["continuous annuity at 65 for 10 years"] = (65, Flow with { Years = 10 }),
        ["continuous annuity at 55 deferred 10 years"] = (55, Flow with { DeferredYears = 10 }),
        ["continuous annuity at 65 paying at rate t"] = (
            65,
            Flow with
            {
                Amount = 0,
                Increase = 1,
                ChangesContinuously = true,
            }
        ),
        ["whole life at 65 paid at the end of the month"] = (65, WholeLife with { PeriodsPerYear = 12 }),
        ["whole life at 65 paid at death"] = (65, AtDeath),
        ["20-year term at 40 paid at death"] = (40, LifeInsurance.Term(1, 20) with { PaidAtDeath = true }),
        ["20-year endowment at 40 paid at death"] = (40, LifeInsurance.Endowment(1, 20) with { PaidAtDeath = true }),
        ["whole life at 55 deferred 10 years paid at death"] = (55, AtDeath with { DeferredYears = 10 }),
        ["whole life at 65 increasing paid at death"] = (65, AtDeath with { Increase = 1 }),
        ["whole life at 65 of t paid at death"] = (
            65,
            LifeInsurance.WholeLife(0) with
            {
                PaidAtDeath = true,
                Increase = 1,
                ChangesContinuously = true,
            }
        ),
        ["annuity-due at 65 increasing"] = (65, Due with { Increase = 1 }),
        ["annuity-due at 65 increasing for 10 years"] = (65, Due with { Increase = 1, Years = 10 }),
        ["annuity in arrears at 65 increasing"] = (65, new LifeAnnuity { Increase = 1 }),
        ["whole life at 65 increasing"] = (65, WholeLife with { Increase = 1 }),
        ["20-year term at 40 increasing"] = (40, LifeInsurance.Term(1, 20) with { Increase = 1 }),
        ["20-year term at 40 decreasing"] = (40, LifeInsurance.Term(20, 20) with { Increase = -1 }),
        ["whole life at 65 of 1 rising 2.5% a year after the first"] = (65, WholeLife with { Indexation = 0.025 }),
        ["whole life at 55 deferred 10 years"] = (55, WholeLife with { DeferredYears = 10 }),
        ["10-year term at 55 deferred 10 years"] = (55, LifeInsurance.Term(1, 10) with { DeferredYears = 10 }),
    };

    private static readonly Dictionary<string, (double Age, LifeContract Contract)> Contracts = new()
    {
        [WholeLifePolicy] = (
            40,
            new(LifeInsurance.WholeLife(100_000))
            {
                Expenses = new()
                {
                    Initial = 500,
                    PerYear = 50,
                    ShareOfPremium = 0.05,
                },
            }
        ),
        [EndowmentPolicy] = (
            45,
            new(LifeInsurance.Endowment(100_000, 20))
            {
                Expenses = new()
                {
                    Initial = 300,
                    PerYear = 40,
                    ShareOfFirstPremium = 0.5,
                    ShareOfPremium = 0.03,
                    PerClaim = 200,
                },
            }
        ),
        [TermPolicy] = (
            40,
            new(LifeInsurance.Term(500_000, 20) with { PaidAtDeath = true })
            {
                PremiumsPerYear = 12,
                Expenses = new() { Initial = 400, ShareOfPremium = 0.08 },
            }
        ),
    };

    private static readonly Row[] Rows =
    [
        new(Uniform, "chance of dying within 0.7 years at 70.6", 0.00767785633),
        new(Uniform, "chance of surviving 10.25 years at 65.5", 0.891044573),
        new(Uniform, "force at 70.6", 0.0104787985),
        new(Uniform, "monthly annuity-due at 65.5", 12.940824),
        new(Uniform, "continuous annuity at 65", 13.0442463),
        new(Uniform, "continuous annuity at 65 for 10 years", 7.61791923),
        new(Uniform, "continuous annuity at 55 deferred 10 years", 7.74069828),
        new(Uniform, "continuous annuity at 65 paying at rate t", 128.247536),
        new(Uniform, "monthly annuity-due at 65 increasing", 135.418141),
        new(Uniform, "whole life at 65 paid at the end of the month", 0.362830474),
        new(Uniform, "whole life at 65 paid at death", 0.363569081),
        new(Uniform, "20-year term at 40 paid at death", 0.0149958942),
        new(Uniform, "20-year endowment at 40 paid at death", 0.381625942),
        new(Uniform, "whole life at 55 deferred 10 years paid at death", 0.215748652),
        new(Uniform, "whole life at 65 increasing paid at death", 6.97029067),
        new(Uniform, "whole life at 65 of t paid at death", 6.78702797),
        new(Constant, "chance of dying within 0.7 years at 70.6", 0.00767913395),
        new(Constant, "chance of surviving 10.25 years at 65.5", 0.891019487),
        new(Constant, "force at 70.6", 0.010467925),
        new(Constant, "monthly annuity-due at 65.5", 12.9383283),
        new(Constant, "monthly annuity-due at 65", 13.0834666),
        new(Constant, "complete e(65)", 22.7319268),
        new(Constant, "continuous annuity at 65", 13.041744),
        new(Constant, "continuous annuity at 65 for 10 years", 7.61785041),
        new(Constant, "continuous annuity at 55 deferred 10 years", 7.73921337),
        new(Constant, "continuous annuity at 65 paying at rate t", 128.179007),
        new(Constant, "monthly annuity-due at 65 increasing", 135.348833),
        new(Constant, "whole life at 65 paid at the end of the month", 0.362951466),
        new(Constant, "whole life at 65 paid at death", 0.363691169),
        new(Constant, "20-year term at 40 paid at death", 0.01499599),
        new(Constant, "20-year endowment at 40 paid at death", 0.381626038),
        new(Constant, "whole life at 55 deferred 10 years paid at death", 0.215821102),
        new(Constant, "whole life at 65 increasing paid at death", 6.97369591),
        new(Constant, "whole life at 65 of t paid at death", 6.78786919),
        new(Exact, "chance of dying within 0.7 years at 70.6", 0.00768313066),
        new(Exact, "chance of surviving 10.25 years at 65.5", 0.891126377),
        new(Exact, "force at 70.6", 0.0105825189),
        new(Exact, "monthly annuity-due at 65.5", 12.9408099),
        new(Exact, "monthly annuity-due at 65", 13.0869554),
        new(Exact, "complete e(65)", 22.741617),
        new(Exact, "continuous annuity at 65", 13.0452573),
        new(Exact, "continuous annuity at 65 for 10 years", 7.61856707),
        new(Exact, "continuous annuity at 55 deferred 10 years", 7.74129822),
        new(Exact, "continuous annuity at 65 paying at rate t", 128.244841),
        new(Exact, "monthly annuity-due at 65 increasing", 135.415969),
        new(Exact, "whole life at 65 paid at the end of the month", 0.362781589),
        new(Exact, "whole life at 65 paid at death", 0.363519755),
        new(Exact, "20-year term at 40 paid at death", 0.0149901902),
        new(Exact, "20-year endowment at 40 paid at death", 0.381620238),
        new(Exact, "whole life at 55 deferred 10 years paid at death", 0.215719381),
        new(Exact, "whole life at 65 increasing paid at death", 6.97039736),
        new(Exact, "whole life at 65 of t paid at death", 6.78817044),
        new(Yearly, "annuity-due at 65 increasing", 141.711308),
        new(Yearly, "annuity-due at 65 increasing for 10 years", 39.3928529),
        new(Yearly, "annuity in arrears at 65 increasing", 128.161518),
        new(Yearly, "whole life at 65 increasing", 6.80163252),
        new(Yearly, "20-year term at 40 increasing", 0.174864751),
        new(Yearly, "20-year term at 40 decreasing", 0.132429147),
        new(Yearly, "whole life at 65 of 1 rising 2.5% a year after the first", 0.570412328),
        new(Yearly, "whole life at 55 deferred 10 years", 0.210528243),
        new(Yearly, "10-year term at 55 deferred 10 years", 0.0435848202),
        new(WholeLifePolicy, "premium", 771.537507),
        new(WholeLifePolicy, "value at 1", 139.460145),
        new(WholeLifePolicy, "value at 5", 2993.11851),
        new(WholeLifePolicy, "value at 10", 7303.6989),
        new(WholeLifePolicy, "value at 20", 18849.3216),
        new(WholeLifePolicy, "value at 40", 53455.0821),
        new(WholeLifePolicy, "value at 10.5 under uniform deaths", 8129.83316),
        new(EndowmentPolicy, "premium", 3251.35478),
        new(EndowmentPolicy, "value at 1", 1273.67749),
        new(EndowmentPolicy, "value at 5", 15267.23),
        new(EndowmentPolicy, "value at 10", 36966.9037),
        new(EndowmentPolicy, "value at 19", 92314.7573),
        new(TermPolicy, "premium a year", 675.932651),
        new(TermPolicy, "value at 1", -51.7526299),
        new(TermPolicy, "value at 5", 1294.93905),
        new(TermPolicy, "value at 10", 2592.10434),
        new(TermPolicy, "value at 10.25", 2629.43766),
        new(TermPolicy, "value at 19", 880.136106),
    ];

    public static TheoryData<string, string, double> Cases =>
        [.. Rows.Select(row => (row.Case, row.Quantity, row.Value))];

    // The reference gives nine figures.
    [Theory]
    [MemberData(nameof(Cases))]
    public void A_value_is_the_reference_s(string basis, string quantity, double expected) =>
        Assert.Equal(expected, Compute(basis, quantity), 2e-8 * Math.Abs(expected));

    [Fact]
    public void No_row_of_the_reference_is_passed_over()
    {
        var reference = Outside
            .ReferenceRows("mortality-more.csv", "topic", "case", "quantity", "value")
            .Where(row => row.Text("topic") is "Standard Ultimate" or "policy value")
            .Select(row => new Row(row.Text("case"), row.Text("quantity"), row.Number("value")));

        Assert.Equal(reference, Rows);
    }

    private static Life Aged(double age, string basis) =>
        basis switch
        {
            Exact => Life.Aged(age, MortalityLaw.StandardUltimate),
            Constant => Life.Aged(age, Table, FractionalAges.ConstantForce),
            _ => Life.Aged(age, Table),
        };

    private static double Compute(string basis, string quantity)
    {
        if (Contracts.TryGetValue(basis, out var sold))
        {
            var life = Aged(sold.Age, basis);
            return quantity.Split(' ') is ["value", "at", var time, ..]
                ? sold.Contract.PolicyValue(life, Five, double.Parse(time, CultureInfo.InvariantCulture))
                : sold.Contract.Premium(life, Five);
        }

        return quantity switch
        {
            "chance of dying within 0.7 years at 70.6" => Aged(70.6, basis).Death(0.7),
            "chance of surviving 10.25 years at 65.5" => Aged(65.5, basis).Survival(10.25),
            "force at 70.6" => Aged(70.6, basis).Force(),
            "complete e(65)" => Aged(65, basis).CompleteExpectancy,
            _ => Benefits[quantity].Policy.Value(Aged(Benefits[quantity].Age, basis), Five),
        };
    }

    private sealed record Row(string Case, string Quantity, double Value);
}

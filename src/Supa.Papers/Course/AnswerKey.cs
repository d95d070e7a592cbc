using MathNet.Numerics.Distributions;
using Supa.Data;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Papers;

/// <summary>
/// The lessons' answers. The folded solutions call the library, so these use textbook formulae wherever there is one, and each checks the other.
/// </summary>
internal static class AnswerKey
{
    // The exercises ask for this many paths, with any seed.
    private const int StudentPaths = 20_000;
    private const int KeyPaths = 100_000;

    public static IReadOnlyDictionary<string, Func<Course, Exercise>> All { get; } = new Dictionary<string, Func<Course, Exercise>>
    {
        ["0.1"] = _ => Ask(10_000 / Math.Pow(1.05, 20), "A rate has a Discount method.", (10_000 * Math.Pow(1.05, 20), "That accumulates the money. Discount it.")),
        ["0.2"] = course => Ask(course.Women.CompleteExpectancy(65), "Look for a property of Life.Aged(65, course.Women).", (course.Women.CurtateExpectancy(65), "That counts whole years only.")),
        ["0.3"] = _ => Ask(Simulated(Member.Graduate with { ContributionRate = 0.15 }, outcome => outcome.RealRetirementBalance.Mean), "Use 'with' to change ContributionRate."),
        ["1.1"] = _ => Ask(6_000 * Accumulated(0.065, 35), "Level payments, valued at year 35.", (6_000 * Accumulated(0.065, 35) * 1.065, "That is for payments at the start of each year.")),
        ["1.2"] = _ => GrowingSalary(),
        ["1.3"] = _ => Ask(1 - (Accumulated(0.0445, 40) / Accumulated(0.0545, 40)), "The size of the contribution cancels, so use 1.", ((Accumulated(0.0545, 40) / Accumulated(0.0445, 40)) - 1, "Measure the loss against the larger balance.")),
        ["1.4"] = _ => Ask(25 * 45_000, "What is each payment worth today?", (25 * 45_000 / 1.03, "That is for payments at the end of each year.")),
        ["2.1"] = _ => Ask(10_000 * Accumulated(0.06, 5) * Math.Pow(1.06, 20), "Accumulate only the five missed payments.", (50_000, "The missed payments would have earned returns too.")),
        ["2.2"] = _ => Ask(40_000 * (1.25 - 0.8) * (1 + 1.05), "Work year by year: withdraw, then earn the return.", (0, "The order does not matter to a lump sum, but it does once money is drawn.")),
        ["2.3"] = _ => Ask(Simulated(Member.Graduate with { RetirementAge = 67 }, outcome => outcome.RuinProbability), "Change RetirementAge, and read RuinProbability."),
        ["3.1"] = course => Ask(
            course.Women.Survival(30, 40) - course.Women.Survival(30, 50),
            "She must reach 70, and then not reach 80.",
            (1 - course.Women.Survival(70, 10), "That is for a woman who is already 70.")),
        ["3.2"] = _ => Ask(0.5 + ((120.0 + 50 + 10) / 180), "Count the birthdays still to come, and add half a year.", (1, "That counts whole years only."), (1.3, "That takes a year off the expectancy at birth. Those who died first no longer count.")),
        ["3.3"] = course => ExactlyOne(course.Men.Survival(70, 15), course.Women.Survival(67, 15)),
        ["3.4"] = course => Ask(
            Ages.From(65, course.Men.Ages.Last - 1).Reverse().Aggregate(0.0, (later, age) => (1 - (0.7 * course.Men.DeathProbability(age))) * (1 + later)) + 0.5,
            "Build a new table from the scaled probabilities."),
        ["4.1"] = course => Ask(20_000 * AnnuityDue(course.Women, 67), "Set Amount and Timing.", (20_000 * (AnnuityDue(course.Women, 67) - 1), "That is in arrears.")),
        ["4.2"] = course => Ask(
            Enumerable.Range(1, 70).Sum(t => 20_000 * Math.Pow(1.025, t - 1) * (t <= 10 ? 1 : course.Men.Survival(65, t)) / Math.Pow(1.04, t)),
            "Set Indexation and GuaranteedYears."),
        ["4.3"] = course => TermPremium(course.Men),
        ["4.4"] = course => Ask(
            Enumerable.Range(0, 70).Sum(t => Reversionary(course.Men.Survival(67, t), course.Women.Survival(65, t)) / Math.Pow(1.04, t)),
            "Split it into an amount paid until the last death and an amount paid until the first."),
        ["5.1"] = _ => Ask((0.0324 - 0.00216) / (0.0036 + 0.0324 - (2 * 0.00216)), "Read the first of the holdings of MinimumVariance().", (0.9, "That ignores the correlation.")),
        ["5.2"] = _ => Ask(Normal.CDF((2 * 0.08) - 0.06, 2 * 0.15, -0.25), "Borrowing as much again doubles the standard deviation.", (Normal.CDF(0.16, 0.3, -0.25), "The loan's interest must be paid.")),
        ["5.3"] = _ => Ask(1 - Binomial.CDF(0.7, 10, Math.Floor(Math.Log(2 / Math.Pow(0.95, 10)) / Math.Log(1.12 / 0.95))), "How many good years does it take?"),
        ["5.4"] = _ => Ask(500_000 * (1 - Math.Pow(0.2, 0.01)), "Wealth less the certainty equivalent of going uninsured.", (4_000, "That is the expected loss. She would pay more.")),
        ["6.1"] = _ => Ask(1 - Binomial.CDF(0.01, 500, 8), "How many claims can capital and premiums meet?", (1 - Binomial.CDF(0.01, 500, 6), "The capital is there to pay claims too.")),
        ["6.2"] = _ => Ask((200_000 * Enumerable.Range(0, 501).First(deaths => Binomial.CDF(0.01, 500, deaths) >= 0.995)) - 1_200_000, "Find the claims to provide for, and take off the premiums."),
        ["6.3"] = _ => Ask(1_200_000 - 60_000 - Enumerable.Range(0, 501).Sum(deaths => 200_000 * Math.Min(deaths, 8) * Binomial.PMF(0.01, 500, deaths)), "Add a StopLoss.", (140_000, "The reinsurer pays some of the claims.")),
        ["6.4"] = _ => Ask(((1_200 / 0.25) + 2_000) / 2, "Profit is zero at two premiums, and highest midway between them."),
        ["7.1"] = _ => Ask(
            0.2 * ((0.3 * 1_500) + (0.15 * 9_500) + (0.05 * 20_000)),
            "Work out what the policy pays on each size of loss.",
            (0.2 * ((0.3 * 1_500) + (0.15 * 9_500) + (0.05 * 19_500)), "The limit is on the payment, after the deductible.")),
        ["7.2"] = _ => Ask(1_000 * 0.2 * ((0.15 * 2_000) + (0.05 * 42_000)), "The reinsurer pays only the part of each claim above the retention."),
        ["7.3"] = _ => Ask(((575 * 1.08) + 60) / 0.83, "Commission and profit are shares of the answer itself.", (((575 * 1.08) + 60) * 1.17, "That takes commission and profit as shares of the costs.")),
        ["7.4"] = _ => Ask(Math.Exp(-1.5) * (1 + 0.75 + (0.75 * 0.75 / 2)), "There can be no claim, one small claim or two."),
    };

    public static Exercise Find(string name, Course course) => All.TryGetValue(name, out var exercise)
        ? exercise(course) with { Name = name }
        : throw Guard.Error($"The course has no exercise '{name}'. Use one of: {string.Join(", ", All.Keys)}.");

    private static Exercise Ask(Estimate answer, string hint, params (double Value, string Comment)[] mistakes) => new("", answer, hint) { Mistakes = mistakes };

    private static double Accumulated(double rate, int years) => (Math.Pow(1 + rate, years) - 1) / rate;

    private static double AnnuityDue(LifeTable table, int age, int years = Ages.Limit) => Enumerable.Range(0, years).Sum(t => table.Survival(age, t) / Math.Pow(1.04, t));

    private static double Reversionary(double man, double woman) => (30_000 * man * woman) + (18_000 * (man + woman - (2 * man * woman)));

    private static Estimate Simulated(Member member, Func<Outcome, Estimate> statistic)
    {
        var (value, error) = statistic(Projection.Run(member, Calibrations.Supa, Calibrations.LeeCarter(Sex.Male), KeyPaths, seed: 2020));
        return new(value, error * Math.Sqrt(1 + ((double)KeyPaths / StudentPaths)));
    }

    private static Exercise GrowingSalary()
    {
        var nominal = 70_000 * 0.12 * 0.85 * (Math.Pow(1.06, 40) - Math.Pow(1.035, 40)) / (0.06 - 0.035);
        var real = nominal / Math.Pow(1.025, 40);
        return Ask(real, "Accumulate growing payments, then deflate.", (nominal, "That is in the dollars of year 40."), (real / 0.85, "Contributions are taxed."));
    }

    private static Exercise ExactlyOne(double man, double woman) =>
        Ask(man + woman - (2 * man * woman), "Either he lives and she dies, or the reverse.", (man + woman - (man * woman), "That is at least one, which includes both."));

    // A term insurance is an endowment insurance, worth 1 - d ä, less the pure endowment.
    private static Exercise TermPremium(LifeTable men)
    {
        var annuity = AnnuityDue(men, 40, 20);
        var single = 500_000 * (1 - (0.04 / 1.04 * annuity) - (men.Survival(40, 20) / Math.Pow(1.04, 20)));
        return Ask(single / annuity, "The premiums are an annuity in advance with the same value as the benefit.", (single, "That is the single premium."));
    }
}

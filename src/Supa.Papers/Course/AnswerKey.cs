namespace Supa.Papers;

/// <summary>
/// The lessons' answers. The folded solutions call the library, so these use textbook formulae wherever there is one,
/// and each checks the other.
/// </summary>
internal static class AnswerKey
{
    public static IReadOnlyDictionary<string, Func<Course, Exercise>> All { get; } =
        new OrderedDictionary<string, Func<Course, Exercise>>
        {
            ["0.1"] = _ => SavingsAnswers.PresentValue(),
            ["0.2"] = LifeAnswers.Expectancy,
            ["0.3"] = _ => SavingsAnswers.HigherContributions(),
            ["1.1"] = _ => SavingsAnswers.LevelPayments(),
            ["1.2"] = _ => SavingsAnswers.GrowingSalary(),
            ["1.3"] = _ => SavingsAnswers.HigherFee(),
            ["1.4"] = _ => SavingsAnswers.GrowingIncome(),
            ["2.1"] = _ => SavingsAnswers.MissedPayments(),
            ["2.2"] = _ => SavingsAnswers.OrderOfReturns(),
            ["2.3"] = _ => SavingsAnswers.LaterRetirement(),
            ["3.1"] = LifeAnswers.DeathInHerSeventies,
            ["3.2"] = _ => LifeAnswers.Finches(),
            ["3.3"] = LifeAnswers.ExactlyOneAlive,
            ["3.4"] = LifeAnswers.HealthyAnnuitant,
            ["4.1"] = LifeAnswers.AnnuityInAdvance,
            ["4.2"] = LifeAnswers.GuaranteedAnnuity,
            ["4.3"] = LifeAnswers.TermPremium,
            ["4.4"] = LifeAnswers.CouplesPension,
            ["5.1"] = _ => InvestmentAnswers.LeastRisk(),
            ["5.2"] = _ => InvestmentAnswers.Leverage(),
            ["5.3"] = _ => InvestmentAnswers.Doubling(),
            ["5.4"] = _ => InvestmentAnswers.FireInsurance(),
            ["6.1"] = _ => InsurerAnswers.Ruin(),
            ["6.2"] = _ => InsurerAnswers.Capital(),
            ["6.3"] = _ => InsurerAnswers.StopLoss(),
            ["6.4"] = _ => InsurerAnswers.BestPremium(),
            ["7.1"] = _ => InsurerAnswers.RiskPremium(),
            ["7.2"] = _ => InsurerAnswers.ExcessOfLoss(),
            ["7.3"] = _ => InsurerAnswers.GrossPremium(),
            ["7.4"] = _ => InsurerAnswers.SmallTotal(),
            ["8.1"] = _ => DrawdownAnswers.TwoYears(),
            ["8.2"] = _ => DrawdownAnswers.LogarithmicSpending(),
            ["8.3"] = _ => DrawdownAnswers.TaperedPension(),
            ["8.4"] = _ => DrawdownAnswers.CostOfUnevenSpending(),
        };

    public static Exercise Find(string name, Course course) =>
        All.TryGetValue(name, out var exercise)
            ? exercise(course) with
            {
                Name = name,
            }
            : throw Guard.Error($"The course has no exercise '{name}'. Use one of: {string.Join(", ", All.Keys)}.");
}

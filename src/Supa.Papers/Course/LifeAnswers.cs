using Supa.Mortality;
using static Supa.Papers.Exercise;

namespace Supa.Papers;

/// <summary>The answers for the tour and lessons 3 and 4, on life tables, annuities and insurance.</summary>
internal static class LifeAnswers
{
    private const double Interest = 0.04;

    // Longer than any annuitant of these exercises can live.
    private const int Lifetime = 70;

    public static Exercise Expectancy(Course course) =>
        Ask(
            course.Women.CompleteExpectancy(65),
            "Look for a property of Life.Aged(65, course.Women).",
            (course.Women.CurtateExpectancy(65), "That counts whole years only.")
        );

    public static Exercise DeathInHerSeventies(Course course) =>
        Ask(
            course.Women.Survival(30, 40) - course.Women.Survival(30, 50),
            "She must reach 70, and then not reach 80.",
            (1 - course.Women.Survival(70, 10), "That is for a woman who is already 70.")
        );

    public static Exercise Finches()
    {
        const double birthdaysToCome = (120.0 + 50 + 10) / 180;
        return Ask(
            0.5 + birthdaysToCome,
            "Count the birthdays still to come, and add half a year.",
            (birthdaysToCome, "That counts whole years only."),
            (1.3, "That takes a year off the expectancy at birth. Those who died first no longer count.")
        );
    }

    public static Exercise ExactlyOneAlive(Course course)
    {
        var man = course.Men.Survival(70, 15);
        var woman = course.Women.Survival(67, 15);
        return Ask(
            ExactlyOne(man, woman),
            "Either he lives and she dies, or the reverse.",
            (man + woman - (man * woman), "That is at least one, which includes both.")
        );
    }

    // The curtate expectancy is e(x) = p(x) (1 + e(x + 1)), worked back from the last age.
    public static Exercise HealthyAnnuitant(Course course)
    {
        var curtate = 0.0;
        for (var age = course.Men.Ages.Last - 1; age >= 65; age--)
        {
            var survival = 1 - (0.7 * course.Men.DeathProbability(age));
            curtate = survival * (1 + curtate);
        }

        return Ask(curtate + 0.5, "Build a new table from the scaled probabilities.");
    }

    public static Exercise AnnuityInAdvance(Course course)
    {
        var annuity = AnnuityDue(course.Women, age: 67, Ages.Limit);
        return Ask(20_000 * annuity, "Set Amount and Timing.", (20_000 * (annuity - 1), "That is in arrears."));
    }

    public static Exercise GuaranteedAnnuity(Course course)
    {
        static double Payment(int year) => 20_000 * Math.Pow(1.025, year - 1);
        double Chance(int year) => year <= 10 ? 1 : course.Men.Survival(65, year);
        var price = Enumerable.Range(1, Lifetime).Sum(year => Discounted(Payment(year) * Chance(year), year));
        return Ask(price, "Set Indexation and GuaranteedYears.");
    }

    // A term insurance is an endowment insurance, worth 1 - d ä, less the pure endowment.
    public static Exercise TermPremium(Course course)
    {
        const double discountRate = Interest / (1 + Interest);
        var annuity = AnnuityDue(course.Men, age: 40, years: 20);
        var pureEndowment = Discounted(course.Men.Survival(40, 20), years: 20);
        var singlePremium = 500_000 * (1 - (discountRate * annuity) - pureEndowment);
        return Ask(
            singlePremium / annuity,
            "The premiums are an annuity in advance with the same value as the benefit.",
            (singlePremium, "That is the single premium.")
        );
    }

    public static Exercise CouplesPension(Course course)
    {
        double ExpectedPayment(int year)
        {
            var man = course.Men.Survival(67, year);
            var woman = course.Women.Survival(65, year);
            return (30_000 * man * woman) + (18_000 * ExactlyOne(man, woman));
        }

        var value = Enumerable.Range(0, Lifetime).Sum(year => Discounted(ExpectedPayment(year), year));
        return Ask(value, "Split it into an amount paid until the last death and an amount paid until the first.");
    }

    private static double Discounted(double amount, int years) => amount / Math.Pow(1 + Interest, years);

    private static double AnnuityDue(LifeTable table, int age, int years) =>
        Enumerable.Range(0, years).Sum(year => Discounted(table.Survival(age, year), year));

    private static double ExactlyOne(double man, double woman) => man + woman - (2 * man * woman);
}

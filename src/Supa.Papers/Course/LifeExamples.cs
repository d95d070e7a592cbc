using Supa.Finance;
using Supa.Insurance;
using Supa.Mortality;

namespace Supa.Papers;

/// <summary>The notes' examples on life tables and annuities.</summary>
internal static class LifeExamples
{
    private const double Radix = 100_000;

    public static void Add(CourseLedger rows, Course course)
    {
        Mouse(rows);
        Dog(rows);
        if (course.HasOfficialTables)
        {
            People(rows, course.Men, course.Women);
        }
        else
        {
            rows.NeedData("alt", Course.TableSet);
        }
    }

    private static void Mouse(CourseLedger rows)
    {
        var newborn = Life.Aged(0, LifeTable.FromSurvivors("Mice", 0, [100, 80, 40, 10]));
        var later = newborn.After(1).CompleteExpectancy;
        rows.Column("mouse.deaths", Enumerable.Range(0, 4).Select(age => 100 * newborn.Death(after: age)));
        rows.Figures("mouse", ("expectancy_0", newborn.CompleteExpectancy), ("expectancy_1", later));
        rows.Finding("mouse.recursion", CourseLedger.Agree(0.5 + (newborn.Survival(1) * (0.5 + later)), newborn.CompleteExpectancy));
    }

    private static void Dog(CourseLedger rows)
    {
        var (puppy, rate) = (Life.Aged(0, LifeTable.FromSurvivors("Dogs", 0, [1000, 980, 670, 430, 210])), InterestRate.Effective(0.05));
        var bills = new LifeAnnuity { Amount = 100 }.Benefits(puppy);
        rows.Column("dog.probability", bills.Select(bill => bill.Probability));
        rows.Column("dog.value", bills.Select(bill => bill.PresentValue(rate)));
        rows.Figure("dog.total", bills.PresentValue(rate));

        var annuity = new LifeAnnuity();
        rows.Finding("dog.advance", CourseLedger.Agree((annuity with { Timing = Timing.Advance }).Value(puppy, rate), 1 + annuity.Value(puppy, rate)));
        rows.Finding("dog.recursion", CourseLedger.Agree(puppy.Survival(1) * rate.Discount(1) * (1 + annuity.Value(puppy.After(1), rate)), annuity.Value(puppy, rate)));
    }

    private static string Rounding(string inputs, double result) => Invariant($"Shown: {inputs} give {result:0.00000}.");

    private static void People(CourseLedger rows, LifeTable men, LifeTable women)
    {
        foreach (var (sex, table) in new[] { ("male", men), ("female", women) })
        {
            rows.Figures("alt", ($"{sex}_l20", Radix * table.Survival(0, 20)), ($"{sex}_l21", Radix * table.Survival(0, 21)), ($"{sex}_p20", table.Survival(20, 1)));
        }

        var (joe, bill) = (Life.Aged(21, men), Life.Aged(23, men));
        rows.Figures("alt", ("joe", joe.Survival(40)), ("reunion", joe.JointWith(bill).Survival(40)));
        rows.Figure("alt.bill", bill.Survival(40), Rounding("survivors in whole numbers", Math.Round(Radix * men.Survival(0, 63)) / Math.Round(Radix * men.Survival(0, 23))));

        var (husband, wife) = (Life.Aged(65, men), Life.Aged(60, women));
        var (both, either) = (husband.JointWith(wife).Survival(1), husband.LastSurvivorWith(wife).Survival(1));
        rows.Figures(
            "alt",
            ("husband", husband.Survival(1)),
            ("wife", wife.Survival(1)),
            ("wife_only", wife.Survival(1) - both),
            ("payment", (10_000 * both) + (7_000 * (either - both))));
        var (his, hers) = (rows.Published("alt.husband"), rows.Published("alt.wife"));
        rows.Figure("alt.both", both, Rounding("the two probabilities as printed", his * hers));
        rows.Figure("alt.husband_only", husband.Survival(1) - both, Rounding("the two probabilities as printed", his * (1 - hers)));
        rows.Finding(
            "alt.wife_label",
            Math.Round(women.Survival(65, 1), 5) == rows.Published("alt.wife"),
            Invariant($"Shown: female survival at 65 is {women.Survival(65, 1):0.00000}. The figure used is the one at 60, which is her age, so only the label is wrong."));
    }
}

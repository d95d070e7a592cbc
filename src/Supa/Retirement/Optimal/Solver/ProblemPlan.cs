using System.Runtime.CompilerServices;
using Supa.Mortality;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>What is known of one age before any choice is made.</summary>
/// <param name="MinimumRate">The share of the opening balance that must be drawn.</param>
/// <param name="LaterYears">
/// β (p N′ + (1 − p) k): the discounted years that follow this one, with the bequest's.
/// </param>
/// <param name="OfLife">The share of those years that are lived.</param>
/// <param name="OfBequest">The share that stand for a bequest at the end of this year.</param>
internal sealed record ProblemYear(double MinimumRate, double LaterYears, double OfLife, double OfBequest);

/// <summary>
/// A checked problem with its annuity bought, and everything worked out that does not depend on the grid.
/// </summary>
internal sealed record ProblemPlan(RetirementProblem Problem, RuleTable Rules, ProblemYear[] Years)
{
    // Fewer years than this would lose their digits, and count as none.
    private const double LeastYears = 1e-280;

    private const double MostCutShort = 0.1;
    private const int OldEnough = 105;

    private readonly ActualRules? actual = Problem.Rules as ActualRules;

    public double AnnuityShare { get; private init; }

    public double AnnuityPrice => AnnuityShare * Problem.Balance;

    public double AnnuityPayment => AnnuityPrice * (Problem.Annuity?.PayoutRate ?? 0);

    public double StartingBalance => Problem.Balance - AnnuityPrice;

    /// <summary>The pension of someone with nothing, at its highest.</summary>
    public double FullPension => Buying(0).Pension(Problem.LastAge, Lanes.Zero)[0];

    public IEnumerable<string> Warnings =>
        [
            .. Problem.Doubts,
            .. actual?.WarningsFor(Problem.StartYear, StartingBalance) ?? [],
            .. AccessWarnings,
            .. LastAgeWarnings,
            .. Problem.Returns.Warnings,
            .. Problem.Lives.SelectMany(life => life.Warnings),
        ];

    private string[] AccessWarnings =>
        actual is not null && Problem.Age < Rules[Rule.AccessAge]
            ?
            [
                Invariant(
                    $"The policy draws from age {Problem.Age}, but these rules lock super until {Rules[Rule.AccessAge]}. "
                        + $"A projection pays nothing from super before then, and so cannot follow it."
                ),
            ]
            : [];

    /// <summary>The chance of beginning the last age alive.</summary>
    private double ReachesLastAge { get; init; }

    private string[] LastAgeWarnings =>
        Problem.LastAge < OldEnough && ReachesLastAge > MostCutShort
            ?
            [
                Invariant(
                    $"The chance of reaching the last age, {Problem.LastAge}, is {ReachesLastAge:0%}, and the policy "
                        + $"provides for nothing after it. Raise the last age, unless that is meant."
                ),
            ]
            : [];

    public static ProblemPlan Of(RetirementProblem problem)
    {
        var rules = problem.Rules.TableIn(problem.StartYear);
        var survival = Survival.Of(problem);
        var preferences = problem.Preferences;

        var years = new ProblemYear[survival.Length];
        var yearsFromNextAge = 0.0;
        for (var year = years.Length - 1; year >= 0; year--)
        {
            var lived = survival[year].Lives * yearsFromNextAge;
            var bequeathed = survival[year].Dies * preferences.BequestYears;
            var both = lived + bequeathed;
            var later = preferences.DiscountFactor * both;
            var minimum = Math.Min(1, rules.MinimumDrawdown(problem.Age + year));
            years[year] =
                later > LeastYears ? new(minimum, later, lived / both, bequeathed / both) : new(minimum, 0, 0, 0);
            yearsFromNextAge = 1 + years[year].LaterYears;
        }

        var reachesLastAge = survival.SkipLast(1).Aggregate(1.0, (alive, year) => alive * year.Lives);
        return new(problem, rules, years) { ReachesLastAge = reachesLastAge };
    }

    public ProblemPlan Buying(double annuityShare) => this with { AnnuityShare = annuityShare };

    public ProblemYear At(int age) => Years[age - Problem.Age];

    /// <summary>Whether every balance has the same pension at two ages.</summary>
    public bool TestsAlike(int age, int otherAge) =>
        IsPensionAge(age) == IsPensionAge(otherAge) && AnnuityAsAsset(age) == AnnuityAsAsset(otherAge);

    /// <summary>The household's pension on eight opening balances, by the same test as a projection's.</summary>
    [MethodImpl(Hot)]
    public Lanes Pension(int age, in Lanes balance)
    {
        if (!IsPensionAge(age))
        {
            return Lanes.Zero;
        }

        var couple = actual?.Couple ?? false;
        var rules = new RuleValues(Rules, couple);
        var claimants = All(couple ? 2 : 1);
        var rentAssistance = actual is { Rent: > 0 }
            ? MeansTest.RentAssistance(rules, All(actual.Rent), claimants)
            : Lanes.Zero;

        var assets = balance + All(AnnuityAsAsset(age) + (actual?.OtherAssets ?? 0));
        var income = All(AnnuityPayment * Rules[Rule.AnnuityAssessedShare]);
        return claimants
            * MeansTest.Apply(rules, actual?.OwnsHome ?? true, assets, balance, income, rentAssistance).Rate;
    }

    private bool IsPensionAge(int age) => age >= Rules.PensionAge(Sex.Male);

    private double AnnuityAsAsset(int age) =>
        AnnuityPrice * Rules.AssessedShareOfPrice(age, yearsHeld: age - Problem.Age);
}

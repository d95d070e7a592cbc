using System.Runtime.CompilerServices;
using Supa.Economy;
using Supa.Mortality;

namespace Supa.Retirement;

/// <summary>The rules in force on one day, laid out for quick reading on every path.</summary>
internal sealed class RuleTable
{
    public const int Unindexed = 0;
    public const int ByPrices = 1;
    public const int ByWages = 2;
    public const int ByPension = 3;

    private const int FirstAllocatedAge = 55;
    private const int FirstExpectancyAge = 60;
    private const int LeastYearsAtFullShare = 5;

    private static readonly int RuleCount = Enum.GetValues<Rule>().Length;

    private readonly double[][] lists = [.. Enumerable.Repeat(Array.Empty<double>(), RuleCount)];

    public RuleTable(RuleSet rules, DateOnly date)
    {
        // Each rule's entries are in order of date, so the one in force is set last.
        foreach (var entry in rules.Entries.Where(entry => entry.From <= date))
        {
            Set(entry.Rule, [.. entry.Values], LevelOf(entry.Indexation));
        }

        BasicRateIsReformed = rules.Find(Rule.BasicRateCouple, date)?.IsAssumed == true;

        // Rates do not apply until their bands have begun.
        foreach (var (_, rates) in RuleKinds.Pairs.Where(pair => List(pair.First).Length == 0))
        {
            Terms[(int)rates] = default;
        }

        foreach (var rate in (ReadOnlySpan<Rule>)[Rule.BasicRateSingle, Rule.BasicRateCouple])
        {
            ref var term = ref Terms[(int)rate];
            if (Has(Rule.WageBenchmark) && term.Level == ByPrices)
            {
                term = term with { Level = ByPension };
                HasWageFloor = true;
            }
        }
    }

    private RuleTable()
    {
        Rule[] neverReached =
        [
            Rule.PensionAgeMale,
            Rule.PensionAgeFemale,
            Rule.MaximumContributionBase,
            Rule.ConcessionalCap,
            Rule.ConcessionalCapFrom50,
            Rule.NonConcessionalCap,
        ];
        foreach (var rule in neverReached)
        {
            Set(rule, [double.MaxValue]);
        }

        Set(Rule.GuaranteeRate, [0.12]);

        // These two spare an income stream the deduction amount, which needs a table of life expectancies.
        Set(Rule.AccountPensionDeemed, [1]);
        Set(Rule.AnnuityAssessedShare, [1]);
    }

    /// <summary>No government: no pension, tax, caps or limits.</summary>
    public static RuleTable None { get; } = new();

    /// <summary>
    /// Whether assets count to the dollar and an annuity's late share goes by age alone, as in no real law.
    /// </summary>
    public bool IsStylised { get; private init; }

    /// <summary>Each rule's term, at the rule's number.</summary>
    public Term[] Terms { get; } = new Term[RuleCount];

    public bool BasicRateIsReformed { get; }

    /// <summary>Whether a basic rate is indexed as the law indexes it.</summary>
    public bool HasWageFloor { get; }

    /// <summary>A rule that is never indexed, such as a rate or an age.</summary>
    public double this[Rule rule]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Terms[(int)rule].Value;
    }

    /// <summary>Only these amounts, with a pension that is paid at any age.</summary>
    public static RuleTable Stylised(params (Rule Rule, double[] Values)[] amounts)
    {
        var table = new RuleTable { IsStylised = true };
        table.Set(Rule.PensionAgeMale, [0]);
        table.Set(Rule.PensionAgeFemale, [0]);
        foreach (var (rule, values) in amounts.Where(amount => amount.Values.Length > 0))
        {
            table.Set(rule, values);
        }

        return table;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double[] List(Rule rule) => lists[(int)rule];

    /// <summary>Whether a rule applies: it is given, and is not 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(Rule rule) => this[rule] > 0;

    /// <summary>Whether an age is at or past a limit that applies.</summary>
    public bool HasReached(int age, Rule limit) => Has(limit) && age >= this[limit];

    public double PensionAge(Sex sex) => this[sex == Sex.Female ? Rule.PensionAgeFemale : Rule.PensionAgeMale];

    /// <summary>The share of the opening balance that must be drawn.</summary>
    public double MinimumDrawdown(int age)
    {
        var band = Array.FindLastIndex(List(Rule.MinimumDrawdownAges), from => from <= age);
        return band < 0 ? 0 : List(Rule.MinimumDrawdownRates)[band] * this[Rule.MinimumDrawdownScale];
    }

    /// <summary>The share of a lifetime annuity's price that counts as an asset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double AssessedShareOfPrice(int age, int yearsHeld)
    {
        var isLate = age >= this[Rule.AnnuityThresholdAge] && (yearsHeld >= LeastYearsAtFullShare || IsStylised);
        return this[isLate ? Rule.AnnuityLateAssessedShare : Rule.AnnuityAssessedShare];
    }

    /// <summary>The share of the balance that lies midway between an allocated pension's old payment limits.</summary>
    public double MidwayDrawdown(int age)
    {
        var forMaximum = List(Rule.AllocatedMaximumFactors);
        var forMinimum = List(Rule.AllocatedMinimumFactors);
        Guard.Require(
            forMaximum.Length > 0,
            $"The midway drawdown needs {Rule.AllocatedMaximumFactors.Key()}, which these rules do not have. "
                + $"Use the 2010-11 rules, or another drawdown."
        );
        var row = Math.Clamp(age - FirstAllocatedAge, 0, forMaximum.Length - 1);
        return ((1 / forMaximum[row]) + (1 / forMinimum[row])) / 2;
    }

    public double LifeExpectancy(Sex sex, int age)
    {
        var rule = sex == Sex.Female ? Rule.LifeExpectancyFemale : Rule.LifeExpectancyMale;
        var row = age - FirstExpectancyAge;
        Guard.Require(
            row >= 0 && row < List(rule).Length,
            $"The deduction amount needs {rule.Key()} at age {age}, which these rules do not give. "
                + $"Extend that list, or start the income stream at another age."
        );
        return List(rule)[row];
    }

    private static int LevelOf(Indexation indexation) =>
        indexation.Follows switch
        {
            null => Unindexed,
            Series.PriceInflation => ByPrices,
            _ => ByWages,
        };

    private void Set(Rule rule, double[] values, int level = Unindexed)
    {
        lists[(int)rule] = values;
        Terms[(int)rule] = new(rule.IsList() ? Math.Sign(values.Max()) : values[0], level);
    }

    /// <param name="Value">
    /// The rule's value. A list's is 1, which indexation turns into its scale, or 0 if it is all zeros.
    /// </param>
    /// <param name="Level">
    /// What multiplies it: <see cref="Unindexed"/>, <see cref="ByPrices"/>, <see cref="ByWages"/> or
    /// <see cref="ByPension"/>.
    /// </param>
    internal readonly record struct Term(double Value, int Level);
}

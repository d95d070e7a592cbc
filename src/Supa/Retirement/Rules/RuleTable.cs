using System.Runtime.CompilerServices;
using Supa.Economy;

namespace Supa.Retirement;

/// <summary>The rules in force on one day, laid out for quick reading on every path.</summary>
internal sealed class RuleTable
{
    public const int ByPrices = 1;
    public const int ByWages = 2;

    private static readonly int RuleCount = Enum.GetValues<Rule>().Length;

    private readonly double[][] lists = [.. Enumerable.Repeat(Array.Empty<double>(), RuleCount)];

    public RuleTable(RuleSet rules, DateOnly date)
    {
        foreach (var entry in rules.Entries.Where(entry => entry.From <= date))
        {
            Set(entry.Rule, entry.Indexation.Follows, [.. entry.Values]);
        }
    }

    private RuleTable()
    {
        foreach (var rule in new[] { Rule.PensionAgeMale, Rule.PensionAgeFemale, Rule.MaximumContributionBase, Rule.ConcessionalCap, Rule.ConcessionalCapFrom50, Rule.NonConcessionalCap })
        {
            Set(rule, null, [double.MaxValue]);
        }

        Set(Rule.GuaranteeRate, null, [0.12]);
        Set(Rule.AccountPensionDeemed, null, [1]);
        Set(Rule.AnnuityAssessedShare, null, [1]);
    }

    /// <summary>No government: no pension, tax, caps or limits.</summary>
    public static RuleTable None { get; } = new();

    /// <summary>Each rule's value, and the level that multiplies it: 0 for none, <see cref="ByPrices"/> or <see cref="ByWages"/>. A list's value is its scale.</summary>
    public (double Value, int Level)[] Terms { get; } = new (double, int)[RuleCount];

    /// <summary>A rule that is never indexed, such as a rate or an age.</summary>
    public double this[Rule rule]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Terms[(int)rule].Value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double[] List(Rule rule) => lists[(int)rule];

    public double MinimumDrawdown(int age) =>
        Array.FindLastIndex(List(Rule.MinimumDrawdownAges), from => from <= age) is >= 0 and var band ? List(Rule.MinimumDrawdownRates)[band] * this[Rule.MinimumDrawdownScale] : 0;

    /// <summary>The share of the balance that lies midway between an allocated pension's old payment limits.</summary>
    public double MidwayDrawdown(int age)
    {
        var (most, least) = (List(Rule.AllocatedMaximumFactors), List(Rule.AllocatedMinimumFactors));
        Guard.Require(most.Length > 0, $"The midway drawdown needs {Rule.AllocatedMaximumFactors.Key()}, which these rules do not have. Use the 2010-11 rules, or another drawdown.");
        var row = Math.Clamp(age - 55, 0, most.Length - 1);
        return ((1 / most[row]) + (1 / least[row])) / 2;
    }

    public double LifeExpectancy(Mortality.Sex sex, int age)
    {
        var rule = sex == Mortality.Sex.Female ? Rule.LifeExpectancyFemale : Rule.LifeExpectancyMale;
        Guard.Require(age >= 60 && age - 60 < List(rule).Length, $"The deduction amount needs {rule.Key()} at age {age}, which these rules do not give. Extend that list, or start the income stream at another age.");
        return List(rule)[age - 60];
    }

    private void Set(Rule rule, Series? follows, double[] values)
    {
        var value = rule.IsList() ? 1 : values[0];
        lists[(int)rule] = values;
        Terms[(int)rule] = (value, follows switch { null => 0, Series.PriceInflation => ByPrices, _ => ByWages });
    }
}

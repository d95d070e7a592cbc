using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// The rules on eight paths in one year, with every amount indexed. An assessment of one claim uses the first path.
/// </summary>
internal readonly struct RuleValues
{
    public const int Fortnights = 26;

    /// <summary>Allows for binary error when an amount that is on a step is rounded to one.</summary>
    public const double Slack = 1e-9;

    private readonly RuleTable table;
    private readonly InlineArray4<Lanes> levels;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RuleValues(RuleTable table, Lanes prices, Lanes wages, Lanes pension, Lanes couple)
    {
        this.table = table;
        levels[RuleTable.Unindexed] = Lanes.One;
        levels[RuleTable.ByPrices] = prices;
        levels[RuleTable.ByWages] = wages;
        levels[RuleTable.ByPension] = pension;
        Couple = couple;
        AnyCouple = Any(couple);
    }

    /// <summary>The amounts as they stand, for one single person or couple.</summary>
    public RuleValues(RuleTable table, bool couple)
        : this(table, Lanes.One, Lanes.One, Lanes.One, Mask(couple)) { }

    /// <summary>The paths on which the couple's rates and limits apply.</summary>
    public Lanes Couple { get; }

    public bool AnyCouple { get; }

    /// <summary>The rules before any indexation.</summary>
    public RuleTable Table => table;

    /// <summary>Each person's share of what a household holds together.</summary>
    public Lanes Share
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Choose(Couple, All(0.5), Lanes.One);
    }

    public Lanes this[Rule rule]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref var term = ref table.Terms[(int)rule];
            return levels[term.Level] * term.Value;
        }
    }

    /// <summary>A rule that is never indexed, such as a rate or an age, and so is the same on every path.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Fixed(Rule rule) => table[rule];

    /// <summary>The factor by which a rule has been indexed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes LevelOf(Rule rule) => levels[table.Terms[(int)rule].Level];

    /// <summary>Whether a rule applies: it is given, and is not 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(Rule rule) => table.Has(rule);

    /// <summary>A list's values as they were given. The indexer gives the scale by which they have grown.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double[] List(Rule rule) => table.List(rule);

    /// <summary>An indexed amount that rises only in whole steps, and never below what it was given as.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes InSteps(Lanes indexed, double given, double step) =>
        step > 0 ? Max(All(given), Vector512.Floor((indexed / step) + All(Slack)) * step) : indexed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes GeneralTransferBalanceCap() =>
        InSteps(this[Rule.TransferBalanceCap], Fixed(Rule.TransferBalanceCap), Fixed(Rule.TransferBalanceCapStep));

    /// <summary>The single person's rule, or the couple's on the paths where that applies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes For(Rule single) => AnyCouple ? Choose(Couple, this[single.ForCouple()], this[single]) : this[single];

    /// <summary>The sum of each band's rate times the part of an income that falls in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Banded(Lanes income, Rule thresholds, Rule rates)
    {
        var starts = table.List(thresholds);
        var marginalRates = table.List(rates);
        var scale = this[thresholds];
        var total = Lanes.Zero;
        var rateBelow = 0.0;
        for (var band = 0; band < starts.Length; band++)
        {
            // Each band adds its rise in the rate to all income above its start.
            total += Positive(income - (scale * starts[band])) * (marginalRates[band] - rateBelow);
            rateBelow = marginalRates[band];
        }

        return total;
    }
}

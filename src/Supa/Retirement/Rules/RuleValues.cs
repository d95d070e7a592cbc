using System.Runtime.CompilerServices;

namespace Supa.Retirement;

/// <summary>The rules on one path in one year, with every amount indexed.</summary>
internal readonly struct RuleValues(RuleTable table, double prices, double wages)
{
    public const int Fortnights = 26;

    private readonly (double Fixed, double Prices, double Wages)[] terms = table.Terms;

    public double this[Rule rule]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref var term = ref terms[(int)rule];
            return term.Fixed + (term.Prices * prices) + (term.Wages * wages);
        }
    }

    /// <summary>The single person's rule, or the couple's, which always follows it in <see cref="Rule"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double For(bool couple, Rule single) => this[couple ? single + 1 : single];

    /// <summary>The sum of each band's rate times the part of an income that falls in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Banded(double income, Rule thresholds, Rule rates)
    {
        double[] starts = table.List(thresholds), marginal = table.List(rates);
        double scale = this[thresholds], total = 0, below = 0;
        for (var band = 0; band < starts.Length; band++)
        {
            total += (marginal[band] - below) * double.MaxNative(0, income - (starts[band] * scale));
            below = marginal[band];
        }

        return total;
    }
}

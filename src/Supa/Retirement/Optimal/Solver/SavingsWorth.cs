using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// Q(S): the level spending in later years that savings S are worth at one age, when they are best invested. Utility
/// spans many powers of ten, but this is nearly a straight line, so this is what is interpolated.
/// </summary>
/// <remarks>The nodes are zero, then the grid, then one far above it on the line through the grid's last two.</remarks>
internal sealed class SavingsWorth
{
    // Neighbours whose shares differ by more than this stand on different peaks.
    private const double ShareJump = 0.2;

    // A power this near to 1 is a straight line.
    private const double NearlyStraight = 0.99;
    private const double FlattestPower = 0.001;

    private readonly double[] savings;
    private readonly double[] worths;
    private readonly double[] shares;
    private readonly double[] slopes;
    private readonly double step;
    private readonly double powerBelow;

    /// <summary>Takes ownership of the worths and shares, whose far node it fills in.</summary>
    public SavingsWorth(double[] savings, double[] worths, double[] shares, double step)
    {
        this.savings = savings;
        this.worths = worths;
        this.shares = shares;
        this.step = step;

        var top = Last - 1;
        var slopeAbove = Secant(top - 1, top);
        worths[Last] = worths[top] + (Math.Max(0, slopeAbove) * (savings[Last] - savings[top]));
        shares[Last] = shares[top];
        shares[0] = shares[1];

        slopes = CentralSlopes();
        slopes[0] = Secant(0, 1);
        slopes[1] = Secant(1, 2);
        slopes[top] = slopes[Last] = Secant(top, Last);

        var rise = (worths[2] - worths[0]) / (worths[1] - worths[0]);
        powerBelow = rise > 1 && double.IsFinite(rise) ? Math.Max(FlattestPower, Scalar.Log(rise) / step) : 1;
    }

    public int Last => savings.Length - 1;

    public double[] Savings => savings;

    public double[] Worths => worths;

    /// <summary>Q′ at each node.</summary>
    public double[] Slopes => slopes;

    /// <summary>The node at or below an amount, but never the last.</summary>
    [MethodImpl(Hot)]
    public int NodeBelow(double saved)
    {
        // The logarithm only gives a start, so its last bits do not matter.
        var node = saved < savings[1] ? 0 : (int)Math.Min(Last - 1, 1 + (Math.Log(saved / savings[1]) / step));
        node -= saved < savings[node] ? 1 : 0;
        return node + 1 < Last && saved >= savings[node + 1] ? node + 1 : node;
    }

    /// <summary>The cubic that has the worths and slopes of the nodes on either side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double saved, int nodeBelow)
    {
        var width = savings[nodeBelow + 1] - savings[nodeBelow];
        var t = (saved - savings[nodeBelow]) / width;
        var rise = worths[nodeBelow + 1] - worths[nodeBelow];
        if (nodeBelow == 0 || nodeBelow == Last - 1)
        {
            return worths[nodeBelow] + (rise * (nodeBelow == 0 ? BelowGrid(t) : t));
        }

        var bowAtStart = (slopes[nodeBelow] * width) - rise;
        var bowAtEnd = rise - (slopes[nodeBelow + 1] * width);
        var bow = t * (1 - t) * (((1 - t) * bowAtStart) + (t * bowAtEnd));
        return worths[nodeBelow] + (t * rise) + bow;
    }

    /// <summary>The best growth share, or 0 if there is nothing to invest.</summary>
    [MethodImpl(Hot)]
    public double ShareAt(double saved)
    {
        if (saved <= 0)
        {
            return 0;
        }

        var node = NodeBelow(saved);
        var t = Math.Min(1, (saved - savings[node]) / (savings[node + 1] - savings[node]));
        var change = shares[node + 1] - shares[node];
        var share = shares[node] + (change * (Math.Abs(change) > ShareJump ? Math.Round(t) : t));
        return Math.Clamp(share, 0, 1);
    }

    /// <summary>Where a bequest has no threshold, the worth leaves zero as a power below 1.</summary>
    private double BelowGrid(double t) =>
        powerBelow < NearlyStraight && t > 0 ? Scalar.Exp(powerBelow * Scalar.Log(t)) : t;

    private double Secant(int from, int to) => (worths[to] - worths[from]) / (savings[to] - savings[from]);

    [MethodImpl(Hot)]
    private double[] CentralSlopes()
    {
        var central = new double[savings.Length];
        for (var node = 1; node < Last; node += Lanes.Count)
        {
            var rise = Vector512.Create(worths, node + 1) - Vector512.Create(worths, node - 1);
            var run = Vector512.Create(savings, node + 1) - Vector512.Create(savings, node - 1);
            (rise / run).CopyTo(central, node);
        }

        return central;
    }
}

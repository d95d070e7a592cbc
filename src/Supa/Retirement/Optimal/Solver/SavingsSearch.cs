using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// The best amount S to save at one age, out of cash X: the one with the highest u(X − S) + L u(Q(S)), for L later
/// years.
/// </summary>
/// <remarks>
/// Each node S has one cash X(S) at which a dollar is worth the same spent or saved (Carroll's endogenous grid). With
/// more cash than that, saving more is better. So the peaks are exactly where X(S) rises through the cash in hand. The
/// means test makes X(S) fall in places, so there can be several. All are valued, and the highest is kept.
/// </remarks>
internal sealed class SavingsSearch
{
    private const int Batch = 32;

    private readonly PowerUtility utility;
    private readonly ProblemYear year;

    /// <summary>X(S) at each node. It is infinite where more savings are worth no more.</summary>
    private readonly double[] turningCash;

    private readonly Rise[] rises;

    public SavingsSearch(SavingsWorth worth, ProblemYear year, PowerUtility utility)
    {
        Worth = worth;
        this.year = year;
        this.utility = utility;
        turningCash = TurningCash();
        rises = FindRises();
    }

    public SavingsWorth Worth { get; }

    /// <param name="balances">Opening balances.</param>
    /// <param name="incomes">The pension and annuity that go with each.</param>
    /// <param name="saved">Set to the best amounts to save.</param>
    /// <param name="utilities">Set to the mean yearly utility from this age on.</param>
    [MethodImpl(Hot)]
    public void Search(
        ReadOnlySpan<double> balances,
        ReadOnlySpan<double> incomes,
        Span<double> saved,
        Span<double> utilities
    )
    {
        var peaks = new Peaks(this, balances, incomes, saved, utilities);
        OfferAll(balances, incomes, ref peaks);
        peaks.Judge();
    }

    /// <summary>The same choice for one balance. A lone peak, which is usual, need not be valued.</summary>
    [MethodImpl(Hot)]
    public double BestSaved(double balance, double income)
    {
        var saved = 0.0;
        var meanUtility = 0.0;
        var peaks = new Peaks(this, new(in balance), new(in income), new(ref saved), new(ref meanUtility));
        OfferAll(new(in balance), new(in income), ref peaks);
        if (double.IsNaN(meanUtility) && peaks.OnlyOneWaiting is { } only)
        {
            return only;
        }

        peaks.Judge();
        return saved;
    }

    [MethodImpl(Hot)]
    private void OfferAll(scoped ReadOnlySpan<double> balances, scoped ReadOnlySpan<double> incomes, ref Peaks peaks)
    {
        var leastCash = double.PositiveInfinity;
        var mostCash = 0.0;
        for (var i = 0; i < balances.Length; i++)
        {
            var cash = balances[i] + incomes[i];
            leastCash = cash < leastCash ? cash : leastCash;
            mostCash = cash > mostCash ? cash : mostCash;
            if (cash < turningCash[0])
            {
                peaks.Offer(i, amount: 0, nodeBelow: 0);
            }
        }

        foreach (var rise in rises)
        {
            if (turningCash[rise.First] <= mostCash && (leastCash < turningCash[rise.Last] || rise.Last == Worth.Last))
            {
                OfferCrossings(rise, balances, incomes, ref peaks);
            }
        }
    }

    [MethodImpl(Hot)]
    private void OfferCrossings(
        Rise rise,
        scoped ReadOnlySpan<double> balances,
        scoped ReadOnlySpan<double> incomes,
        ref Peaks peaks
    )
    {
        var savings = Worth.Savings;
        var from = turningCash[rise.First];

        // Above the grid X(S) is a straight line, which goes on for ever.
        var to = rise.Last == Worth.Last ? double.PositiveInfinity : turningCash[rise.Last];
        var node = -1;
        for (var i = 0; i < balances.Length; i++)
        {
            var cash = balances[i] + incomes[i];
            if (cash >= from && cash < to)
            {
                node = node < 0 ? Bisect(rise, cash) : Walk(rise, cash, node);
                var t = (cash - turningCash[node]) / (turningCash[node + 1] - turningCash[node]);
                peaks.Offer(i, savings[node] + (t * (savings[node + 1] - savings[node])), node);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Bisect(Rise rise, double cash)
    {
        var below = rise.First;
        for (var above = rise.Last; above - below > 1; )
        {
            var middle = (below + above) / 2;
            if (turningCash[middle] <= cash)
            {
                below = middle;
            }
            else
            {
                above = middle;
            }
        }

        return below;
    }

    // Cash mostly rises with the balance, but falls where the pension ends in a step.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Walk(Rise rise, double cash, int node)
    {
        while (node + 1 < rise.Last && turningCash[node + 1] <= cash)
        {
            node++;
        }

        while (turningCash[node] > cash)
        {
            node--;
        }

        return node;
    }

    /// <summary>u′(c) = L u′(Q) Q′ gives c = Q (L Q′)^(−1 / γ), and X = S + c.</summary>
    [MethodImpl(Hot)]
    private double[] TurningCash()
    {
        var cash = new double[Worth.Last + 1];
        for (var next = 0; next < cash.Length; next += Lanes.Count)
        {
            var node = Math.Min(next, cash.Length - Lanes.Count);
            var gain = Vector512.Create(Worth.Slopes, node) * year.LaterYears;
            var ratio = Min(Exp(Log(gain) * (-1 / utility.RiskAversion)), All(double.MaxValue));
            var turning = Vector512.Create(Worth.Savings, node) + (Vector512.Create(Worth.Worths, node) * ratio);
            Choose(Above(gain, Lanes.Zero), turning, All(double.PositiveInfinity)).CopyTo(cash, node);
        }

        return cash;
    }

    [MethodImpl(Hot)]
    private Rise[] FindRises()
    {
        List<Rise> found = [];
        var first = 0;
        for (var node = 1; node <= turningCash.Length; node++)
        {
            if (node == turningCash.Length || turningCash[node] <= turningCash[node - 1])
            {
                if (node - 1 > first)
                {
                    found.Add(new(first, node - 1));
                }

                first = node;
            }
        }

        return [.. found];
    }

    /// <summary>A run of nodes over which X(S) rises.</summary>
    private readonly record struct Rise(int First, int Last);

    [InlineArray(Batch)]
    private struct Row<T>
    {
        private T first;
    }

    /// <summary>Gathers peaks, values them a batch at a time, and keeps the highest for each balance.</summary>
    private ref struct Peaks
    {
        private readonly SavingsSearch search;
        private readonly ReadOnlySpan<double> balances;
        private readonly ReadOnlySpan<double> incomes;
        private readonly Span<double> bestSaved;
        private readonly Span<double> bestUtilities;

        private Row<int> owners;
        private Row<double> saved;
        private Row<double> spent;
        private Row<double> worths;
        private int count;

        public Peaks(
            SavingsSearch search,
            ReadOnlySpan<double> balances,
            ReadOnlySpan<double> incomes,
            Span<double> bestSaved,
            Span<double> bestUtilities
        )
        {
            this.search = search;
            this.balances = balances;
            this.incomes = incomes;
            this.bestSaved = bestSaved;
            this.bestUtilities = bestUtilities;
            bestUtilities.Fill(double.NaN);
        }

        public readonly double? OnlyOneWaiting => count == 1 ? saved[0] : null;

        /// <summary>
        /// A peak beyond what the minimum drawdown leaves stands for that bound, which it makes a peak.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Offer(int owner, double amount, int nodeBelow)
        {
            var most = balances[owner] * (1 - search.year.MinimumRate);
            if (amount > most)
            {
                amount = most;
                nodeBelow = search.Worth.NodeBelow(most);
            }

            owners[count] = owner;
            saved[count] = amount;
            spent[count] = balances[owner] - amount + incomes[owner];
            worths[count] = search.Worth.At(amount, nodeBelow);
            if (++count == Batch)
            {
                Judge();
            }
        }

        [MethodImpl(Hot)]
        public void Judge()
        {
            var utility = search.utility;
            var laterYears = search.year.LaterYears;
            Row<double> values = default;
            for (var i = 0; i < count; i += Lanes.Count)
            {
                var now = utility.Of(Vector512.LoadUnsafe(ref spent[i]));
                var later = Mask(laterYears > 0) & (utility.Of(Vector512.LoadUnsafe(ref worths[i])) * laterYears);
                ((now + later) * (1 / (1 + laterYears))).StoreUnsafe(ref values[i]);
            }

            for (var i = 0; i < count; i++)
            {
                if (double.IsNaN(bestUtilities[owners[i]]) || values[i] > bestUtilities[owners[i]])
                {
                    bestUtilities[owners[i]] = values[i];
                    bestSaved[owners[i]] = saved[i];
                }
            }

            count = 0;
        }
    }
}

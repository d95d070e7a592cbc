using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Finance;

/// <summary>What deposits grow to when each year's return is an independent draw from one distribution.</summary>
/// <example><code>Accumulation.Of(CashFlows.Level(1_000, 5, Timing.Advance), years: 5).Exact(DiscreteDistribution.Of((0.04, 0.4), (0.06, 0.6)))</code></example>
public sealed class Accumulation
{
    private readonly double[] deposits;

    private Accumulation(double[] deposits) => this.deposits = deposits;

    private string Name => Invariant($"Balance after {deposits.Length - 1} years");

    /// <summary>Deposits at whole years, held until <paramref name="years"/>. A negative deposit is a withdrawal, and an overdraft accrues the same returns.</summary>
    public static Accumulation Of(CashFlows deposits, int years)
    {
        var byYear = new double[Guard.InRange(years, 1, RunOptions.YearLimit, "The number of years") + 1];
        foreach (var flow in deposits)
        {
            Guard.Require(double.IsInteger(flow.Term) && flow.Term <= years, $"A deposit falls at {flow.Term:0.###} years. Make deposits at whole years from 0 to {years}.");
            Guard.Require(flow.Probability == 1, $"The deposit at {flow.Term} years has a probability of {flow.Probability}. Use deposits that are certain.");
            byYear[(int)flow.Term] += flow.Amount;
        }

        return new(byYear);
    }

    /// <summary>One deposit now.</summary>
    public static Accumulation Of(double deposit, int years) => Of(CashFlows.Of(new CashFlow(0, deposit)), years);

    /// <summary>The exact mean and standard deviation of the balance, which depend only on those of a year's return.</summary>
    public (double Mean, double StandardDeviation) Moments(double expectedReturn, double standardDeviation)
    {
        var (growth, risk) = GrowthMoments(expectedReturn, standardDeviation);
        var (mean, variance) = (deposits[0], 0.0);
        foreach (var deposit in deposits.Skip(1))
        {
            (mean, variance) = ((mean * growth) + deposit, (variance * ((growth * growth) + risk)) + (mean * mean * risk));
        }

        return (mean, Math.Sqrt(variance));
    }

    /// <summary>Every possible balance, with its probability.</summary>
    public DiscreteDistribution Exact(DiscreteDistribution yearlyReturn)
    {
        Check(yearlyReturn);
        return deposits.Skip(1)
            .Aggregate((DiscreteDistribution)deposits[0], (balance, deposit) => balance.Combine(yearlyReturn, (opening, earned) => (opening * (1 + earned)) + deposit))
            .WithName(Name, Formats.Cents);
    }

    /// <summary>The balance on simulated paths, with returns drawn from a list.</summary>
    public Distribution Simulate(DiscreteDistribution yearlyReturn, int paths = 10_000, int seed = 1)
    {
        Check(yearlyReturn);
        var outcomes = yearlyReturn.Outcomes.ToArray();
        return Simulate(new(paths, seed), (random, growth) =>
        {
            random.NextUniform(growth);
            LookUp(outcomes, growth);
        });
    }

    /// <summary>The balance on simulated paths, where 1 + return is lognormal and the return has this mean and standard deviation.</summary>
    public Distribution SimulateLognormal(double expectedReturn, double standardDeviation, int paths = 10_000, int seed = 1)
    {
        var (mean, variance) = GrowthMoments(expectedReturn, standardDeviation);
        var logVariance = Math.Log(1 + (variance / (mean * mean)));
        var (centre, spread) = (Math.Log(mean) - (logVariance / 2), Math.Sqrt(logVariance));
        return Simulate(new(paths, seed), (random, growth) =>
        {
            random.NextNormal(growth);
            Exponentiate(centre, spread, growth);
        });
    }

    private static (double Mean, double Variance) GrowthMoments(double expectedReturn, double standardDeviation) =>
        (1 + Guard.Rate(expectedReturn, -0.99, 1, "The expected return"), Math.Pow(Guard.Rate(standardDeviation, 0, 2, "The standard deviation of the return"), 2));

    private static void Check(DiscreteDistribution yearlyReturn)
    {
        Guard.Rate(yearlyReturn.Outcomes[0].Value, -1, 3, "The lowest return");
        Guard.Rate(yearlyReturn.Outcomes[^1].Value, -1, 3, "The highest return");
    }

    [MethodImpl(Simd.Hot)]
    private static void LookUp((double Value, double Probability)[] outcomes, PathValues uniform)
    {
        foreach (ref var lanes in uniform.Lanes)
        {
            var (chosen, below) = (Lanes.Zero, 0.0);
            foreach (var (value, probability) in outcomes)
            {
                chosen = Vector512.ConditionalSelect(Vector512.GreaterThan(lanes, Simd.All(below)), Simd.All(1 + value), chosen);
                below += probability;
            }

            lanes = chosen;
        }
    }

    [MethodImpl(Simd.Hot)]
    private static void Exponentiate(double centre, double spread, PathValues normal)
    {
        foreach (ref var lanes in normal.Lanes)
        {
            lanes = Simd.Exp(Simd.MultiplyAdd(lanes, Simd.All(spread), Simd.All(centre)));
        }
    }

    [MethodImpl(Simd.Hot)]
    private static void CloseYear(PathValues balance, PathValues growth, double deposit)
    {
        Span<Lanes> held = balance.Lanes, factor = growth.Lanes;
        for (var i = 0; i < held.Length; i++)
        {
            held[i] = Simd.MultiplyAdd(held[i], factor[i], Simd.All(deposit));
        }
    }

    private Distribution Simulate(RunOptions options, Action<RandomDraws, PathValues> drawGrowth)
    {
        var balances = options.NewResults();
        BlockRunner.Run(options, block =>
        {
            var (random, balance, growth) = (block.Random("returns"), block.NewValues(deposits[0]), block.NewValues());
            foreach (var deposit in deposits.AsSpan(1))
            {
                drawGrowth(random, growth);
                CloseYear(balance, growth, deposit);
            }

            block.Store(balance, balances);
        });
        return new(Name, balances, Formats.Dollars);
    }
}

using System.Runtime.CompilerServices;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Finance;

/// <summary>What deposits grow to when each year's return is an independent draw from one distribution.</summary>
/// <remarks>
/// Each year's closing balance is the opening one × (1 + return), plus the deposit at the year's end.
/// </remarks>
/// <example><code>
/// var plan = Accumulation.Of(CashFlows.Level(1_000, 5, Timing.Advance), years: 5);
/// plan.Exact(DiscreteDistribution.Of((0.04, 0.4), (0.06, 0.6)))
/// </code></example>
public sealed class Accumulation
{
    // One for each whole year, from 0 to the last.
    private readonly double[] deposits;
    private readonly IReadOnlyList<string> warnings;

    private Accumulation(double[] deposits, IReadOnlyList<string> warnings)
    {
        this.deposits = deposits;
        this.warnings = warnings;
    }

    private int Years => deposits.Length - 1;

    private string Name => Invariant($"Balance after {Years} years");

    /// <summary>
    /// Deposits at whole years, held until <paramref name="years"/>. A negative deposit is a withdrawal, and an
    /// overdraft accrues the same returns.
    /// </summary>
    /// <exception cref="InputException">
    /// The years are not from 1 to 500, or a deposit is uncertain or not at a whole year within them.
    /// </exception>
    public static Accumulation Of(CashFlows deposits, int years)
    {
        Guard.NotNull(deposits);
        Guard.InRange(years, 1, RunOptions.YearLimit, "The number of years");

        var byYear = new double[years + 1];
        foreach (var (term, amount, probability) in deposits)
        {
            Guard.Require(
                double.IsInteger(term) && term <= years,
                $"A deposit falls at {term:0.###} years. Make deposits at whole years from 0 to {years}."
            );
            Guard.Require(
                probability == 1,
                $"The deposit at {term} years has a probability of {probability}. Use deposits that are certain."
            );
            byYear[(int)term] += amount;
        }

        return new(byYear, deposits.Warnings);
    }

    /// <summary>One deposit now.</summary>
    /// <exception cref="InputException">The years are not from 1 to 500, or the deposit is not finite.</exception>
    public static Accumulation Of(double deposit, int years) => Of(CashFlows.Of(new CashFlow(0, deposit)), years);

    /// <summary>
    /// The exact mean and standard deviation of the balance, which depend only on those of a year's return.
    /// </summary>
    /// <remarks>For a balance B and growth G = 1 + return, Var(BG) = Var(B) (E[G]² + Var(G)) + E[B]² Var(G).</remarks>
    /// <exception cref="InputException">
    /// The expected return is not from −99% to 100%, or its standard deviation is not from 0 to 2.
    /// </exception>
    public (double Mean, double StandardDeviation) Moments(double expectedReturn, double standardDeviation)
    {
        var growth = Growth.Of(expectedReturn, standardDeviation);
        var meanSquareGrowth = (growth.Mean * growth.Mean) + growth.Variance;
        var mean = deposits[0];
        var variance = 0.0;
        foreach (var deposit in deposits.Skip(1))
        {
            variance = (variance * meanSquareGrowth) + (mean * mean * growth.Variance);
            mean = (mean * growth.Mean) + deposit;
        }

        return (mean, Math.Sqrt(variance));
    }

    /// <summary>Every possible balance, with its probability.</summary>
    /// <exception cref="InputException">
    /// A return is not from −100% to 300%, or there would be over 2,000,000 outcomes.
    /// </exception>
    public DiscreteDistribution Exact(DiscreteDistribution yearlyReturn)
    {
        CheckReturns(yearlyReturn);
        DiscreteDistribution balance = deposits[0];
        foreach (var deposit in deposits.Skip(1))
        {
            balance = balance.Combine(yearlyReturn, (opening, earned) => (opening * (1 + earned)) + deposit);
        }

        return balance.Described(Name, Formats.Cents, warnings);
    }

    /// <summary>
    /// The balance on simulated paths, with returns drawn from a list. It has a <see cref="Distribution.Record"/>.
    /// </summary>
    /// <exception cref="InputException">
    /// A return is not from −100% to 300%, or there are not 1 to 50 million paths.
    /// </exception>
    public Distribution Simulate(DiscreteDistribution yearlyReturn, int paths = 10_000, int seed = 1)
    {
        CheckReturns(yearlyReturn);
        var outcomes = yearlyReturn.Outcomes.ToArray();
        return Simulate(new(paths, seed), DrawGrowth, Setting.Of("Return", yearlyReturn));

        void DrawGrowth(RandomDraws random, PathValues growth)
        {
            random.NextUniform(growth);
            LookUpGrowth(outcomes, growth);
        }
    }

    /// <summary>
    /// The balance on simulated paths, where 1 + return is lognormal and the return has this mean and standard
    /// deviation. It has a <see cref="Distribution.Record"/>.
    /// </summary>
    /// <remarks>ln(1 + return) has variance σ² = ln(1 + s² / (1 + m)²) and mean ln(1 + m) − σ²/2.</remarks>
    /// <exception cref="InputException">
    /// The expected return is not from −99% to 100%, its standard deviation is not from 0 to 2, or there are not 1 to
    /// 50 million paths.
    /// </exception>
    public Distribution SimulateLognormal(
        double expectedReturn,
        double standardDeviation,
        int paths = 10_000,
        int seed = 1
    )
    {
        var (mean, variance) = Growth.Of(expectedReturn, standardDeviation);
        var logVariance = Math.Log(1 + (variance / (mean * mean)));
        var logMean = Math.Log(mean) - (logVariance / 2);
        var logDeviation = Math.Sqrt(logVariance);

        Setting[] returns =
        [
            new("Return", "lognormal"),
            new("Return.Mean", expectedReturn),
            new("Return.StandardDeviation", standardDeviation),
        ];
        return Simulate(new(paths, seed), DrawGrowth, returns);

        void DrawGrowth(RandomDraws random, PathValues growth)
        {
            random.NextNormal(growth);
            Exponentiate(logMean, logDeviation, growth);
        }
    }

    private static void CheckReturns(DiscreteDistribution yearlyReturn)
    {
        Guard.NotNull(yearlyReturn);
        Guard.Rate(yearlyReturn.Outcomes[0].Value, -1, 3, "The lowest return");
        Guard.Rate(yearlyReturn.Outcomes[^1].Value, -1, 3, "The highest return");
    }

    /// <summary>Replaces each uniform draw with 1 + the return at that quantile.</summary>
    [MethodImpl(Simd.Hot)]
    private static void LookUpGrowth((double Value, double Probability)[] outcomes, PathValues uniform)
    {
        foreach (ref var draws in uniform.Lanes)
        {
            var growth = Lanes.Zero;
            var chanceBelow = 0.0;
            foreach (var (value, probability) in outcomes)
            {
                growth = Simd.Choose(Simd.Above(draws, Simd.All(chanceBelow)), Simd.All(1 + value), growth);
                chanceBelow += probability;
            }

            draws = growth;
        }
    }

    [MethodImpl(Simd.Hot)]
    private static void Exponentiate(double logMean, double logDeviation, PathValues normal)
    {
        foreach (ref var draws in normal.Lanes)
        {
            draws = Simd.Exp(Simd.MultiplyAdd(draws, Simd.All(logDeviation), Simd.All(logMean)));
        }
    }

    [MethodImpl(Simd.Hot)]
    private static void CloseYear(PathValues balance, PathValues growth, double deposit)
    {
        var held = balance.Lanes;
        var factor = growth.Lanes;
        for (var i = 0; i < held.Length; i++)
        {
            held[i] = Simd.MultiplyAdd(held[i], factor[i], Simd.All(deposit));
        }
    }

    private Distribution Simulate(
        RunOptions options,
        Action<RandomDraws, PathValues> drawGrowth,
        IEnumerable<Setting> returns
    )
    {
        var balances = options.NewResults();
        BlockRunner.Run(options, SimulateBlock);

        Setting[] settings =
        [
            new("Years", Years),
            new("Deposits", deposits),
            new("Deposits.Warnings", warnings),
            .. returns,
        ];
        return new(Name, balances, Formats.Dollars)
        {
            Origin = new(new RunRecord(options, settings, sources: []), warnings),
        };

        void SimulateBlock(PathBlock block)
        {
            var random = block.Random("returns");
            var balance = block.NewValues(deposits[0]);
            var growth = block.NewValues();
            foreach (var deposit in deposits.AsSpan(1))
            {
                drawGrowth(random, growth);
                CloseYear(balance, growth, deposit);
            }

            block.Store(balance, balances);
        }
    }

    /// <summary>The moments of 1 + a year's return.</summary>
    private readonly record struct Growth(double Mean, double Variance)
    {
        public static Growth Of(double expectedReturn, double standardDeviation)
        {
            Guard.Rate(expectedReturn, -0.99, 1, "The expected return");
            Guard.Rate(standardDeviation, 0, 2, "The standard deviation of the return");
            return new(1 + expectedReturn, Math.Pow(standardDeviation, 2));
        }
    }
}

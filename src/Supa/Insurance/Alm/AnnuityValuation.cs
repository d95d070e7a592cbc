using Supa.Finance;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>
/// An annuity book's best estimate, in millions of dollars. Its arrays run by year, from the first payment.
/// </summary>
internal sealed class AnnuityValuation
{
    private const double Million = 1e6;
    private const double NegligibleShare = 1e-6;

    public AnnuityValuation(AnnuityBook book, IDiscount curve, IMortality mortality, RunOptions options)
    {
        Survival = MeanSurvival(book, mortality, options);
        DiscountFactors = [.. Enumerable.Range(1, Survival.Length).Select(year => Discount(curve, year))];

        var firstPayment = book.Lives * book.Payment / Million;
        var growth = 1 + book.Escalation;
        ValueIfAllLive = [.. DiscountFactors.Select((discount, i) => firstPayment * Math.Pow(growth, i) * discount)];
        Value = Survival.Select((alive, i) => alive * ValueIfAllLive[i]).Sum();
        Duration = Survival.Select((alive, i) => (i + 1) * alive * ValueIfAllLive[i]).Sum() / Value;
    }

    /// <summary>The share expected to be alive for each payment.</summary>
    public double[] Survival { get; }

    public double[] DiscountFactors { get; }

    /// <summary>The present value of making each payment to every life.</summary>
    public double[] ValueIfAllLive { get; }

    public double Value { get; }

    public double Duration { get; }

    private static double Discount(IDiscount curve, int year) =>
        Guard.Positive(curve.Discount(year), Invariant($"The curve's discount factor at {year} years"));

    private static double[] MeanSurvival(AnnuityBook book, IMortality mortality, RunOptions options)
    {
        var survival = Pilot.Means(options, SharesAlive);
        Guard.Require(
            survival[0] > 0,
            $"Under {mortality.Name}, nobody aged {book.Age} lives to the first payment. Use a younger age."
        );
        Guard.Require(
            survival[^1] < NegligibleShare,
            $"Under {mortality.Name}, some annuitants outlive age {Ages.Limit}. Use mortality that closes by then."
        );
        return [.. survival.TakeWhile(share => share > 0)];

        IEnumerable<PathValues> SharesAlive(PathBlock block)
        {
            var survivors = new Survivors(block, book, mortality);
            for (var age = book.Age; age < Ages.Limit; age++)
            {
                survivors.AdvanceRates();
                yield return survivors.ExpectedShare;
            }
        }
    }
}

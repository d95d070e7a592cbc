namespace Supa.Finance;

/// <summary>One payment.</summary>
/// <param name="Term">Years from now until it falls due.</param>
/// <param name="Amount">What is paid, if it is paid.</param>
/// <param name="Probability">The chance that it is paid.</param>
public readonly record struct CashFlow(double Term, double Amount, double Probability = 1)
{
    internal double ExpectedAmount => Amount * Probability;

    /// <summary>Amount × probability × discount factor.</summary>
    public double PresentValue(IDiscount discount)
    {
        Guard.NotNull(discount);
        return ExpectedAmount * discount.Discount(Term);
    }
}

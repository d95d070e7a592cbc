using System.Runtime.CompilerServices;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// u(c) = (c / unit)^θ / θ with θ = 1 − γ, or ln(c / unit), on eight amounts at once. Nothing is worth −∞ unless γ is
/// below 1. The unit changes no choice, and keeps high powers in range.
/// </summary>
internal readonly struct PowerUtility(double riskAversion, double unit)
{
    // Nearer to 0 than this, rounding costs more than taking the logarithm does.
    private const double LeastPower = 1e-6;

    private readonly double logUnit = Scalar.Log(unit);

    public double RiskAversion => 1 - Power;

    /// <summary>θ, which is 0 for the logarithm.</summary>
    public double Power { get; } = Math.Abs(1 - riskAversion) < LeastPower ? 0 : 1 - riskAversion;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Of(Lanes amount)
    {
        var log = Log(amount) - All(logUnit);
        var utility = Power == 0 ? log : Exp(log * Power) * (1 / Power);
        return Choose(Above(amount, Lanes.Zero), utility, All(Power > 0 ? 0 : double.NegativeInfinity));
    }

    /// <summary>The amount that has a utility.</summary>
    [MethodImpl(Hot)]
    public Lanes Amount(Lanes utility) => Exp(LogAmount(utility));

    /// <summary>Its logarithm. Weighted sums of −∞ can be NaN, and these too stand for an amount of nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes LogAmount(Lanes utility)
    {
        var raised = utility * Power;
        var log = Power == 0 ? utility : Log(raised) * (1 / Power);
        var isSomething = Above(utility, All(Power > 0 ? 0 : double.NegativeInfinity));
        return Choose(isSomething, log + All(logUnit), All(double.NegativeInfinity));
    }

    /// <summary>u′, for each dollar.</summary>
    public double Marginal(double amount) => Scalar.Exp(Power * (Scalar.Log(amount) - logUnit)) / amount;
}

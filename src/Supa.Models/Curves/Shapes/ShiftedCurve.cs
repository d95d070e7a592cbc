using Supa.Finance;
using Supa.Simulation;

namespace Supa.Curves;

/// <summary>Another curve with a shift added to its zero rates. A stress is a move in the market, so the long-term assumption stays.</summary>
internal sealed class ShiftedCurve(YieldCurve curve, string name, Func<double, double> shift, object setting) : YieldCurve
{
    private const double Step = 1e-6;

    public override string Name => name;

    public override double? LongTermRate => curve.LongTermRate;

    public override IReadOnlyList<string> Warnings => curve.Warnings;

    private protected override IEnumerable<Setting> Parameters => [new("Curve", curve), new("Shift", setting)];

    private protected override IReadOnlyList<DataSource> FittedTo => curve.Sources();

    protected override double DiscountAt(double term) => curve.Discount(term) * Math.Exp(-term * Guard.Finite(shift(term), "The shift"));

    protected override double ForwardAt(double term) => curve.Forward(term) + shift(term) + (term * (shift(term + Step) - shift(term)) / Step);
}

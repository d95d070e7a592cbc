using Supa.Finance;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Curves;

/// <summary>
/// Another curve with a shift added to its zero rates. A stress is a move in the market, so the long-term assumption
/// stays.
/// </summary>
internal sealed class ShiftedCurve(YieldCurve curve, string name, Func<double, double> shift) : YieldCurve
{
    private const double Step = 1e-6;

    /// <summary>The size of a shift that is the same at every term.</summary>
    public double? ParallelShift { get; init; }

    public override string Name => name;

    public override double? LongTermRate => curve.LongTermRate;

    public override IReadOnlyList<string> Warnings => curve.Warnings;

    private protected override IEnumerable<Setting> Parameters =>
        [new("Curve", curve), new("Shift", (object?)ParallelShift ?? shift)];

    private protected override IReadOnlyList<DataSource> FittedTo => curve.Sources();

    public override Table ToTable() => CurveTables.Of(this);

    protected override double DiscountAt(double term)
    {
        var unshifted = curve.Discount(term);
        var added = Guard.Finite(shift(term), "The shift");
        return unshifted * Math.Exp(-term * added);
    }

    // The forward rate rises by the derivative of term × shift.
    protected override double ForwardAt(double term)
    {
        var added = shift(term);
        var fromSlope = term * (shift(term + Step) - added) / Step;
        return curve.Forward(term) + added + fromSlope;
    }
}

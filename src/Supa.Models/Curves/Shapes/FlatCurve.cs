using Supa.Finance;
using Supa.Simulation;

namespace Supa.Curves;

internal sealed class FlatCurve(InterestRate rate) : YieldCurve
{
    public override string Name => $"Flat at {rate}";

    private protected override IEnumerable<Setting> Parameters => Setting.Of(rate);

    protected override double DiscountAt(double term) => rate.Discount(term);

    protected override double ForwardAt(double term) => rate.Force;
}

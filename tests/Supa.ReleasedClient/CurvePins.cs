using Supa.Curves;
using Supa.Data;

namespace Supa.ReleasedClient;

internal static class CurvePins
{
    public static IEnumerable<Pin> All(string savedFolder) =>
        [
            new(
                "curves/saved",
                () => Discounts(Calibrations.LoadCurve(Path.Combine(savedFolder, "curve.json"))),
                1e-14
            ),
            .. CurveModel.All.Select(Fit),
        ];

    private static Pin Fit(CurveModel model) =>
        new($"curves/fit-{model.GetType().Name}", () => Discounts(model.Fit(BondQuotes.Sample.Latest).Curve), 1e-6);

    private static double[] Discounts(YieldCurve curve) => [curve.Discount(1), curve.Discount(10), curve.Discount(25)];
}

namespace Supa.Mortality;

/// <summary>A law in the coordinates in which it is fitted.</summary>
/// <param name="Start">The first point.</param>
/// <param name="Force">μ at an exact age and a point.</param>
/// <param name="Parameters">The law's own parameters at a point.</param>
/// <param name="Law">The law that has those parameters.</param>
internal sealed record LawForm(
    double[] Start,
    Func<double, double[], double> Force,
    Func<double[], double[]> Parameters,
    Func<double[], MortalityLaw> Law
)
{
    // B and c are almost perfectly correlated. The level at the mean age of death and the slope, ln c, are not.
    public static LawForm Gompertz(LawData data)
    {
        var line = data.LineThroughLogRates();
        return new(
            [line.Level, line.Slope],
            (age, point) => Math.Exp(point[0] + (point[1] * (age - line.Centre))),
            point => [Math.Exp(point[0] - (point[1] * line.Centre)), Math.Exp(point[1])],
            parameters => MortalityLaw.Gompertz(parameters[0], parameters[1])
        );
    }

    public static LawForm Makeham(LawData data)
    {
        var gompertz = Gompertz(data);
        return new(
            [.. gompertz.Start, 0],
            (age, point) => gompertz.Force(age, point) + point[2],
            point => [point[2], .. gompertz.Parameters(point)],
            parameters => MortalityLaw.Makeham(parameters[0], parameters[1], parameters[2])
        );
    }

    public static LawForm Kannisto(LawData data)
    {
        var line = data.LineThroughLogRates();
        return new(
            [line.Level, line.Slope],
            (age, point) => 1 / (1 + Math.Exp(-point[0] - (point[1] * (age - line.Centre)))),
            point => [Math.Exp(point[0] + (point[1] * (MortalityLaw.KannistoOrigin - line.Centre))), point[1]],
            parameters => MortalityLaw.Kannisto(parameters[0], parameters[1])
        );
    }
}

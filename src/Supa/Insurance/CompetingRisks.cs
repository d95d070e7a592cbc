namespace Supa.Insurance;

/// <summary>Each cause's chance within a year while all are at work, from its chance alone.</summary>
internal static class CompetingRisks
{
    public static double[] Dependent(double[] alone, FractionalAges inEachCause, string place) =>
        inEachCause switch
        {
            FractionalAges.UniformDeaths => [.. alone.Select((_, cause) => UnderUniformDeaths(alone, cause))],
            FractionalAges.ConstantForce => UnderConstantForces(alone, place),
            _ => throw Guard.Error(
                $"Independent rates cannot be combined as {inEachCause}. Use UniformDeaths or ConstantForce."
            ),
        };

    // The integrand is a polynomial, which the rule gives exactly for up to sixteen causes.
    private static double UnderUniformDeaths(double[] alone, int cause)
    {
        var others = alone.Where((_, other) => other != cause);
        double EscapesOthers(double part) => others.Aggregate(1.0, (chance, rate) => chance * (1 - (part * rate)));
        return alone[cause] * Quadrature.Between(0, 1).Sum(point => point.Years * EscapesOthers(point.Time));
    }

    private static double[] UnderConstantForces(double[] alone, string place)
    {
        var certain = alone.Count(rate => rate == 1);
        Guard.Require(
            certain <= 1,
            $"{place}: {certain} causes have a rate of 1, and so infinite forces that cannot be shared out. "
                + $"Give only one of them that rate, or use UniformDeaths."
        );
        if (certain == 1)
        {
            return Array.ConvertAll(alone, rate => rate == 1 ? 1.0 : 0);
        }

        var forces = Array.ConvertAll(alone, rate => -Math.Log(1 - rate));
        var totalForce = forces.Sum();
        var leaves = 1 - Math.Exp(-totalForce);
        return Array.ConvertAll(forces, force => force > 0 ? leaves * force / totalForce : 0);
    }
}

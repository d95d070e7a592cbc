using MathNet.Numerics;

namespace Supa.Statistics;

/// <summary>The outcome of a significance test.</summary>
/// <param name="Name">The test.</param>
/// <param name="Statistic">Its statistic.</param>
/// <param name="DegreesOfFreedom">The degrees of freedom of its χ² distribution, or of the numerator of its F.</param>
/// <param name="PValue">The chance of a statistic at least this large if the null hypothesis holds.</param>
public sealed record TestResult(string Name, double Statistic, int DegreesOfFreedom, double PValue)
{
    internal static TestResult ChiSquared(string name, double statistic, int freedom) =>
        new(name, statistic, freedom, SpecialFunctions.GammaUpperRegularized(freedom / 2.0, statistic / 2));

    /// <summary>
    /// The F test of terms that lower a sum of squares from <paramref name="without"/> to <paramref name="with"/>.
    /// </summary>
    internal static TestResult F(string name, double without, double with, int terms, int residualFreedom)
    {
        var explainedPerTerm = Math.Max(0, without - with) / terms;
        var residualVariance = with / residualFreedom;
        var shareLeft = Math.Min(1, with / without);
        var pValue = SpecialFunctions.BetaRegularized(residualFreedom / 2.0, terms / 2.0, shareLeft);
        return new(name, explainedPerTerm / residualVariance, terms, pValue);
    }
}

using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>
/// Converts between the force of mortality over a year, m, and the chance of dying within it, q = 1 − e^(−m).
/// </summary>
internal static class Hazards
{
    public static double ToProbability(double hazard) => 1 - Math.Exp(-hazard);

    public static double FromProbability(double probability) => -Math.Log(1 - probability);

    /// <summary>The result may be written over the input.</summary>
    [MethodImpl(Simd.Hot)]
    public static void ToProbability(PathValues hazard, PathValues probability)
    {
        var from = hazard.Lanes;
        var to = probability.Lanes;
        for (var i = 0; i < from.Length; i++)
        {
            to[i] = Lanes.One - Simd.Exp(-from[i]);
        }
    }

    /// <summary>Replaces each value v by the hazard of q = scale × v, which is infinite where q is 1 or more.</summary>
    [MethodImpl(Simd.Hot)]
    public static void FromProbability(PathValues values, double scale)
    {
        foreach (ref var lanes in values.Lanes)
        {
            var survival = Lanes.One - (lanes * scale);
            var canSurvive = Simd.Above(survival, Lanes.Zero);
            lanes = Simd.Choose(canSurvive, -Simd.Log(survival), Simd.All(double.PositiveInfinity));
        }
    }

    /// <summary>Replaces each predictor by its hazard.</summary>
    [MethodImpl(Simd.Hot)]
    public static void FromPredictor(PathValues values, Link link)
    {
        Simd.Exp(values, values);
        if (link == Link.Logit)
        {
            foreach (ref var lanes in values.Lanes)
            {
                lanes = Simd.Log(Lanes.One + lanes);
            }
        }
    }

    /// <summary>The m that a predictor stands for. Under the logit, e^predictor = q / (1 − q) = e^m − 1.</summary>
    public static double Rate(this Link link, double predictor) =>
        link == Link.Log ? Math.Exp(predictor) : Math.Log(1 + Math.Exp(predictor));

    public static double Predictor(this Link link, double rate) =>
        Math.Log(link == Link.Log ? rate : Math.Exp(rate) - 1);

    /// <summary>The predictor that stands for another mortality's central rate, as an offset does.</summary>
    public static double PredictorOf(this Link link, IMortalityForecast mortality, int age, int year) =>
        link.Predictor(FromProbability(mortality.DeathProbability(age, year)));
}

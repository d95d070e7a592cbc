using CsCheck;
using Supa.Statistics;

namespace Supa.Tests;

public class ResidualSeriesTests
{
    internal static readonly double[] Values =
    [
        0.3,
        -1.2,
        0.8,
        2.9,
        1.1,
        -0.4,
        -0.9,
        0.2,
        0.5,
        -2.1,
        -0.7,
        0.1,
        1.6,
        0.9,
        -0.3,
    ];

    private static readonly ResidualSeries Series = ResidualSeries.Of("x", Values);

    [Fact]
    public void Moments_and_Jarque_Bera_agree_with_SciPy()
    {
        Assert.Equal(1.4926666666666668, Series.Variance, 1e-12);
        Assert.Equal(0.29457810724320993, Series.Skewness, 1e-12);
        Assert.Equal(0.17803988365567713, Series.ExcessKurtosis, 1e-12);
        Assert.Equal(0.23675202827505962, Series.JarqueBera().Statistic, 1e-12);
        Assert.Equal(0.8883619531518644, Series.JarqueBera().PValue, 1e-12);
    }

    // R: acf, Box.test(x, 4, "Ljung-Box", fitdf = 1) and qqnorm.
    [Fact]
    public void Autocorrelation_Ljung_Box_and_QQ_points_agree_with_R()
    {
        Assert.Equal(0.246562028116, Series.Autocorrelation(1).Value, 1e-11);
        Assert.Equal(-0.278274739999, Series.Autocorrelation(3).Value, 1e-11);
        Assert.Equal(5.995728634365, Series.LjungBox(4, 1).Statistic, 1e-10);
        Assert.Equal(0.111818221341, Series.LjungBox(4, 1).PValue, 1e-10);
        Assert.Equal(-1.83391463582, Series.QuantilePoints()[0].Normal, 1e-10);
        Assert.Equal(-2.1, Series.QuantilePoints()[0].Observed);
        Assert.Equal(-1.28155156554, ResidualSeries.Of("x", Values[..6]).QuantilePoints()[0].Normal, 1e-10);
    }

    [Fact]
    public void No_lag_crosses_a_gap_or_joins_two_series()
    {
        Assert.Equal(
            Series.Autocorrelation(1).Value,
            ResidualSeries.Pooled("twice", [Values, Values]).Autocorrelation(1).Value,
            1e-12
        );
        Assert.Equal(
            Series.Autocorrelation(1).Value,
            ResidualSeries.Of("twice", [.. Values, double.NaN, .. Values]).Autocorrelation(1).Value,
            1e-12
        );
    }

    [Fact]
    public void Tests_do_not_depend_on_units() =>
        Assert.All(
            Gen.Select(Gen.Double[-100, 100], Gen.Double[0.01, 100], (shift, scale) =>
                    ResidualSeries.Of("y", Values.Select(value => shift + (scale * value)))
                )
                .Cases(100),
            other =>
                Assert.Equal(
                    0,
                    Math.Abs(other.JarqueBera().PValue - Series.JarqueBera().PValue)
                        + Math.Abs(other.LjungBox(3).PValue - Series.LjungBox(3).PValue),
                    1e-8
                )
        );

    [Fact]
    public void Series_that_cannot_be_tested_are_refused()
    {
        Expect.Refusal(() => ResidualSeries.Of("Flat", [1, 1, 1]), "never varies");
        Expect.Refusal(() => ResidualSeries.Of("Short", [1, double.NaN, 2]), "2 values");
        Expect.Refusal(() => Series.Autocorrelation(15), "15 steps");
        Expect.Refusal(() => Series.LjungBox(2, 2), "fitted parameters");
    }
}

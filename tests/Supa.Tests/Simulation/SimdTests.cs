using System.Runtime.Intrinsics;
using CsCheck;
using MathNet.Numerics.Distributions;
using Supa.Simulation;

namespace Supa.Tests;

public class SimdTests
{
    [Fact]
    public void Exp_agrees_with_the_C_library() =>
        Generate(-700, 700)
            .Concat(Generate(-1, 1))
            .ToList()
            .ForEach(x => Assert.Equal(1, Simd.Exp(Vector512.Create(x))[3] / Math.Exp(x), 1e-15));

    [Fact]
    public void Log_agrees_with_the_C_library() =>
        Generate(-700, 700)
            .Concat(Generate(-1, 1))
            .Select(Math.Exp)
            .ToList()
            .ForEach(x => Assert.Equal(1, Simd.Log(Vector512.Create(x))[3] / Math.Log(x), 1e-15));

    [Theory]
    [InlineData(1000, double.PositiveInfinity)]
    [InlineData(-1000, 0)]
    [InlineData(double.NaN, double.NaN)]
    [InlineData(0, 1)]
    public void Exp_never_wraps_round(double x, double expected) =>
        Assert.Equal(expected, Simd.Exp(Vector512.Create(x))[0]);

    [Fact]
    public void The_sampler_is_the_inverse_normal_out_to_the_last_bit() =>
        Gen.Select(Gen.UInt[0, int.MaxValue], Gen.Int[0, 31])
            .Seeded()
            .Sample(
                (random, shift) =>
                {
                    var bits = random >> shift;
                    var expected = -Normal.InvCDF(0, 1, (bits + 0.5) / 4294967296);
                    var draws = new Vector512<double>[4];
                    NormalSampler.Convert(
                        [Vector512.Create(bits), Vector512.Create(bits | 0x80000000)],
                        new Vector512<float>[2],
                        draws
                    );
                    Assert.Equal(expected, draws[1][5], 2e-6);
                    Assert.Equal(-expected, draws[2][5], 2e-6);
                },
                iter: 20_000
            );

    private static IEnumerable<double> Generate(double from, double to) =>
        Enumerable.Range(0, 5000).Select(i => double.Lerp(from, to, (i + 0.37) / 5000));
}

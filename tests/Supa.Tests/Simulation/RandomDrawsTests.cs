using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Supa.Simulation;

namespace Supa.Tests;

public class RandomDrawsTests
{
    [Fact]
    public void Normal_draws_fill_every_band_out_to_five_deviations()
    {
        // Bands half a deviation wide. Of 2^27 draws, 38 should fall beyond five deviations on each side.
        const int paths = 1 << 17,
            steps = 1 << 10;
        var counts = new long[22];
        BlockRunner.Run(new(paths, 1), block =>
        {
            var (random, draws, own) = (block.Random("test"), block.NewValues(), new long[counts.Length]);
            for (var step = 0; step < steps; step++)
            {
                random.NextNormal(draws);
                foreach (var z in draws.Span)
                {
                    own[Math.Clamp((int)Math.Floor(2 * z) + 11, 0, 21)]++;
                }
            }

            Array.ForEach([.. Enumerable.Range(0, own.Length)], band => Interlocked.Add(ref counts[band], own[band]));
        });
        Assert.All(counts, (count, band) =>
        {
            var expected =
                (double)paths
                * steps
                * (
                    (band == 21 ? 1 : Normal.CDF(0, 1, (band - 10) / 2.0))
                    - (band == 0 ? 0 : Normal.CDF(0, 1, (band - 11) / 2.0))
                );
            Assert.Equal(expected, count, 4 * Math.Sqrt(expected));
        });
    }

    [Fact]
    public void Draws_are_uncorrelated_across_paths_steps_streams_and_seeds()
    {
        const int paths = 400_000;
        var first = Normals(paths, 1, "a", 0);
        double[][] others =
        [
            [.. first[1..], 0],
            [.. first[PathBlock.Size..], .. new double[PathBlock.Size]],
            Normals(paths, 1, "a", 1),
            Normals(paths, 1, "b", 0),
            Normals(paths, 2, "a", 0),
        ];
        Assert.All(others, other =>
        {
            Assert.Equal(0, Correlation.Pearson(first, other), 4 / Math.Sqrt(paths));
            Assert.Equal(0, Correlation.Pearson(first.Select(Math.Abs), other.Select(Math.Abs)), 4 / Math.Sqrt(paths));
        });
    }

    [Fact]
    public void Uniform_draws_have_the_uniform_moments()
    {
        var values = new double[200_000];
        BlockRunner.Run(new(values.Length, 3), block =>
        {
            var draws = block.NewValues();
            block.Random("test").NextUniform(draws);
            block.Store(draws, values);
        });
        var uniform = Distribution.Of("u", values);
        Expect.WithinError(0.5, uniform.Mean);
        Expect.WithinError(Math.Sqrt(1 / 12.0), uniform.StandardDeviation);
        Expect.WithinError(0.01, uniform.Quantile(0.01));
    }

    [Fact]
    public void Standard_errors_match_the_normal_distribution_s_closed_forms()
    {
        const int n = 200_000;
        var normal = Distribution.Of("z", Normals(n, 5, "a", 0));
        Assert.Equal(1, normal.Mean.StandardError * Math.Sqrt(n), 0.01);
        Assert.Equal(1, normal.StandardDeviation.StandardError * Math.Sqrt(2 * n), 0.02);
        Assert.Equal(1, normal.Median.StandardError / Math.Sqrt(Math.PI / 2 / n), 0.15);
    }

    [Fact]
    public void A_run_reports_progress_and_can_be_cancelled()
    {
        using var cancellation = new CancellationTokenSource();
        var blocks = 0;
        var options = new RunOptions(1000 * PathBlock.Size, 1)
        {
            Threads = 1,
            Cancellation = cancellation.Token,
            Progress = new CancelAtHalf(cancellation),
        };
        Assert.Throws<OperationCanceledException>(() => BlockRunner.Run(options, _ => blocks++));
        Assert.Equal(500, blocks);
    }

    private static double[] Normals(int paths, int seed, string stream, int skip)
    {
        var values = new double[paths];
        BlockRunner.Run(new(paths, seed), block =>
        {
            var (random, draws) = (block.Random(stream), block.NewValues());
            for (var step = 0; step <= skip; step++)
            {
                random.NextNormal(draws);
            }

            block.Store(draws, values);
        });
        return values;
    }

    private sealed class CancelAtHalf(CancellationTokenSource cancellation) : IProgress<double>
    {
        public void Report(double value)
        {
            if (value >= 0.5)
            {
                cancellation.Cancel();
            }
        }
    }
}

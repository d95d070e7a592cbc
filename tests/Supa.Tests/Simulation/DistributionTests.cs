using CsCheck;
using MathNet.Numerics.Statistics;
using Supa.Simulation;

namespace Supa.Tests;

public class DistributionTests
{
    // Expected values: MathNet's R7 quantile of the fully sorted values. Few distinct values make many ties.
    [Fact]
    public void Quantiles_in_any_order_are_those_of_a_full_sort() =>
        Gen.Select(Gen.Int[0, 20].SelectMany(bits => Gen.Int[0, (1 << bits) - 1].Array[1, 2000]), Gen.Double[0, 1].Array[12]).Seeded().Sample(
            (whole, probabilities) =>
            {
                var values = Array.ConvertAll(whole, value => value / 7.0);
                var distribution = Distribution.Of("Values", values);
                double[] sorted = [.. values.Order()];
                Assert.All([.. probabilities, 0, 1], probability =>
                    Assert.Equal(SortedArrayStatistics.QuantileCustom(sorted, probability, QuantileDefinition.R7), distribution.Quantile(probability).Value));
                Assert.Equal(values, distribution.Values);
            },
            iter: 200,
            threads: 1);
}

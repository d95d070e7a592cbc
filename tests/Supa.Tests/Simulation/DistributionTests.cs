using CsCheck;
using MathNet.Numerics.Statistics;
using Supa.Simulation;

namespace Supa.Tests;

public class DistributionTests
{
    // Expected values: MathNet's R7 quantile of the fully sorted values. Few distinct values make many ties.
    [Fact]
    public void Quantiles_in_any_order_are_those_of_a_full_sort() =>
        Gen.Select(
                Gen.Int[0, 20].SelectMany(bits => Gen.Int[0, (1 << bits) - 1].Array[1, 2000]),
                Gen.Double[0, 1].Array[12]
            )
            .Seeded()
            .Sample(
                (whole, probabilities) =>
                {
                    var values = Array.ConvertAll(whole, value => value / 7.0);
                    var distribution = Distribution.Of("Values", values);
                    double[] sorted = [.. values.Order()];
                    Assert.All([.. probabilities, 0, 1], probability =>
                        Assert.Equal(
                            SortedArrayStatistics.QuantileCustom(sorted, probability, QuantileDefinition.R7),
                            distribution.Quantile(probability).Value
                        )
                    );
                    Assert.Equal(values, distribution.Values);
                },
                iter: 200,
                threads: 1
            );

    [Fact]
    public void A_fan_s_quantiles_are_those_of_each_step_and_leave_its_paths_in_order()
    {
        double[][] steps = [.. Gen.Double[-5, 5].Array[300].Cases(9)];
        var fan = new Fan("Values", "Year", first: 0, [.. steps.Select(values => values.ToArray())]);

        var quantiles = fan.Quantiles(0.3);

        Assert.Equal(steps.Select(values => values.QuantileCustom(0.3, QuantileDefinition.R7)), quantiles);
        Assert.Equal(steps, fan.Steps.Select(step => fan.At(step).Values.ToArray()));
        Expect.Refusal(() => fan.Quantiles(2), "probability");
    }

    [Fact]
    public void Quantities_on_different_paths_pair_on_those_that_both_cover()
    {
        var everyPath = Distribution.Of("All", Enumerable.Range(0, 12).Select(path => 100.0 * path));
        var evens = OnMultiplesOf(2);

        var withAll = evens.Combine(everyPath, "Sum", (mine, theirs) => mine + theirs);
        var withThrees = evens.Select("Doubled", value => 2 * value).Minus(OnMultiplesOf(3));

        Assert.Equal([0, 202, 404, 606, 808, 1010], withAll.Values);
        Assert.Equal([0, 2, 4, 6, 8, 10], withAll.PathIndexes);
        Assert.Equal([0, 6], withThrees.Values);
        Assert.Equal([0, 6], withThrees.PathIndexes);
        Assert.Equal(Enumerable.Range(0, 12), everyPath.PathIndexes);
    }

    [Fact]
    public void Equal_counts_of_different_paths_are_not_mistaken_for_pairs()
    {
        var odds = Distribution.On(PathSubset.Where(12, path => path % 2 == 1), "Odds", path => path, "");

        Expect.Refusal(() => OnMultiplesOf(2).Minus(odds), "no path in common");
        Expect.Refusal(() => odds.Minus(Distribution.Of("Other run", new double[11])), "12 paths", "11");
    }

    [Fact]
    public void A_list_of_ones_own_pairs_place_by_place() =>
        Assert.Equal([-1, 2, 5, 8], OnMultiplesOf(3).Minus(Distribution.Of("Ones", [1, 1, 1, 1])).Values);

    // By hand: the values 1, 2, 3 and 6 have mean 3, squares about it of 14, and fourth powers of 98.
    [Fact]
    public void Moments_and_their_errors_follow_their_formulas()
    {
        var values = Distribution.Of("Values", [1, 2, 3, 6]);
        const double variance = 14 / 3.0;

        Assert.Equal(new(3, Math.Sqrt(variance / 4)), values.Mean);
        Assert.Equal(Math.Sqrt(variance), values.StandardDeviation.Value, 1e-15);
        Assert.Equal(
            Math.Sqrt((24.5 - (variance * variance)) / (16 * variance)),
            values.StandardDeviation.StandardError,
            1e-15
        );
        Assert.Equal(new(0.25, Math.Sqrt(3) / 8), values.Probability(value => value > 3));
        Assert.Equal(new(0, 0), Distribution.Of("Constant", [0.1, 0.1, 0.1]).StandardDeviation);
    }

    [Fact]
    public void No_values_or_an_infinite_one_is_refused()
    {
        Expect.Refusal(() => Distribution.Of("Empty", []), "Empty has no values");
        Expect.Refusal(() => Distribution.Of("Wild", [double.NaN, 1]), "Wild", "path 0");
        Expect.Refusal(() => Distribution.Of("Wild", [1, double.PositiveInfinity]), "Wild", "path 1");
    }

    private static Distribution OnMultiplesOf(int step) =>
        Distribution.On(PathSubset.Where(12, path => path % step == 0), "Multiples", path => path, "");
}

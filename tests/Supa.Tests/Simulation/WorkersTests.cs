using System.Collections.Concurrent;
using Supa.Simulation;

namespace Supa.Tests;

public class WorkersTests
{
    private static readonly int[] Items = [.. Enumerable.Range(0, 500)];

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void Results_keep_the_items_order(int threads) =>
        Assert.Equal(Items.Select(item => item * item), Workers.Map(Items, item => item * item, On(threads)));

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void The_first_items_error_is_thrown_unwrapped(int threads)
    {
        static int Fail(int item) => item < 123 ? item : throw Guard.Error($"Item {item}.");

        Expect.Refusal(() => Workers.Map(Items, Fail, On(threads)), "Item 123.");
    }

    [Fact]
    public void Progress_is_told_once_at_each_whole_per_cent()
    {
        var progress = new Told();

        Workers.Map(Items, item => item, On(3) with { Progress = progress });

        Assert.Equal(Enumerable.Range(1, 100).Select(perCent => perCent / 100.0), progress.Order());
    }

    [Fact]
    public void Cancelling_stops_the_items_that_remain()
    {
        using var stop = new CancellationTokenSource();
        var done = 0;
        int Work(int item)
        {
            if (++done == 10)
            {
                stop.Cancel();
            }

            return item;
        }

        Assert.Throws<OperationCanceledException>(() =>
            Workers.Map(Items, Work, On(1) with { Cancellation = stop.Token })
        );
        Assert.Equal(10, done);
    }

    private static RunOptions On(int threads) => new(Paths: 1, Seed: 1) { Threads = threads };

    private sealed class Told : ConcurrentBag<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}

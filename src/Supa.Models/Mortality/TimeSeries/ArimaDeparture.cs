using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>How far one ARIMA period index has strayed from its central forecast, on each path of a block.</summary>
/// <remarks>
/// The recursion is in companion form: state k is what the past has already added to the value k years ahead.
/// </remarks>
internal sealed class ArimaDeparture
{
    private readonly PathValues[] states;
    private readonly PathValues[] onValue;
    private readonly PathValues[] onShock;
    private readonly PathValues interceptError;

    /// <param name="block">The block.</param>
    /// <param name="walks">The walk that each path follows, or just one that they all do.</param>
    /// <param name="term">The index, counted from 0.</param>
    /// <param name="driftError">The error that each path would draw for a random walk's drift, if any.</param>
    public ArimaDeparture(PathBlock block, PeriodWalk[] walks, int term, PathValues? driftError)
    {
        ArimaRecursion Recursion(PeriodWalk walk) => walk.Processes![term].Recursion;
        var lags = Enumerable.Range(0, walks.Max(walk => Recursion(walk).States));

        // One more state, which stays at zero, ends the chain.
        states = [.. lags.Select(_ => block.NewValues()), block.NewValues()];
        onValue = [.. lags.Select(lag => ByPath(walk => Recursion(walk).OnValue(lag + 1)))];
        onShock = [.. lags.Select(lag => ByPath(walk => Recursion(walk).OnShock(lag)))];

        interceptError = ByPath(walk => driftError is null ? 0 : walk.InterceptErrorScale(term));
        for (var path = 0; driftError is { } error && path < PathBlock.Size; path++)
        {
            interceptError[path] *= error[path];
        }

        PathValues ByPath(Func<PeriodWalk, double> value)
        {
            var values = block.NewValues(value(walks[0]));
            for (var path = 1; path < walks.Length; path++)
            {
                values[path] = value(walks[path]);
            }

            return values;
        }
    }

    public PathValues Value => states[0];

    [MethodImpl(Simd.Hot)]
    public void Advance(PathValues shocks)
    {
        for (var i = 0; i < shocks.Lanes.Length; i++)
        {
            var last = Value.Lanes[i];
            var shock = shocks.Lanes[i];
            for (var k = 0; k < onValue.Length; k++)
            {
                var carried = Simd.MultiplyAdd(onValue[k].Lanes[i], last, states[k + 1].Lanes[i]);
                states[k].Lanes[i] = Simd.MultiplyAdd(onShock[k].Lanes[i], shock, carried);
            }

            Value.Lanes[i] += interceptError.Lanes[i];
        }
    }
}

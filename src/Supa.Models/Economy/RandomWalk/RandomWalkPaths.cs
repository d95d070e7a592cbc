using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Economy;

/// <summary>1 + R = 1 + μ + σ (L z), where L is the correlations' Cholesky factor and z the year's draws.</summary>
internal sealed class RandomWalkPaths(PathBlock block, RandomWalkModel model) : EconomyPaths(block, model.Supplies)
{
    private readonly RandomDraws random = block.Random(Stream);
    private readonly PathValues[] draws = [.. model.Returns.Select(_ => block.NewValues())];

    [MethodImpl(Simd.Hot)]
    public override void Advance()
    {
        for (var row = 0; row < draws.Length; row++)
        {
            var (series, mean, volatility) = model.Returns[row];
            var growth = this[series];
            random.NextNormal(draws[row]);
            growth.Fill(1 + mean);
            for (var column = 0; column <= row; column++)
            {
                Simd.AddScaled(draws[column], volatility * model.Factor[row][column], growth);
            }

            foreach (ref var value in growth.Lanes)
            {
                var floored = Simd.Max(value, Simd.All(1 + NormalReturn.Floor));
                value = Simd.Log(floored);
            }
        }
    }
}

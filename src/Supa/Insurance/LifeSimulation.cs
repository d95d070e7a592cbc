using Supa.Finance;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>
/// Draws when a status ends, by inverting its survival. Runs on one seed share their lifetimes, so policies can be
/// compared or added path by path.
/// </summary>
internal sealed class LifeSimulation(Life life, RunOptions options)
{
    /// <summary>The rate or curve, if what is simulated is a present value.</summary>
    public IDiscount? Discount { get; init; }

    /// <summary>What else the result depends on, for its record.</summary>
    public IEnumerable<Setting> Settings { get; init; } = [];

    public Distribution Of(string name, string format, Func<Exit, double> outcome)
    {
        var outcomes = options.NewResults();
        BlockRunner.Run(options, SimulateBlock);

        Setting[] settings = [.. Setting.Of("Life", life), .. Settings, new("Discount", Discount)];
        var record = new RunRecord(options, settings, [.. life.Sources, .. Discount?.Sources() ?? []]);
        string[] warnings = [.. life.Warnings, .. Discount?.Warnings ?? []];
        return new(name, outcomes, format) { Origin = new(record, warnings) { Life = new(life.Name, options.Seed) } };

        void SimulateBlock(PathBlock block)
        {
            var survival = block.NewValues();
            var cause = block.NewValues();
            block.Random("lifetime").NextUniform(survival);
            block.Random("cause of exit").NextUniform(cause);
            for (var path = 0; path < block.Count; path++)
            {
                var time = life.Lifetime.TimeAtSurvival(survival[path]);
                outcomes[block.First + path] = outcome(new(time, cause[path]));
            }
        }
    }
}

/// <summary>The end of a status on one path.</summary>
/// <param name="Time">The years that it lasted.</param>
/// <param name="CauseDraw">A uniform draw, which settles whether it ended by an insured cause.</param>
internal readonly record struct Exit(double Time, double CauseDraw);

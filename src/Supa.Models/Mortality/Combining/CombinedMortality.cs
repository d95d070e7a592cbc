using System.Runtime.CompilerServices;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// Several forecasts as one. Each path follows one of them throughout, drawn by weight, so the spread of any result
/// includes their disagreement. The central estimate is the weighted mean of their death probabilities.
/// </summary>
public sealed class CombinedMortality : IMortalityForecast, ITabular, IHasSettings
{
    private readonly string choiceStream;

    /// <summary>
    /// Combines forecasts with weights of your own. <see cref="RollingBacktest.Forecast"/> finds some.
    /// </summary>
    /// <param name="members">The forecasts.</param>
    /// <param name="weights">The chance that a path follows each. They sum to 1.</param>
    /// <param name="warnings">Anything more that a reader must be told.</param>
    /// <exception cref="InputException">
    /// The weights are not one for each forecast, from 0 to 1 and summing to 1, or the forecasts share no ages.
    /// </exception>
    public CombinedMortality(
        IEnumerable<IMortalityForecast> members,
        IEnumerable<double> weights,
        params IEnumerable<string> warnings
    )
    {
        Members = Frozen.List(members);
        Weights = Frozen.List(weights);
        var given = Frozen.List(warnings);
        Guard.Require(
            Weights.Count == Members.Count,
            $"There are {Members.Count} forecasts to combine and {Weights.Count} weights. Give one weight for each."
        );
        Guard.SumsToOne(
            Weights.Select(weight => Guard.Fraction(weight, "A forecast's weight")),
            "The forecasts' weights"
        );

        var first = Members.Max(member => member.CoveredAges.First);
        var last = Members.Min(member => member.CoveredAges.Last);
        Guard.Require(first < last, $"The forecasts to combine share no ages. Give them a range in common.");
        CoveredAges = Ages.From(first, last);

        string[] cut = Members.Any(member => member.CoveredAges.Last > last)
            ? [Invariant($"One of the combined forecasts ends at age {last}, so nobody outlives it under any of them.")]
            : [];
        Warnings = Frozen.List(given.Union(cut).Union(Members.SelectMany(member => member.Warnings)));
        Sources = Frozen.List(Members.SelectMany(member => member.Sources).Distinct());
        choiceStream = Nesting.Stream("mortality model", Nesting.DepthWithin(this, part => part is CombinedMortality));
    }

    /// <summary>The forecasts.</summary>
    public IReadOnlyList<IMortalityForecast> Members { get; }

    /// <summary>The chance that a path follows each.</summary>
    public IReadOnlyList<double> Weights { get; }

    /// <inheritdoc/>
    public string Name =>
        Members.Count == 1 ? Members[0].Name : Invariant($"{Members[0].Name} combined with {Members.Count - 1} more");

    /// <summary>The ages that they all cover. Death is certain within the last.</summary>
    public Ages CoveredAges { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    public IReadOnlyList<DataSource> Sources { get; }

    IEnumerable<Setting> IHasSettings.Settings =>
        [
            new(nameof(Weights), Weights),
            .. Members.SelectMany((member, i) => member.Settings(Invariant($"Member{i + 1}"))),
        ];

    /// <inheritdoc/>
    public double DeathProbability(int age, int year)
    {
        var mean = Members.Zip(Weights, (member, weight) => weight * member.DeathProbability(age, year)).Sum();

        // The weights sum to 1 only to within rounding.
        return age == CoveredAges.Last ? 1 : Math.Min(1, mean);
    }

    /// <inheritdoc/>
    public MortalityPaths Start(PathBlock block, int age, int year) => new Paths(Guard.NotNull(block), this, age, year);

    /// <inheritdoc/>
    public Table ToTable() => RollingTables.Of(this);

    // Every cohort on a path reads the same draw, and so follows the same forecast.
    private sealed class Paths : MortalityPaths
    {
        private readonly MortalityPaths[] members;
        private readonly IReadOnlyList<double> weights;
        private readonly PathValues draw;
        private int yearsLeft;

        public Paths(PathBlock block, CombinedMortality combined, int age, int year)
            : base(block)
        {
            members = [.. combined.Members.Select(member => member.Start(block, age, year))];
            weights = combined.Weights;
            yearsLeft = combined.CoveredAges.Last - age;
            draw = block.NewValues();
            block.Random(combined.choiceStream).NextUniform(draw);
        }

        [MethodImpl(Simd.Hot)]
        public override void Advance()
        {
            if (yearsLeft-- <= 0)
            {
                Hazard.Fill(double.PositiveInfinity);
                return;
            }

            // Each member takes the paths whose draws are not below the weights before it, until a later one does.
            var hazard = Hazard.Lanes;
            var before = 0.0;
            for (var member = 0; member < members.Length; member++)
            {
                members[member].Advance();
                var own = members[member].Hazard.Lanes;
                for (var i = 0; i < hazard.Length; i++)
                {
                    hazard[i] = Simd.Choose(Simd.Above(Simd.All(before), draw.Lanes[i]), hazard[i], own[i]);
                }

                before += weights[member];
            }
        }
    }
}

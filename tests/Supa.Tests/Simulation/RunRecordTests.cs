using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Tests;

public class RunRecordTests
{
    [Fact]
    public void Settings_are_written_with_every_digit()
    {
        var model = new Model
        {
            Rate = 0.1 + 0.2,
            Weights = [0.5, 1e-20],
            Inner = new() { IsOn = true },
            Rule = () => 1,
        };

        Assert.Equal(
            new Dictionary<string, string>
            {
                ["Model.Rate"] = "0.30000000000000004",
                ["Model.IsOn"] = "false",
                ["Model.Weights"] = "0.5; 1E-20",
                ["Model.Inner"] = "Rate 0, IsOn true, Weights ()",
                ["Model.Rule"] = "a rule in code",
            },
            Record(model).Assumptions
        );
    }

    [Fact]
    public void A_very_long_list_is_known_by_a_hash_that_any_item_changes()
    {
        static string Written(double last) =>
            Record(new() { Weights = [.. new double[999], last] }).Assumptions["Model.Weights"];

        Assert.StartsWith("1000 items with SHA-256 ", Written(0), StringComparison.Ordinal);
        Assert.NotEqual(Written(0), Written(1e-300));
    }

    [Fact]
    public void A_model_is_recorded_as_it_was_at_the_run()
    {
        var model = new Model { Rate = 1 };
        model.Inner = model;
        var record = Record(model);

        model.Rate = 2;

        Assert.Equal("1", record.Assumptions["Model.Rate"]);
    }

    private static RunRecord Record(Model model) => new(new(Paths: 10, Seed: 3), Setting.Of("Model", model), []);

    private sealed class Model
    {
        public double Rate { get; set; }

        public bool IsOn { get; init; }

        public IReadOnlyList<double> Weights { get; init; } = [];

        public Model? Inner { get; set; }

        public Func<double>? Rule { get; init; }

        public double Derived => 2 * Rate;
    }
}

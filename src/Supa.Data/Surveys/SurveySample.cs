using MathNet.Numerics;

namespace Supa.Data;

/// <summary>
/// Draws the synthetic responses. The model is invented, and owes nothing to any real survey's answers.
/// </summary>
internal sealed class SurveySample : IBundledFiles
{
    public const string File = "samples/survey-responses.csv";

    private const int Seed = 2016;
    private const int Respondents = 300;
    private const int MostYearsWorked = 10;
    private const double EffectOfAYearWorked = -0.12;
    private const double SkipRate = 0.02;

    private static readonly string[] Areas = ["Other", "Life", "General", "Banking"];
    private static readonly string[] Ratings =
    [
        "Not useful",
        "Slightly useful",
        "Moderately useful",
        "Very useful",
        "Essential",
    ];
    private static readonly double[] Thresholds = [-2, -0.8, 0.4, 1.8];

    // Log odds of a higher rating, for each of the areas.
    private static readonly (string Name, double[] Effects)[] Subjects =
    [
        ("Interest", [0.8, 1.2, 1, 1.8]),
        ("Contingencies", [0, 1.6, 0, -0.3]),
        ("Statistics", [0.4, 0.5, 1.9, 0.8]),
        ("Economics", [-0.2, -0.2, -0.3, 1]),
    ];

    private static readonly (string Name, double Chance)[] Options =
    [
        ("Early separate", 0.2),
        ("Early integrated", 0.4),
        ("Late separate", 0.15),
        ("Late integrated", 0.5),
        ("At work", 0.3),
    ];

    public IEnumerable<(string File, string Text)> Build(DataFolder data)
    {
        var random = new Random(Seed);
        var subjects = string.Join(',', Subjects.Select(subject => subject.Name));
        string[] lines =
        [
            "# A synthetic sample: nobody gave these answers. It shows the layout for your own responses.",
            $"Respondent,Area,Years worked,{subjects},Where to teach writing",
            .. Enumerable.Range(1, Respondents).Select(number => Respondent(number, random)),
        ];
        return [(File, string.Join('\n', lines) + "\n")];
    }

    private static string Respondent(int number, Random random)
    {
        var area = random.Next(Areas.Length);
        var years = random.Next(MostYearsWorked + 1);
        var effects = Subjects.Select(subject => subject.Effects[area] + (EffectOfAYearWorked * years));
        var ratings = string.Join(',', effects.Select(effect => Rating(effect, random)));
        var ticked = Options.Where(option => random.NextDouble() < option.Chance);
        var ticks = string.Join('|', ticked.Select(option => option.Name));
        return Invariant($"{number},{Areas[area]},{years},{ratings},{ticks}");
    }

    // Proportional odds: the rating counts the thresholds that a logistic variable passes.
    private static string Rating(double effect, Random random)
    {
        var latent = effect + SpecialFunctions.Logit(random.NextDouble());
        var isSkipped = random.NextDouble() < SkipRate;
        return isSkipped ? "" : Ratings[Thresholds.Count(threshold => latent > threshold)];
    }
}

using Supa.Data;
using Supa.Mortality;

namespace Supa.Benchmarks;

/// <summary>Age-period-cohort fits and their bootstrap, against R. Deviances must agree.</summary>
internal static class MortalityFits
{
    private const int ClippedCohorts = 4;
    private const double DevianceLimit = 1e-6;

    public static void Models(Session session)
    {
        var surface = Surface(session);
        MortalityModel[] models =
        [
            MortalityModel.M1,
            MortalityModel.M2 with
            {
                ClippedCohorts = ClippedCohorts,
                Starts = 1,
            },
            MortalityModel.M3 with
            {
                ClippedCohorts = ClippedCohorts,
            },
            MortalityModel.M7 with
            {
                ClippedCohorts = ClippedCohorts,
                Likelihood = Likelihood.Binomial,
            },
        ];
        var peer = Peer.R("mortality.R", Csv(surface, []), session.Repeats, ClippedCohorts);
        foreach (var model in models)
        {
            var (seconds, fit) = session.Time(() => model.Fit(surface));
            var ofModel = peer.Where(result => result.Key.StartsWith(model.Name, StringComparison.Ordinal));
            var fastest = ofModel.MinBy(result => result.Value[0]);
            var work = $"{model.Name}, {surface.Ages.Count} ages by {surface.Years.Count} years";
            session.Race(work, $"R {fastest.Key[3..]}", seconds, fastest.Value[0], target: 30);
            if (model.Name == "M2")
            {
                var usual = MortalityModel.M2 with { ClippedCohorts = ClippedCohorts };
                var label = Invariant($"  from the kit's usual {usual.Starts} starts");
                session.Race(
                    label,
                    "R gnm, one start",
                    session.Time(() => usual.Fit(surface)).Seconds,
                    fastest.Value[0]
                );
            }

            // M2 has several peaks, and the two fitters may climb different ones: the kit's must be no lower.
            var excess = fit.Converged ? (fit.Deviance / fastest.Value[1]) - 1 : double.NaN;
            session.Agree(
                $"{model.Name} deviance over R's, relative",
                model.Name == "M2" ? excess : Math.Abs(excess),
                DevianceLimit
            );
        }
    }

    public static void Bootstrap(Session session)
    {
        const int Seed = 1;
        var surface = Surface(session);
        var refits = session.IsSmoke ? 8 : 200;
        var fit = MortalityModel.M1.Fit(surface);
        var (seconds, bootstrap) = session.Time(() => ParameterBootstrap.Run(fit, refits, Seed));

        // R is handed the kit's resampled deaths, so that every refit can be compared. Only the kit pays for drawing
        // them.
        var sampler = new DeathSampler(fit, Resampling.Semiparametric);
        double[][] samples = [.. Enumerable.Range(0, refits).Select(refit => sampler.Draw(Seed, refit).Deaths)];
        var peer = Peer.R("bootstrap.R", Csv(surface, samples), Environment.ProcessorCount);

        double[] deviances = [.. bootstrap.Refits.Select(refit => refit.Converged ? refit.Deviance : double.NaN)];
        session.Race(Invariant($"{refits:N0} Lee-Carter refits"), "R gnm", seconds, peer["seconds"][0], target: 100);
        session.Agree("Refits' deviances, relative gap", Gaps.Relative(deviances, peer["deviances"]), DevianceLimit);
    }

    internal static MortalitySurface Surface(Session session)
    {
        var whole = session.Data.HasSet("mortality")
            ? MortalitySurfaces.Australia(session.Data, Sex.Female)
            : MortalitySurfaces.Sample;
        var surface = whole.Slice(
            Ages.From(session.IsSmoke ? 70 : 55, 89),
            Years.From(session.IsSmoke ? 1979 : 1954, 2008)
        );
        session.Inputs.Add(
            surface.IsSynthetic
                ? "Mortality: the bundled synthetic sample, because the data folder has no mortality set."
                : $"Mortality: {surface.Name}, ages {surface.Ages}, {surface.Years}."
        );
        return surface;
    }

    private static string Csv(MortalitySurface surface, double[][] samples)
    {
        string Line(int age, int year, int cell)
        {
            double[] observed = [age, year, surface.Deaths(age, year), surface.Exposure(age, year)];
            return string.Join(',', observed.Concat(samples.Select(deaths => deaths[cell])));
        }

        var header = string.Join(',', ["age,year,deaths,exposure", .. samples.Select((_, i) => $"sample{i}")]);
        var cells = surface.Years.SelectMany(_ => surface.Ages, (year, age) => (Age: age, Year: year));
        return string.Join('\n', cells.Select((at, cell) => Line(at.Age, at.Year, cell)).Prepend(header));
    }
}

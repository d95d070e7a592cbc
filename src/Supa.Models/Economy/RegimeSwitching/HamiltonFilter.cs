namespace Supa.Economy;

/// <summary>
/// Hamilton's (1989) filter and Kim's (1994) smoother for two regimes. The first quarter only supplies a lag, so step t
/// is quarter t + 1. Either regime is equally likely at the first step, which keeps each EM step exact.
/// </summary>
internal sealed class HamiltonFilter
{
    // The chance of turbulence after a calm quarter, and after a turbulent one.
    private readonly double enter;
    private readonly double stay;

    public HamiltonFilter(double[][] changes, RegimeDensity calm, RegimeDensity turbulent)
    {
        Calm = calm;
        Turbulent = turbulent;
        enter = calm.ExitProbability;
        stay = 1 - turbulent.ExitProbability;

        var steps = changes.Length - 1;
        Predicted = new double[steps];
        Filtered = new double[steps];
        Contributions = new double[steps];
        for (var t = 0; t < steps; t++)
        {
            Predicted[t] = t == 0 ? 0.5 : (Filtered[t - 1] * stay) + ((1 - Filtered[t - 1]) * enter);

            // In logarithms, since a crash can be too unlikely in the calm regime for a double to hold.
            var ifCalm = Math.Log(1 - Predicted[t]) + calm.LogDensity(changes[t], changes[t + 1]);
            var ifTurbulent = Math.Log(Predicted[t]) + turbulent.LogDensity(changes[t], changes[t + 1]);
            var oddsOfLessLikely = Math.Exp(-Math.Abs(ifTurbulent - ifCalm));
            Filtered[t] = (ifTurbulent > ifCalm ? 1 : oddsOfLessLikely) / (1 + oddsOfLessLikely);
            Contributions[t] = Math.Max(ifCalm, ifTurbulent) + Math.Log(1 + oddsOfLessLikely);
            LogLikelihood += Contributions[t];
        }
    }

    public RegimeDensity Calm { get; }

    public RegimeDensity Turbulent { get; }

    /// <summary>The chance of turbulence at each step, given the earlier ones.</summary>
    public double[] Predicted { get; }

    /// <summary>The same, given that step too.</summary>
    public double[] Filtered { get; }

    /// <summary>Each step's term of the log likelihood.</summary>
    public double[] Contributions { get; }

    public double LogLikelihood { get; }

    /// <summary>What the whole history says of each step.</summary>
    public Hindsight Smooth()
    {
        var smoothed = (double[])Filtered.Clone();
        var entries = 0.0;
        var exits = 0.0;
        for (var t = smoothed.Length - 2; t >= 0; t--)
        {
            // How much likelier hindsight makes each regime at the next step.
            var toTurbulent = Predicted[t + 1] > 0 ? smoothed[t + 1] / Predicted[t + 1] : 0;
            var toCalm = Predicted[t + 1] < 1 ? (1 - smoothed[t + 1]) / (1 - Predicted[t + 1]) : 0;

            var exit = Filtered[t] * (1 - stay) * toCalm;
            smoothed[t] = Math.Min(1, exit + (Filtered[t] * stay * toTurbulent));
            entries += (1 - Filtered[t]) * enter * toTurbulent;
            exits += exit;
        }

        return new(smoothed, entries, exits);
    }

    /// <summary>The chance of turbulence at each step, and the expected numbers of moves into and out of it.</summary>
    internal readonly record struct Hindsight(double[] Turbulence, double Entries, double Exits);
}

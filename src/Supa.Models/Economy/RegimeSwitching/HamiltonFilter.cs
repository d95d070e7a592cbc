namespace Supa.Economy;

/// <summary>
/// Hamilton's (1989) filter and Kim's (1994) smoother for two regimes. The first quarter only supplies a lag, so step t is quarter t + 1.
/// Either regime is equally likely at the first step, which keeps each EM step exact.
/// </summary>
internal sealed class HamiltonFilter
{
    private readonly double enter;
    private readonly double stay;

    public HamiltonFilter(double[][] changes, RegimeDensity calm, RegimeDensity turbulent)
    {
        (Calm, Turbulent, enter, stay) = (calm, turbulent, calm.ExitProbability, 1 - turbulent.ExitProbability);
        var steps = changes.Length - 1;
        (Predicted, Filtered, Contributions) = (new double[steps], new double[steps], new double[steps]);
        for (var t = 0; t < steps; t++)
        {
            Predicted[t] = t == 0 ? 0.5 : (Filtered[t - 1] * stay) + ((1 - Filtered[t - 1]) * enter);

            // In logarithms, since a crash can be too unlikely in the calm regime for a double to hold.
            var ifCalm = Math.Log(1 - Predicted[t]) + calm.LogDensity(changes[t], changes[t + 1]);
            var ifTurbulent = Math.Log(Predicted[t]) + turbulent.LogDensity(changes[t], changes[t + 1]);
            var odds = Math.Exp(-Math.Abs(ifTurbulent - ifCalm));
            Filtered[t] = (ifTurbulent > ifCalm ? 1 : odds) / (1 + odds);
            Contributions[t] = Math.Max(ifCalm, ifTurbulent) + Math.Log(1 + odds);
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

    /// <summary>The chance of turbulence at each step given the whole history, and the expected numbers of moves into and out of it.</summary>
    public (double[] Smoothed, double Entries, double Exits) Smooth()
    {
        var smoothed = (double[])Filtered.Clone();
        double entries = 0, exits = 0;
        for (var t = smoothed.Length - 2; t >= 0; t--)
        {
            var toTurbulent = Predicted[t + 1] > 0 ? smoothed[t + 1] / Predicted[t + 1] : 0;
            var toCalm = Predicted[t + 1] < 1 ? (1 - smoothed[t + 1]) / (1 - Predicted[t + 1]) : 0;
            var exit = Filtered[t] * (1 - stay) * toCalm;
            smoothed[t] = Math.Min(1, exit + (Filtered[t] * stay * toTurbulent));
            entries += (1 - Filtered[t]) * enter * toTurbulent;
            exits += exit;
        }

        return (smoothed, entries, exits);
    }
}

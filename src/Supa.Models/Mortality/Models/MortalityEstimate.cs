namespace Supa.Mortality;

/// <summary>Where one run of a fitter ended: from one starting point, or on one bootstrap sample.</summary>
/// <param name="Parameters">The parameters reached.</param>
/// <param name="Deviance">Twice the shortfall of the log-likelihood from that of a perfect fit.</param>
/// <param name="ParameterCount">The number of free parameters; for P-splines, the trace of the hat matrix.</param>
/// <param name="Converged">Whether it reached a peak of the likelihood.</param>
/// <param name="Iterations">The steps taken.</param>
public sealed record MortalityEstimate(
    MortalityParameters Parameters,
    double Deviance,
    double ParameterCount,
    bool Converged,
    int Iterations
)
{
    /// <summary>The parameters reached.</summary>
    public MortalityParameters Parameters
    {
        get;
        init => field = Guard.NotNull(value);
    } = Guard.NotNull(Parameters);
}

namespace Supa.Curves;

/// <summary>The constraint x[Plus] − x[Minus] ≥ Least, where either position may be <see cref="None"/>.</summary>
/// <param name="Plus">The parameter that is kept up.</param>
/// <param name="Minus">The parameter that is kept down.</param>
/// <param name="Least">The least difference.</param>
/// <param name="Description">What it means for the limit to bind.</param>
internal readonly record struct Limit(int Plus, int Minus, double Least, string Description)
{
    public const int None = -1;

    private const double BindingSlack = 1e-7;

    public static Limit AtLeast(int parameter, double least, string description) =>
        new(parameter, None, least, description);

    public static Limit AtMost(int parameter, double most, string description) =>
        new(None, parameter, -most, description);

    public double Difference(ReadOnlySpan<double> x) => (Plus == None ? 0 : x[Plus]) - (Minus == None ? 0 : x[Minus]);

    public double Slack(ReadOnlySpan<double> x) => Difference(x) - Least;

    public bool Binds(ReadOnlySpan<double> x) => Slack(x) < BindingSlack;

    public double Coefficient(int parameter) =>
        parameter == Plus ? 1
        : parameter == Minus ? -1
        : 0;
}

using MathNet.Numerics.LinearAlgebra;

namespace Supa.Economy;

/// <summary>A regime as the likelihood sees it: a flat list of parameters that a search can move without the checks of <see cref="Regime"/>.</summary>
internal sealed class RegimeDensity
{
    /// <summary>The exit probability; then each variable's mean, persistence and volatility; then the correlations of <see cref="Pairs"/>.</summary>
    public const int ParameterCount = 19;

    public static readonly (int Row, int Column)[] Pairs = [(1, 0), (2, 0), (2, 1), (3, 0), (3, 1), (3, 2)];

    private const int Size = Regime.Size;
    private const int FirstCorrelation = 1 + (3 * Size);

    private readonly double[][] factor;
    private readonly double logConstant;

    public RegimeDensity(double[] parameters)
    {
        Parameters = parameters;
        factor = Covariance().Cholesky().Factor.ToRowArrays();
        logConstant = (-Size * Math.Log(2 * Math.PI) / 2) - Enumerable.Range(0, Size).Sum(v => Math.Log(factor[v][v]));
    }

    public double[] Parameters { get; }

    public double ExitProbability => Parameters[0];

    /// <summary>Half the log determinant of the shocks' covariance, up to a constant: larger in the more turbulent regime.</summary>
    public double Spread => -logConstant;

    /// <summary>Whether every variable reverts to a mean of a believable size. On few quarters, spurious peaks often do not.</summary>
    public bool IsStationary => Enumerable.Range(0, Size).All(v => Math.Abs(Persistence(v)) < 1 && Math.Abs(Mean(v)) < 1);

    public static RegimeDensity Of(Regime regime) => Of(regime.ExitProbability, regime.Processes, (i, j) => regime.Correlation[i][j]);

    public static RegimeDensity Of(double exit, IEnumerable<QuarterlyProcess> processes, Func<int, int, double> correlation) =>
        new([exit, .. processes.SelectMany(process => new[] { process.Mean, process.Persistence, process.Volatility }), .. Pairs.Select(pair => correlation(pair.Row, pair.Column))]);

    /// <summary>A parameter's symbol, and the variable whose equation lists it: none for the exit probability.</summary>
    public static (string Symbol, int? Variable) Describe(int index)
    {
        if (index >= FirstCorrelation)
        {
            var (row, column) = Pairs[index - FirstCorrelation];
            return ($"rho_{Regime.Variables[column].Symbol}{Regime.Variables[row].Symbol}", row);
        }

        var (variable, kind) = Math.DivRem(index - 1, 3);
        return index == 0 ? ("exit_", null) : ($"{kind switch { 0 => "mu", 1 => "phi", _ => "sigma" }}_{Regime.Variables[variable].Symbol}", variable);
    }

    /// <summary>The size of a large change in a parameter. A small part of it cannot carry the parameter out of its range.</summary>
    public double Scale(int index) => index switch
    {
        0 => ExitProbability * (1 - ExitProbability),
        >= FirstCorrelation => 1 - (Parameters[index] * Parameters[index]),
        _ => (index - 1) % 3 == 1 ? 1 : Volatility((index - 1) / 3),
    };

    public double Forecast(int variable, double last) => Mean(variable) + (Persistence(variable) * (last - Mean(variable)));

    public double LogDensity(double[] last, double[] now)
    {
        Span<double> z = stackalloc double[Size];
        var squares = 0.0;
        for (var v = 0; v < Size; v++)
        {
            var shock = now[v] - Forecast(v, last[v]);
            for (var column = 0; column < v; column++)
            {
                shock -= factor[v][column] * z[column];
            }

            z[v] = shock / factor[v][v];
            squares += z[v] * z[v];
        }

        return logConstant - (squares / 2);
    }

    public Matrix<double> Covariance() => Matrix<double>.Build.Dense(Size, Size, (i, j) => Volatility(i) * Volatility(j) * Correlation(i, j));

    public Regime ToRegime() => new()
    {
        ExitProbability = ExitProbability,
        GdpGrowth = Process(0),
        InflationChange = Process(1),
        SharePriceGrowth = Process(2),
        BondYieldChange = Process(3),
        Correlation = Matrix<double>.Build.Dense(Size, Size, Correlation).ToRowArrays(),
    };

    private QuarterlyProcess Process(int variable) => new(Mean(variable), Volatility(variable), Persistence(variable));

    private double Mean(int variable) => Parameters[1 + (3 * variable)];

    private double Persistence(int variable) => Parameters[2 + (3 * variable)];

    private double Volatility(int variable) => Parameters[3 + (3 * variable)];

    private double Correlation(int i, int j) => i == j ? 1 : Parameters[FirstCorrelation + Array.IndexOf(Pairs, (Math.Max(i, j), Math.Min(i, j)))];
}

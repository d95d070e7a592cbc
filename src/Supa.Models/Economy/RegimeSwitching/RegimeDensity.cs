using MathNet.Numerics.LinearAlgebra;

namespace Supa.Economy;

/// <summary>
/// A regime as the likelihood sees it: a flat list of parameters that a search can move without the checks of
/// <see cref="Regime"/>.
/// </summary>
internal sealed class RegimeDensity
{
    public const int ParameterCount = 19;

    public static readonly (int Row, int Column)[] Pairs = [(1, 0), (2, 0), (2, 1), (3, 0), (3, 1), (3, 2)];

    private const int Size = RegimeVariable.Count;
    private const int EachProcess = 3;
    private const int FirstMean = 1;
    private const int FirstPersistence = 2;
    private const int FirstVolatility = 3;
    private const int FirstCorrelation = 1 + (EachProcess * Size);

    private readonly double[][] factor;
    private readonly double logConstant;

    // The first variable that has a density, and how many do.
    private readonly int first;
    private readonly int count;

    /// <summary>Without GDP it is the density of the other three variables, and GDP's parameters are unused.</summary>
    public RegimeDensity(double[] parameters, bool hasGdp = true)
    {
        Parameters = parameters;
        HasGdp = hasGdp;
        first = hasGdp ? RegimeVariable.Gdp : RegimeVariable.Inflation;
        count = Size - first;
        factor = Covariance().Cholesky().Factor.ToRowArrays();
        var halfLogDeterminant = Enumerable.Range(0, count).Sum(v => Math.Log(factor[v][v]));
        logConstant = (-count * Math.Log(2 * Math.PI) / 2) - halfLogDeterminant;
    }

    /// <summary>
    /// The exit probability; then each variable's mean, persistence and volatility; then the correlations of
    /// <see cref="Pairs"/>.
    /// </summary>
    public double[] Parameters { get; }

    public bool HasGdp { get; }

    public double ExitProbability => Parameters[0];

    /// <summary>
    /// Half the log determinant of the shocks' covariance, up to a constant: larger in the more turbulent regime.
    /// </summary>
    public double Spread => -logConstant;

    /// <summary>
    /// Whether every variable reverts to a mean of a believable size. On few quarters, spurious peaks often do not.
    /// </summary>
    public bool IsStationary =>
        Enumerable.Range(0, Size).All(v => Math.Abs(Persistence(v)) < 1 && Math.Abs(Mean(v)) < 1);

    public static RegimeDensity Of(Regime regime, bool hasGdp = true) => new(ParametersOf(regime), hasGdp);

    public static double[] ParametersOf(Regime regime) =>
        ParametersOf(regime.ExitProbability, regime.Processes, (i, j) => regime.Correlation[i][j]);

    public static double[] ParametersOf(
        double exitProbability,
        IEnumerable<QuarterlyProcess> processes,
        Func<int, int, double> correlation
    ) =>
        [
            exitProbability,
            .. processes.SelectMany(process => new[] { process.Mean, process.Persistence, process.Volatility }),
            .. Pairs.Select(pair => correlation(pair.Row, pair.Column)),
        ];

    /// <summary>
    /// The size of a large change in a parameter. A small part of it cannot carry the parameter out of its range.
    /// </summary>
    public double Scale(int index)
    {
        var value = Parameters[index];
        var variable = (index - FirstMean) / EachProcess;
        return index switch
        {
            0 => value * (1 - value),
            >= FirstCorrelation => 1 - (value * value),
            _ when index == FirstPersistence + (EachProcess * variable) => 1,
            _ => Volatility(variable),
        };
    }

    public double Forecast(int variable, double last) =>
        Mean(variable) + (Persistence(variable) * (last - Mean(variable)));

    /// <summary>The log of the normal density of a quarter's variables, given the last quarter's.</summary>
    public double LogDensity(double[] last, double[] now)
    {
        // The shocks made independent and standard, by forward substitution.
        Span<double> z = stackalloc double[Size];
        var squares = 0.0;
        for (var v = 0; v < count; v++)
        {
            var shock = now[first + v] - Forecast(first + v, last[first + v]);
            for (var column = 0; column < v; column++)
            {
                shock -= factor[v][column] * z[column];
            }

            z[v] = shock / factor[v][v];
            squares += z[v] * z[v];
        }

        return logConstant - (squares / 2);
    }

    /// <summary>Of the shocks to the variables that have a density.</summary>
    public Matrix<double> Covariance() =>
        Matrix<double>.Build.Dense(count, count, (i, j) => Covariance(first + i, first + j));

    public Regime ToRegime() =>
        new()
        {
            ExitProbability = ExitProbability,
            GdpGrowth = Process(RegimeVariable.Gdp),
            InflationChange = Process(RegimeVariable.Inflation),
            SharePriceGrowth = Process(RegimeVariable.SharePrices),
            BondYieldChange = Process(RegimeVariable.BondYield),
            Correlation = Matrix<double>.Build.Dense(Size, Size, Correlation).ToRowArrays(),
        };

    private QuarterlyProcess Process(int variable) => new(Mean(variable), Volatility(variable), Persistence(variable));

    private double Mean(int variable) => Parameters[FirstMean + (EachProcess * variable)];

    private double Persistence(int variable) => Parameters[FirstPersistence + (EachProcess * variable)];

    private double Volatility(int variable) => Parameters[FirstVolatility + (EachProcess * variable)];

    private double Covariance(int i, int j) => Volatility(i) * Volatility(j) * Correlation(i, j);

    private double Correlation(int i, int j)
    {
        var belowDiagonal = (Math.Max(i, j), Math.Min(i, j));
        return i == j ? 1 : Parameters[FirstCorrelation + Array.IndexOf(Pairs, belowDiagonal)];
    }
}

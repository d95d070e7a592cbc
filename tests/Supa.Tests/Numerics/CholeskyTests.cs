using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using Supa.Numerics;

namespace Supa.Tests;

/// <summary>Expected values come from MathNet, or from multiplying the factor out.</summary>
public class CholeskyTests
{
    private const int Size = 11;

    private static readonly Matrix<double>[] Covariances = Gen.Double[-1, 1]
        .Array[Size * 2 * Size]
        .Select(entries => Matrix<double>.Build.Dense(Size, 2 * Size, entries))
        .Select(loadings => loadings.TransposeAndMultiply(loadings))
        .Cases(20);

    private static readonly double[] Target = [.. Enumerable.Range(1, Size).Select(i => (double)i)];

    [Fact]
    public void Each_routine_agrees_with_MathNet() => Assert.All(Covariances, covariance =>
        {
            var theirs = covariance.Cholesky();
            var solution = theirs.Solve(Vector<double>.Build.DenseOfArray(Target));

            AssertNear(solution, SolveInPlace(covariance));
            AssertNear(solution, SolvePivoted(covariance, out _));
            AssertNear(
                theirs.Factor.ToRowMajorArray(),
                Cholesky.OfCovariance(covariance.ToRowArrays())!.SelectMany(row => row)
            );
        });

    [Fact]
    public void Variables_that_move_in_step_are_singular_but_have_a_factor()
    {
        double[][] inStep =
        [
            [4, 2, 0],
            [2, 1, 0],
            [0, 0, 9],
        ];

        Assert.False(Cholesky.Factor([4, 2, 0, 2, 1, 0, 0, 0, 9], size: 3));
        Assert.Equal(
            [
                [2, 0, 0],
                [1, 0, 0],
                [0, 0, 3],
            ],
            Cholesky.OfCovariance(inStep)!
        );
        Assert.Null(
            Cholesky.OfCovariance([
                [1, 2],
                [2, 1],
            ])
        );
    }

    [Fact]
    public void Pivoting_finds_the_rank()
    {
        var loadings = Covariances[0].SubMatrix(0, Size, 0, 4);

        SolvePivoted(loadings.TransposeAndMultiply(loadings), out var rank);

        Assert.Equal(4, rank);
    }

    private static double[] SolveInPlace(Matrix<double> matrix)
    {
        var factor = matrix.ToRowMajorArray();
        double[] solution = [.. Target];
        Assert.True(Cholesky.Factor(factor, Size));
        Cholesky.Solve(factor, solution);
        return solution;
    }

    private static double[] SolvePivoted(Matrix<double> matrix, out int rank)
    {
        var padded = new LaneMatrix(Size, Size);
        foreach (var (i, j, entry) in matrix.EnumerateIndexed())
        {
            padded.All[(i * padded.Stride) + j] = entry;
        }

        var cholesky = new PivotedCholesky(Size);
        double[] solution = [.. Target];
        cholesky.Factor(padded, matrix.Diagonal().ToArray(), held: []);
        cholesky.Solve(solution);
        rank = cholesky.Rank;
        return solution;
    }

    private static void AssertNear(IEnumerable<double> expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (wanted, got) => Math.Abs(wanted - got) < 1e-10);
}

using Supa.Numerics;

namespace Supa.Mortality;

/// <summary>
/// Maximises Σ D ln μ − E μ by Fisher scoring with step halving, which turns to Newton's method near the peak. The
/// force is differenced numerically, so any formula will do.
/// </summary>
internal sealed class LawFitter
{
    private const int IterationLimit = 2000;
    private const int Halvings = 40;

    // Promised falls in the deviance: that at which the fit has converged, and that below which it is near the peak.
    private const double Tolerance = 1e-10;
    private const double NearPeak = 1e-3;

    // A step may lower the log-likelihood by this share of the deaths, which is put down to rounding.
    private const double Slack = 1e-13;

    // Each coordinate is nudged by as much as moves the force by about this share.
    private const double Nudge = 1e-4;

    private readonly LawData.Total[] totals;
    private readonly LawForm form;
    private readonly int size;
    private readonly double deaths;
    private readonly double[] point;
    private readonly double[] trial;
    private readonly double[] nudges;
    private readonly double[] score;
    private readonly double[] step;
    private readonly double[] information;

    // By age: the force at the point, and with each coordinate nudged up and down.
    private readonly double[] force;
    private readonly double[][] above;
    private readonly double[][] below;

    public LawFitter(LawData.Total[] totals, LawForm form)
    {
        this.totals = totals;
        this.form = form;
        size = form.Start.Length;
        deaths = totals.Sum(total => total.Deaths);
        point = [.. form.Start];
        trial = new double[size];
        nudges = Array.ConvertAll(point, value => Nudge * Nudge * (value == 0 ? 1 : Math.Abs(value)));
        score = new double[size];
        step = new double[size];
        information = new double[size * size];
        force = new double[totals.Length];
        above = Array.ConvertAll(point, _ => new double[totals.Length]);
        below = Array.ConvertAll(point, _ => new double[totals.Length]);
    }

    public int Iterations { get; private set; }

    public bool CanStart => double.IsFinite(Height(point));

    /// <summary>Whether it reached a peak.</summary>
    public bool Climb()
    {
        var height = Height(point);
        var promise = double.PositiveInfinity;
        for (Iterations = 1; Iterations < IterationLimit; Iterations++)
        {
            var isNewtonStep = promise < NearPeak && Factor(observed: true);
            if (!isNewtonStep && !Factor(observed: false))
            {
                return false;
            }

            score.CopyTo(step, 0);
            Cholesky.Solve(information, step);
            promise = score.Zip(step, (slope, move) => slope * move).Sum();
            if (!TakeStep(ref height))
            {
                return false;
            }

            if (isNewtonStep && promise < Tolerance)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The law's own parameters. At a peak, their errors come from the observed information by the delta method.
    /// </summary>
    public Estimate[] Estimates(bool isPeak)
    {
        double[][] slopes = [.. Enumerable.Range(0, size).Select(ParameterSlopes)];
        return [.. form.Parameters(point).Select((value, i) => new Estimate(value, isPeak ? Error(i) : double.NaN))];

        double Error(int parameter)
        {
            var solved = Array.ConvertAll(slopes, along => along[parameter]);
            Cholesky.SubstituteForward(information, solved);
            return Math.Sqrt(solved.Sum(part => part * part));
        }
    }

    private double[] ParameterSlopes(int axis)
    {
        var upper = form.Parameters(Nudged(axis, axis, 1));
        var lower = form.Parameters(Nudged(axis, axis, -1));
        return [.. upper.Zip(lower, (up, down) => (up - down) / (2 * nudges[axis]))];
    }

    // The log-likelihood but for a constant, or NaN where a force is not above 0. It leaves the forces for the next
    // step.
    private double Height(double[] at)
    {
        var height = 0.0;
        for (var x = 0; x < totals.Length; x++)
        {
            force[x] = form.Force(totals[x].Age, at);
            height += (totals[x].Deaths * Math.Log(force[x])) - (totals[x].Exposure * force[x]);
        }

        return height;
    }

    private bool TakeStep(ref double height)
    {
        for (var halving = 0; halving < Halvings; halving++)
        {
            for (var i = 0; i < size; i++)
            {
                trial[i] = point[i] + Math.ScaleB(step[i], -halving);
            }

            var reached = Height(trial);
            if (double.IsFinite(reached) && reached > height - (Slack * deaths))
            {
                trial.CopyTo(point, 0);
                height = reached;
                return true;
            }
        }

        return false;
    }

    private double[] Nudged(int axis, int other, int direction)
    {
        point.CopyTo(trial, 0);
        trial[axis] = point[axis] + (direction * nudges[axis]);
        trial[other] = point[other] + (direction * nudges[other]);
        return trial;
    }

    private double[] Forces(double[] at, double[] result)
    {
        for (var x = 0; x < totals.Length; x++)
        {
            result[x] = form.Force(totals[x].Age, at);
        }

        return result;
    }

    private double Slope(int axis, int x) => (above[axis][x] - below[axis][x]) / (2 * nudges[axis]);

    // The slope of an age's log-likelihood in its force.
    private double Surprise(int x) => (totals[x].Deaths / force[x]) - totals[x].Exposure;

    // The expected information is Σ E μ' μ' / μ, and the observed Σ D μ' μ' / μ² − (D / μ − E) μ''.
    private bool Factor(bool observed)
    {
        for (var i = 0; i < size; i++)
        {
            Forces(Nudged(i, i, 1), above[i]);
            Forces(Nudged(i, i, -1), below[i]);
            score[i] = 0;
            for (var x = 0; x < totals.Length; x++)
            {
                score[i] += Surprise(x) * Slope(i, x);
            }

            for (var j = 0; j <= i; j++)
            {
                var entry = observed ? -Bend(i, j) : 0;
                for (var x = 0; x < totals.Length; x++)
                {
                    var exposed = observed ? totals[x].Deaths / force[x] : totals[x].Exposure;
                    entry += exposed * Slope(i, x) * Slope(j, x) / force[x];
                }

                information[(i * size) + j] = entry;
            }
        }

        if (!observed)
        {
            RescaleNudges();
        }

        return Cholesky.Factor(information, size, leastPivot: 1e-13);
    }

    // Σ (D / μ − E) μ'', for one pair of coordinates.
    private double Bend(int i, int j)
    {
        double Along(double[] up, double[] down)
        {
            var total = 0.0;
            for (var x = 0; x < totals.Length; x++)
            {
                total += Surprise(x) * (up[x] + down[x] - (2 * force[x]));
            }

            return total;
        }

        var own = Along(above[i], below[i]);
        if (i == j)
        {
            return own / (nudges[i] * nudges[i]);
        }

        var bothUp = Forces(Nudged(i, j, 1), new double[totals.Length]);
        var bothDown = Forces(Nudged(i, j, -1), new double[totals.Length]);
        return (Along(bothUp, bothDown) - own - Along(above[j], below[j])) / (2 * nudges[i] * nudges[j]);
    }

    // A coordinate's information over the deaths is the mean square of the log force's slope in it.
    private void RescaleNudges()
    {
        for (var i = 0; i < size; i++)
        {
            var own = information[(i * size) + i];
            nudges[i] = own > 0 ? Nudge * Math.Sqrt(deaths / own) : nudges[i];
        }
    }
}

namespace Supa.Insurance;

/// <summary>One age of a <see cref="CommutationTable"/>. The columns have no names but their letters.</summary>
/// <param name="Age">The age, x.</param>
/// <param name="Alive">l(x).</param>
/// <param name="D">vˣ l(x).</param>
/// <param name="N">The sum of D from this age on.</param>
/// <param name="S">The sum of N from this age on.</param>
/// <param name="C">vˣ⁺¹ (l(x) − l(x + 1)).</param>
/// <param name="M">The sum of C from this age on.</param>
/// <param name="R">The sum of M from this age on.</param>
public sealed record CommutationRow(int Age, double Alive, double D, double N, double S, double C, double M, double R);

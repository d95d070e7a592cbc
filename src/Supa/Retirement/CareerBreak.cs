namespace Supa.Retirement;

/// <summary>Years out of work, or in part-time work. The full-time salary goes on growing meanwhile.</summary>
/// <param name="FromAge">The age at which it begins.</param>
/// <param name="Years">How long it lasts.</param>
/// <param name="WorkFraction">The share of the full-time salary still earned.</param>
public sealed record CareerBreak(int FromAge, int Years, double WorkFraction = 0);

using Supa.Data;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Papers;

/// <summary>Finds the settings of a user's that the case study replaces or does not use.</summary>
internal static class SupaOverrides
{
    public static IEnumerable<string> In(SupaAssumptions assumptions)
    {
        var member = assumptions.Member;
        if (member.ContributionRate is { } rate && rate != RateSchedule.Guarantee2014)
        {
            yield return $"The member's contribution rate ({rate}) is replaced by each of Table 6's schedules in turn. "
                + "To project the member as given, use the study's Run.";
        }

        if (assumptions.GrowthShare is { } share && member.Investment != Member.Graduate.Investment)
        {
            yield return Invariant(
                $"The member's asset mix is replaced by one with {share:0.##%} in shares. "
                    + $"To keep it, set GrowthShare to null."
            );
        }

        if (assumptions.Economy is not null && SetsItsOwnFit(assumptions))
        {
            yield return "The economy is the calibration that was given, so the study's window, correlated shocks and "
                + "changes 1 and 3 do not apply to it.";
        }

        var lives = assumptions.Sex == Sex.Male ? "males" : "females";
        if (member.Mortality is not null || member.DiesAt is not null)
        {
            yield return $"The member has their own mortality or age at death, so the study's mortality, for {lives}, "
                + "is not used.";
        }
        else if (member.Sex != Member.Graduate.Sex && member.Sex != assumptions.Sex)
        {
            yield return $"The member's sex does not choose the mortality, which is that of {lives}. "
                + "To change it, set the study's Sex.";
        }
    }

    private static bool SetsItsOwnFit(SupaAssumptions assumptions) =>
        assumptions.Window != SupaCalibration.Window
        || assumptions.CorrelatedShocks
        || assumptions.Reading.Estimator != SupaReading.Plain.Estimator;
}

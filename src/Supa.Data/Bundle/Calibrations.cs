namespace Supa.Data;

/// <summary>
/// The calibrations that the kit fitted to the real data and ships with, and the saving and loading of your own.
/// </summary>
public static partial class Calibrations;

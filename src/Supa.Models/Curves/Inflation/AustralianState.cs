namespace Supa.Curves;

/// <summary>A state or territory, in the order that the ABS lists them.</summary>
public enum AustralianState
{
    /// <summary>New South Wales.</summary>
    Nsw,

    /// <summary>Victoria.</summary>
    Vic,

    /// <summary>Queensland.</summary>
    Qld,

    /// <summary>South Australia.</summary>
    Sa,

    /// <summary>Western Australia.</summary>
    Wa,

    /// <summary>Tasmania.</summary>
    Tas,

    /// <summary>The Northern Territory.</summary>
    Nt,

    /// <summary>The Australian Capital Territory.</summary>
    Act,
}

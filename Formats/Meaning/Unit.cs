using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>The unit that the name of a column states.</summary>
internal enum Unit
{
    None,
    Decibels,
    Degrees,
    Milliradians,

    /// <summary>Multiples of π.</summary>
    HalfTurns,

    /// <summary>Of a phase, or per unit of x in a frequency.</summary>
    Radians,

    /// <summary>Of a phase, or per unit of x in a frequency.</summary>
    Cycles,
    PerMinute,
    Microhertz,
    Millihertz,
    Hertz,
    Kilohertz,
    Megahertz,
    Gigahertz,
    Terahertz,
}

internal static class Units
{
    /// <summary>Whether a frequency in this unit gives a period in seconds.</summary>
    public static bool IsOfTime(this Unit unit) => unit >= Unit.PerMinute;

    /// <summary>The size of a full turn, or null if this is no unit of angle.</summary>
    public static T? Turn<T>(this Unit unit)
        where T : struct, IReal<T> =>
        unit switch
        {
            Unit.Degrees => (T)360,
            Unit.Milliradians => 2000 * T.Pi,
            Unit.HalfTurns => (T)2,
            Unit.Radians => 2 * T.Pi,
            Unit.Cycles => (T)1,
            _ => default(T?),
        };

    /// <summary>A frequency in cycles per second, or per unit of x.</summary>
    public static T ToCycles<T>(this Unit unit, T frequency)
        where T : struct, IReal<T> =>
        unit switch
        {
            Unit.PerMinute => frequency / 60,
            Unit.Microhertz => frequency / 1e6,
            Unit.Millihertz => frequency / 1e3,
            Unit.Kilohertz => frequency * 1e3,
            Unit.Megahertz => frequency * 1e6,
            Unit.Gigahertz => frequency * 1e9,
            Unit.Terahertz => frequency * 1e12,
            _ => frequency,
        };
}

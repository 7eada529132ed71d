using PluckerGen.Generator.Reading;

namespace PluckerGen.Generator.Diagnostics;

/// <summary>The names that draw PLK106, which fails no build unless the user asks.</summary>
internal static class FurtherNameHints
{
    private static readonly string[] DirectionWords = Words.AndPlurals("direction", "dir");
    private static readonly string[] MomentWords = Words.AndPlurals("moment", "mom", "cross");

    /// <summary>What dual quaternions and wrenches call the second half.</summary>
    private static readonly string[] SecondHalfWords = Words.AndPlurals("dual", "torque", "couple");

    public static bool SayMomentFirst(Halves halves) =>
        (halves.Direction.AllSay(SaysMoment) && halves.Moment.AllSay(name => !SaysMoment(name)))
        || (halves.Moment.AllSay(SaysDirection) && halves.Direction.AllSay(name => !SaysDirection(name)));

    public static bool SaysDirection(string name) => Words.Has(name, DirectionWords) && !Words.Has(name, MomentWords);

    // "DualDirection" is a direction.
    public static bool SaysMoment(string name) => Words.Has(name, MomentWords) || (Words.Has(name, SecondHalfWords) && !Words.Has(name, DirectionWords));
}

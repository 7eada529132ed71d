using Microsoft.CodeAnalysis;
using PluckerGen.Generator.Model;
using PluckerGen.Generator.Reading;

namespace PluckerGen.Generator.Diagnostics;

/// <summary>A warning that a member's name draws.</summary>
internal sealed record NameSlip(DiagnosticDescriptor Rule, CoordinateMember Member)
{
    public bool IsSwap => Rule == Rules.MomentFirst || Rule == Rules.SecondHalfFirst;

    /// <summary>The gravest slip in unmarked halves. A point comes before a swap, since swapping would only hide it.</summary>
    public static NameSlip? In(Halves halves) =>
        NameHints.PointIn(halves) is { } point ? new(Rules.NotAPluckerLine, point)
        : PointNames.In(halves) is { } likelyPoint ? new(Rules.PointAsHalf, likelyPoint)
        : NameHints.SayMomentFirst(halves) ? new(Rules.MomentFirst, halves.Direction[0])
        : FurtherNameHints.SayMomentFirst(halves) ? new(Rules.SecondHalfFirst, halves.Direction[0])
        : Alternation.IsIn(halves) ? new(Rules.AlternatingHalves, halves.Direction[1])
        : halves is { Direction: [{ Storage: VectorStorage } whole], Moment: [] } ? Inside(whole)
        : null;

    // The vector may be another project's, so the warning goes on the member that uses it.
    private static NameSlip? Inside(CoordinateMember whole) =>
        (whole.Parts.Length == 1 ? new Halves(whole.Parts, [], IsMarked: false) : Halves.SplitEvenly(whole.Parts)) is { } halves && In(halves) is { } slip
            ? slip with { Member = whole with { Stored = slip.Member.Stored with { Location = whole.Location } } }
            : null;
}

using Microsoft.CodeAnalysis;

namespace PluckerGen.Generator.Reading;

/// <summary>A <c>[PluckerDirection]</c> or a <c>[PluckerMoment]</c>.</summary>
internal sealed record Mark(bool IsDirection, Location Location)
{
    public static IEnumerable<Mark> On(ISymbol symbol) => symbol.GetAttributes()
        .Where(attribute => attribute.Is(Attributes.Direction) || attribute.Is(Attributes.Moment))
        .Select(attribute => new Mark(attribute.Is(Attributes.Direction), attribute.Location()));
}

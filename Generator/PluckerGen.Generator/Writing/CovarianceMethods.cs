using PluckerGen.Generator.Model;
using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Writing.StructPart;

namespace PluckerGen.Generator.Writing;

/// <summary>Writes the methods that correct under a covariance. The runtime library does their work.</summary>
internal sealed class CovarianceMethods(StructPart part)
{
    private readonly CodeWriter code = part.Code;

    public void Write()
    {
        var covariance = new Parameter(
            ReadOnlySpan(part.Scalar), "covariance", $"The {part.CoordinateCount}×{part.CoordinateCount} row-major covariance of the direction and the moment. It may be singular.");
        part.Public(
            new Doc("The most likely valid line, given this one's uncertainty.", "The matrix is not a covariance of this size, or lets no valid line be reached."),
            "readonly " + part.Line, "Corrected", [covariance], WriteMostLikely);
    }

    private void WriteMostLikely()
    {
        part.ReadCoordinates("this");
        code.Line($"{part.Services}.Line.Correct(coordinates, covariance);");
        code.Line($"{part.Line} result = this;");
        code.Line($"{part.NameOf(Helper.Write)}(ref result, coordinates);");
        code.Line("return result;");
    }
}

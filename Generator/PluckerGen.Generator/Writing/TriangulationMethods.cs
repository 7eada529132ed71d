using PluckerGen.Generator.Model;
using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Writing.StructPart;

namespace PluckerGen.Generator.Writing;

/// <summary>Writes the methods that find a line from its images. The runtime library does their work.</summary>
internal sealed class TriangulationMethods(StructPart part)
{
    private const string Refusal = "False if fewer than two views are usable, or their centres or planes coincide up to rounding.";

    private readonly CodeWriter code = part.Code;

    public void Write()
    {
        Parameter[] parameters =
        [
            new(ReadOnlySpan(part.Scalar), "cameras", "For each view a 3×4 row-major matrix, of any scale and sign, that acts on the column (x, y, z, 1)."),
            new(ReadOnlySpan(part.Scalar), "segments", "For each view x0, y0, x1, y1 in pixels. A view whose segment has no length, or that is not finite, is left out."),
            new("out " + part.Line, "line", "The line, with a unit direction that runs as the first segment does, and the moment p × direction. The default if there is none."),
            new($"out {part.Library}.PluckerFit", "fit", "How well the line fits the views, and how well they determine it."),
        ];
        var covariance = new Parameter(
            Span(part.Scalar), "covariance", "Receives the 6×6 covariance of the direction and the moment, for noise of one pixel in each coordinate. It may be empty, if it is not wanted.");

        part.Public(
            new Doc($"Finds the line whose images have the least sum of squared pixel distances from the segments' ends. {Refusal}", "The spans do not hold the same whole number of views."),
            "static bool", "TryTriangulate", parameters, () => WriteBody("covariance: default"));
        part.Public(
            new Doc($"Finds the line of least pixel error, and its covariance. {Refusal}", "The spans' lengths do not fit, or the covariance overlaps the input."),
            "static bool", "TryTriangulate", [.. parameters, covariance], () => WriteBody(covariance.Name));
    }

    private void WriteBody(string covariance)
    {
        code.Line($"{Span(part.Scalar)} coordinates = stackalloc {part.Scalar}[6];");
        code.Wrapped($"bool isFound = {part.Services}.Triangulation.TryFit<{part.Scalar}>(cameras, segments, coordinates, out fit, {covariance});");
        code.Line("line = default;");
        using (code.Block("if (isFound)"))
        {
            code.Line($"{part.NameOf(Helper.Write)}(ref line, coordinates);");
        }

        code.Line("return isFound;");
    }
}

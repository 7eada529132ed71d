using PluckerGen.Generator.Model;
using PluckerGen.Generator.Model.Members;
using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Writing.StructPart;

namespace PluckerGen.Generator.Writing;

/// <summary>Writes the methods that find a line from its images. The runtime library does their work.</summary>
internal sealed class TriangulationMethods(StructPart part)
{
    private readonly CodeWriter code = part.Code;

    public void Write()
    {
        part.Public(MemberTable.TryTriangulate, () => WriteBody("covariance: default"));
        part.Public(MemberTable.TryTriangulateWithCovariance, () => WriteBody("covariance"));
    }

    private void WriteBody(string covariance)
    {
        code.Line($"{Span(part.Scalar)} coordinates = stackalloc {part.Scalar}[6];");
        string tryFit = $"{part.Services}.Triangulation.TryFit<{part.Scalar}>";
        code.Wrapped($"bool isFound = {tryFit}(cameras, segments, coordinates, out fit, {covariance});");
        code.Line("line = default;");
        using (code.Block("if (isFound)"))
        {
            code.Line($"{part.NameOf(Helper.Write)}(ref line, coordinates);");
        }

        code.Line("return isFound;");
    }
}

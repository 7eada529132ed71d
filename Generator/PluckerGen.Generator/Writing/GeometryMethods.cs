using PluckerGen.Generator.Formulas.Geometry;
using PluckerGen.Generator.Printing;
using static PluckerGen.Generator.Writing.StructPart;

namespace PluckerGen.Generator.Writing;

/// <summary>Writes the members that <c>Geometry = true</c> asks for: their signatures, and the conventions that they state.</summary>
internal sealed class GeometryMethods(StructPart part)
{
    private const string Moment = "Its moment is p × direction for each of its points p.";
    private const string NoLine = "A zero direction gives NaN.";
    private const string CameraDoc = "A 3×4 row-major matrix, which takes the column (x, y, z, 1) to a multiple of the pixel (x, y, 1).";
    private const string CameraThrows = "The camera is not 12 numbers.";

    private readonly CodeWriter code = part.Code;
    private readonly GeometrySupport support = new(part);
    private readonly List<Action> privateMethods = [];

    private GeometryOutput Line => new(part.Line, 6, support.NewLine);

    private GeometryOutput Vector => new(support.VectorType, 3, (_, numbers) => support.NewVector(numbers));

    private GeometryOutput Scalar => new(part.Scalar, 1, (_, numbers) => support.Rounded(numbers[0]));

    private Parameter FoundPoint => new("out " + support.VectorType, "point", "The point, or zero if there is none.");

    private GeometryInput Camera =>
        new(new(ReadOnlySpan(part.Scalar), "camera", CameraDoc), () => ReadThreeRows(i => $"camera[{i}]"), () => support.CheckLength("camera", "3×4 = 12", 12));

    public void Write()
    {
        WriteFactories();
        WritePointAndPlaneMembers();
        WriteTwoLineMembers();
        WriteTryIntersect();
        WriteTransformed();
        Instance(
            GeometryFormula.Project, "Project",
            new Doc(
                "The image line (A, B, C), with A² + B² = 1, so that A·x + B·y + C is a distance in pixels. With y down, it is positive to the right of "
                + "the direction, as seen in front of the camera. A line without an image gives NaN.", CameraThrows),
            Vector, Camera);
        new TriangulationMethods(part).Write();

        privateMethods.ForEach(write => write());
        support.Write();
    }

    private void WriteFactories()
    {
        Static(
            GeometryFormula.FromPoints, "FromPoints", new Doc($"The line through two points, with the direction to − from. {Moment} Equal points give a zero line."),
            VectorInput("from", "p", "A point on the line."), VectorInput("to", "q", "Another, further along it."));
        Static(
            GeometryFormula.FromPointAndDirection, "FromPointAndDirection", new Doc("The line with this direction, and the moment point × direction."),
            VectorInput("point", "p", "A point on the line."), VectorInput("direction", "a", "Its direction, of any length."));
        Static(
            GeometryFormula.FromPlanes, "FromPlanes",
            new Doc($"The line in two planes normal·p + offset = 0, with the direction normal1 × normal2. {Moment} Parallel planes give a zero line."),
            VectorInput("normal1", "m", "The first plane's normal, of any length."), ScalarInput("offset1", "mOffset", "The first plane's offset."),
            VectorInput("normal2", "n", "The second plane's normal, of any length."), ScalarInput("offset2", "nOffset", "The second plane's offset."));
        Static(
            GeometryFormula.FromPixel, "FromPixel",
            new Doc($"The ray that a camera sees at a pixel, with a unit direction towards the points whose third image coordinate is positive. {Moment}", CameraThrows),
            Camera, ScalarInput("x", "u", "The pixel's first coordinate."), ScalarInput("y", "v", "The pixel's second coordinate."));
    }

    private void WritePointAndPlaneMembers()
    {
        GeometryInput point = VectorInput("point", "p", "Any point in space.");
        Instance(GeometryFormula.ClosestPoint, "ClosestPoint", new Doc($"The point of this whole line that is nearest to a point. {NoLine}"), Vector, point);
        Instance(GeometryFormula.DistanceToPoint, "DistanceTo", new Doc($"The distance from this whole line to a point, whatever the direction's length. {NoLine}"), Scalar, point);
        Instance(
            GeometryFormula.IntersectPlane, "TryIntersectPlane",
            new Doc("Finds where this whole line meets the plane normal·p + offset = 0. False if they are parallel up to rounding, or meet in no finite point."),
            Vector with { Type = "bool", Out = FoundPoint },
            VectorInput("normal", "n", "The plane's normal, of any length."), ScalarInput("offset", "nOffset", "The plane's offset."));
    }

    private void WriteTwoLineMembers()
    {
        var other = new GeometryInput(new(part.Line, "other", "Another line, of any scale."), () => support.ReadLine("other", "c", "d"));
        var pair = new GeometryOutput(
            $"({support.VectorType} OnThis, {support.VectorType} OnOther)", 6, (_, numbers) => $"({support.NewVector(numbers.Take(3))}, {support.NewVector(numbers.Skip(3))})");
        Instance(
            GeometryFormula.ClosestPoints, "ClosestPoints",
            new Doc($"The points where two lines come closest. For lines that are parallel up to rounding, the pair whose first point is nearest the origin. {NoLine}"), pair, other);
        Instance(GeometryFormula.DistanceToLine, "DistanceTo", new Doc($"The least distance between two whole lines, parallel or not. {NoLine}"), Scalar, other);
        Instance(GeometryFormula.Angle, "AngleTo", new Doc($"The angle between the directions, in radians from 0 to π. {NoLine}"), Scalar, other);
        Instance(
            GeometryFormula.ReciprocalProduct, "ReciprocalProduct",
            new Doc($"a₁·b₂ + a₂·b₁, which is (p₁ − p₂)·(a₁ × a₂) for points on the lines: zero if they meet or are parallel, and its sign is the side on which they pass. {NoLine}"),
            Scalar, other);
    }

    private void WriteTryIntersect() => part.Public(
        new Doc("Finds the point with the least sum of squared distances from lines. False if all are parallel up to rounding, or one has a zero direction or is not finite."),
        "static bool", "TryIntersect", [new(ReadOnlySpan(part.Line), "lines", "Two or more. Each counts the same, whatever its scale."), FoundPoint],
        () =>
        {
            code.Line($"{part.Services}.LineGeometry.Intersection intersection = default;");
            using (code.Block($"foreach (ref readonly {part.Line} line in lines)"))
            {
                code.Line($"intersection.Add({string.Join(", ", support.ReadLine("line", "a", "b"))});");
            }

            code.Line($"bool isFound = intersection.TrySolve<{part.Scalar}>(out double x, out double y, out double z);");
            code.Line($"point = {support.NewVector(["x", "y", "z"])};");
            code.Line("return isFound;");
        });

    private void WriteTransformed()
    {
        var rows = new Parameter(ReadOnlySpan(part.Scalar), "matrix", "A 3×4 or 4×4 row-major matrix that acts on the column (x, y, z, 1), so its translation is its last column.");
        Instance(
            GeometryFormula.Transformed, "Transformed",
            new Doc($"The line through the images of this line's points, under an affine or projective map. {NoLine}", "The matrix is neither 12 nor 16 numbers."),
            Line, new GeometryInput(rows, ReadFourRows, () => support.CheckLength("matrix", "3×4 = 12 or 4×4 = 16", 12, 16)));
        if (support.VectorType.EndsWith("::System.Numerics.Vector3", StringComparison.Ordinal))
        {
            var matrix = new Parameter(
                support.VectorType.Replace("Numerics.Vector3", "Numerics.Matrix4x4"), "matrix", "It acts on the row (x, y, z, 1), so its translation is its last row. Its last column is not read.");
            Instance(
                GeometryFormula.TransformedAffinely, "Transformed", new Doc($"The line, moved as Vector3.Transform moves its points. {NoLine}"),
                Line, new GeometryInput(matrix, () => [.. ReadThreeRows(i => $"matrix.M{i % 4 + 1}{i / 4 + 1}"), "0", "0", "0", "1"]));
        }
    }

    private void Static(GeometryFormula formula, string name, Doc doc, params GeometryInput[] inputs) =>
        privateMethods.Add(new GeometryMember(part, support, formula, isStatic: true, Line, inputs).Write(name, doc));

    private void Instance(GeometryFormula formula, string name, Doc doc, GeometryOutput output, params GeometryInput[] inputs) =>
        privateMethods.Add(new GeometryMember(part, support, formula, isStatic: false, output, inputs).Write(name, doc));

    private GeometryInput VectorInput(string name, string local, string doc) => new(new(support.VectorType, name, doc), () => support.ReadVector(name, local));

    private GeometryInput ScalarInput(string name, string local, string doc) => new(new(part.Scalar, name, doc), () =>
    {
        if (part.Model.Precision == Precision.Double)
        {
            return [name];
        }

        code.Line($"double {local} = {name};");
        return [local];
    });

    private string[] ReadThreeRows(Func<int, string> entry)
    {
        string[] locals = [.. Enumerable.Range(0, 12).Select(i => $"m{i / 4}{i % 4}")];
        Array.ForEach([0, 4, 8], first => code.Line($"double {string.Join(", ", Enumerable.Range(first, 4).Select(i => $"{locals[i]} = {entry(i)}"))};"));
        return locals;
    }

    /// <summary>A fourth row that the span lacks is that of an affine map.</summary>
    private string[] ReadFourRows()
    {
        string[] locals = ReadThreeRows(i => $"matrix[{i}]");
        code.Line("double m30 = 0, m31 = 0, m32 = 0, m33 = 1;");
        using (code.Block("if (matrix.Length == 16)"))
        {
            Array.ForEach([0, 1, 2, 3], i => code.Line($"m3{i} = matrix[{12 + i}];"));
        }

        return [.. locals, "m30", "m31", "m32", "m33"];
    }
}

using PluckerGen.Generator.Formulas.Geometry;
using PluckerGen.Generator.Model.Members;
using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Writing;

/// <summary>Writes the geometry of single lines: joins each member to its formula, and names the formula's operands.</summary>
internal sealed class GeometryMethods(StructPart part)
{
    private readonly CodeWriter code = part.Code;
    private readonly GeometrySupport support = new(part);
    private readonly List<GeometryMember> written = [];

    private GeometryOutput NewLine => new(6, support.NewLine);

    private GeometryOutput NewVector => new(3, (_, numbers) => support.NewVector(numbers));

    private GeometryOutput NewPair =>
        new(6, (_, numbers) => $"({support.NewVector(numbers.Take(3))}, {support.NewVector(numbers.Skip(3))})");

    private GeometryOutput NewScalar => new(1, (_, numbers) => support.Rounded(numbers[0]));

    private GeometryInput OtherLine => new(name => support.ReadLine(name, "c", "d"));

    private GeometryInput Camera => new(name => ReadThreeRows(i => $"{name}[{i}]"), name => support.CheckLength(name, "3×4 = 12", 12));

    private GeometryInput Rows => new(ReadFourRows, name => support.CheckLength(name, "3×4 = 12 or 4×4 = 16", 12, 16));

    private GeometryInput Matrix4x4 => new(name => [.. ReadThreeRows(i => $"{name}.M{i % 4 + 1}{i / 4 + 1}"), "0", "0", "0", "1"]);

    public void Write()
    {
        Write(MemberTable.FromPoints, GeometryFormula.FromPoints, NewLine, Vector("p"), Vector("q"));
        Write(MemberTable.FromPointAndDirection, GeometryFormula.FromPointAndDirection, NewLine, Vector("p"), Vector("a"));
        Write(MemberTable.FromPlanes, GeometryFormula.FromPlanes, NewLine, Vector("m"), Scalar("mOffset"), Vector("n"), Scalar("nOffset"));
        Write(MemberTable.FromPixel, GeometryFormula.FromPixel, NewLine, Camera, Scalar("u"), Scalar("v"));
        Write(MemberTable.ClosestPoint, GeometryFormula.ClosestPoint, NewVector, Vector("p"));
        Write(MemberTable.DistanceToPoint, GeometryFormula.DistanceToPoint, NewScalar, Vector("p"));
        Write(MemberTable.TryIntersectPlane, GeometryFormula.IntersectPlane, NewVector, Vector("n"), Scalar("nOffset"));
        Write(MemberTable.ClosestPoints, GeometryFormula.ClosestPoints, NewPair, OtherLine);
        Write(MemberTable.DistanceToLine, GeometryFormula.DistanceToLine, NewScalar, OtherLine);
        Write(MemberTable.AngleTo, GeometryFormula.Angle, NewScalar, OtherLine);
        Write(MemberTable.ReciprocalProduct, GeometryFormula.ReciprocalProduct, NewScalar, OtherLine);

        // Inlined, it uses up a small caller's budget for inlining, and its loop then runs four times as slowly.
        part.Public(MemberTable.TryIntersect, WriteTryIntersect, StructPart.Inlining("NoInlining"));
        Write(MemberTable.Transformed, GeometryFormula.Transformed, NewLine, Rows);
        Write(MemberTable.TransformedAffinely, GeometryFormula.TransformedAffinely, NewLine, Matrix4x4);
        Write(MemberTable.Project, GeometryFormula.Project, NewVector, Camera);
        new TriangulationMethods(part).Write();

        written.ForEach(member => member.WriteCarefulMethod());
        support.Write();
    }

    private void Write(GeneratedMember member, GeometryFormula formula, GeometryOutput output, params GeometryInput[] inputs)
    {
        if (part.Model.Has(member))
        {
            var writer = new GeometryMember(part, member, formula, output, inputs);
            writer.WritePublicMethod();
            written.Add(writer);
        }
    }

    private void WriteTryIntersect()
    {
        code.Line($"{part.Services}.LineGeometry.Intersection intersection = default;");
        using (code.Block($"foreach (ref readonly {part.Line} line in lines)"))
        {
            code.Line($"intersection.Add({string.Join(", ", support.ReadLine("line", "a", "b"))});");
        }

        code.Line($"bool isFound = intersection.TrySolve<{part.Scalar}>(out double x, out double y, out double z);");
        code.Line($"point = {support.NewVector(["x", "y", "z"])};");
        code.Line("return isFound;");
    }

    private GeometryInput Vector(string local) => new(name => support.ReadVector(name, local));

    private GeometryInput Scalar(string local) => new(name =>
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
        for (int first = 0; first < locals.Length; first += 4)
        {
            code.Line($"double {string.Join(", ", Enumerable.Range(first, 4).Select(i => $"{locals[i]} = {entry(i)}"))};");
        }

        return locals;
    }

    /// <summary>A fourth row that the span lacks is that of an affine map.</summary>
    private string[] ReadFourRows(string matrix)
    {
        string[] locals = ReadThreeRows(i => $"{matrix}[{i}]");
        code.Line("double m30 = 0, m31 = 0, m32 = 0, m33 = 1;");
        using (code.Block($"if ({matrix}.Length == 16)"))
        {
            Array.ForEach([0, 1, 2, 3], i => code.Line($"m3{i} = {matrix}[{12 + i}];"));
        }

        return [.. locals, "m30", "m31", "m32", "m33"];
    }
}

using System.Runtime.InteropServices;

namespace PluckerGen.Hosts.Release2;

// Generated/ holds what 0.2.0 wrote for Line, Scattered and Wide when they had [Plucker] and marks, less its comments and
// blank lines. Between them they call every member of CompilerServices that its generator could call.

/// <summary>It is partial, so generated code has to ask whether another generator gave it a reference.</summary>
public partial struct Point(double x, double y, double z)
{
    public double X = x, Y = y, Z = z;
}

/// <summary>It had <c>Geometry = true</c>.</summary>
public partial struct Line : ILine<Line, double>
{
    public Point Direction, Moment;
}

/// <summary>Its layout is not sequential, so generated code has to find its components.</summary>
[StructLayout(LayoutKind.Auto)]
public readonly record struct Probed(float X, float Y);

/// <summary>Other state parts its moment, so a batch has to gather it.</summary>
public readonly partial struct Scattered(float[] c) : ILine<Scattered, float>
{
    public readonly Probed Direction = new(c[0], c[1]);
    public readonly float Mx = c[2];
    public readonly int Id = 7;
    public readonly float My = c[3];

    public float[] Coordinates()
    {
        Expect.That(Id == 7, "other state is carried over");
        return [Direction.X, Direction.Y, Mx, My];
    }
}

public unsafe struct Half65
{
    public fixed double Values[65];
}

public partial struct Wide : IReleased<Wide>
{
    public Half65 Direction, Moment;
}

/// <summary>Line, as today's generator writes it.</summary>
[Plucker(Geometry = true)]
public partial struct LineToday
{
    public Point Direction, Moment;
}

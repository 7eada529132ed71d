using System.Runtime.InteropServices;

namespace PluckerGen.Hosts;

// Generated/ holds what 0.1.0 wrote for Tagged and Wide when they had [Plucker] and marks, less its comments and blank lines.
// Between them they call every member of CompilerServices that it released.

/// <summary>Its layout is not sequential, so generated code has to find its components.</summary>
[StructLayout(LayoutKind.Auto)]
public readonly record struct Probed(double X, double Y);

public readonly partial struct Tagged(int id, double[] c) : IReleased<Tagged>
{
    public readonly int Id = id;
    public readonly Probed Direction = new(c[0], c[1]);
    public readonly double Mx = c[2], My = c[3];

    public double[] Coordinates() => [Direction.X, Direction.Y, Mx, My];
}

public unsafe struct Half65
{
    public fixed double Values[65];
}

public partial struct Wide : IReleased<Wide>
{
    public Half65 Direction, Moment;
}

/// <summary>Wide, as today's generator writes it.</summary>
[Plucker]
public partial struct WideToday
{
    public Half65 Direction, Moment;
}

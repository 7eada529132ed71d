extern alias Lines;

using System.Numerics;
using Lines::PluckerGen;
using Vogen;

// The fields of these structs are declared in two places, which is the point.
#pragma warning disable CS0282

namespace PluckerGen.Hosts;

[ValueObject<int>(conversions: Conversions.None)]
internal readonly partial struct RayId;

/// <summary>Vogen adds to the line's other state.</summary>
[Plucker(Geometry = true)]
internal partial struct Numbered
{
    public RayId Id;
    [PluckerDirection] public Vector3 Direction;
    [PluckerMoment] public Vector3 Moment;
}

/// <summary>Vogen adds to the line itself.</summary>
[Plucker, ValueObject<int>(conversions: Conversions.None)]
internal partial struct Valued
{
    public Vector3 Direction, Moment;
}

[ValueObject<int>(conversions: Conversions.None)]
internal partial struct Fields
{
    public float X, Y, Z;

    public readonly Vector3 Vector => new(X, Y, Z);
}

[ValueObject<int>(conversions: Conversions.None)]
internal readonly partial struct Properties
{
    public float X { get; init; }

    public float Y { get; init; }

    public float Z { get; init; }

    public Vector3 Vector => new(X, Y, Z);
}

/// <summary>Vogen adds to vectors whose components can be assigned.</summary>
[Plucker]
internal readonly partial record struct OfFields(Fields Direction, Fields Moment);

/// <summary>Vogen adds to vectors whose components have to be found in memory.</summary>
[Plucker]
internal readonly partial record struct OfProperties(Properties Direction, Properties Moment);

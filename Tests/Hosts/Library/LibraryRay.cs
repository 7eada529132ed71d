using System.Numerics;

namespace PluckerGen.Hosts;

/// <summary>Compiled against the netstandard2.1 build of PluckerGen, and run against the application's.</summary>
[Plucker]
public readonly partial struct LibraryRay(Vector3 direction, Vector3 moment)
{
    public readonly Vector3 Direction = direction, Moment = moment;
}

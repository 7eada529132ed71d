using System.Runtime.CompilerServices;

namespace PluckerGen.Space;

/// <summary>Three orthogonal unit axes. What differs little from the z axis has small x and y in it, not small differences.</summary>
internal readonly struct Frame
{
    public readonly Triple X, Y, Z;

    /// <param name="z">A unit vector.</param>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public Frame(Triple z)
    {
        Triple across = Math.Abs(z.X) > Math.Abs(z.Z) ? new(-z.Y, z.X, 0) : new(0, -z.Z, z.Y);
        X = across.Unit;
        Y = z.Cross(X);
        Z = z;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Triple Into(Triple vector) => new(X.Dot(vector), Y.Dot(vector), Z.Dot(vector));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideTriple Into(in WideTriple vector) =>
        new(WideTriple.Repeat(X).Dot(vector), WideTriple.Repeat(Y).Dot(vector), WideTriple.Repeat(Z).Dot(vector));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Triple OutOf(Triple vector) => (X * vector.X) + (Y * vector.Y) + (Z * vector.Z);
}

using System;
using System.Runtime.InteropServices;

namespace PluckerGen.Hosts
{
    internal delegate TLine FromPixel<TLine, T>(ReadOnlySpan<T> camera, T x, T y);

    internal delegate bool TryIntersect<TLine, TVector>(ReadOnlySpan<TLine> lines, out TVector point);

    internal delegate bool TryTriangulate<TLine, T>(ReadOnlySpan<T> cameras, ReadOnlySpan<T> segments, out TLine line, out PluckerFit fit, Span<T> covariance);

    /// <summary>The static methods that Geometry = true generates, for a struct that is only its six coordinates.</summary>
    internal sealed class Space<TLine, TVector, T>
        where TLine : struct
        where T : struct
    {
        public Func<T[], TVector> Vector { get; set; } = null!;

        public Func<TVector, T[]> Components { get; set; } = null!;

        public Func<TVector, TVector, TLine> FromPoints { get; set; } = null!;

        public Func<TVector, TVector, TLine> FromPointAndDirection { get; set; } = null!;

        public Func<TVector, T, TVector, T, TLine> FromPlanes { get; set; } = null!;

        public FromPixel<TLine, T> FromPixel { get; set; } = null!;

        public TryIntersect<TLine, TVector> TryIntersect { get; set; } = null!;

        public TryTriangulate<TLine, T> TryTriangulate { get; set; } = null!;

        public Func<TLine, T[]> Read { get; } = line => MemoryMarshal.Cast<TLine, T>(new[] { line }.AsSpan()).ToArray();
    }
}

using System;

namespace PluckerGen.Hosts
{
    /// <summary>The batches that Geometry = true generates.</summary>
    internal sealed class GeometryBatches<TLine, TVector, T>
    {
        public GeometryBatches(Transform transformAll, Distances<TVector> toPoint, Distances<TLine> toLine) =>
            (TransformAll, DistancesToPoint, DistancesToLine) = (transformAll, toPoint, toLine);

        public delegate void Transform(ReadOnlySpan<TLine> source, Span<TLine> destination, ReadOnlySpan<T> matrix);

        public delegate void Distances<TOther>(ReadOnlySpan<TLine> lines, TOther other, Span<T> distances);

        public Transform TransformAll { get; }

        public Distances<TVector> DistancesToPoint { get; }

        public Distances<TLine> DistancesToLine { get; }
    }
}

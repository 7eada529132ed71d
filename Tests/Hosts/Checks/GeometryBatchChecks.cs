using System;
using System.Linq;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PluckerGen.Hosts
{
    /// <summary>Holds the batches to the single calls, which other checks hold to known answers.</summary>
    internal sealed class GeometryBatchChecks<TLine, TVector, T>
        where TLine : struct, IGeometry<TLine, TVector, T>
        where T : struct
    {
        // A prime, so that every vector width leaves a tail.
        private const int Count = 211;

        private readonly Space<TLine, TVector, T> space;
        private readonly GeometryBatches<TLine, TVector, T> batches;
        private readonly Inputs inputs = new(3);
        private readonly Digest digest = new();

        public GeometryBatchChecks(Space<TLine, TVector, T> space, GeometryBatches<TLine, TVector, T> batches) =>
            (this.space, this.batches) = (space, batches);

        // Not optimised, since .NET 6 miscompiles passing two Vector3 by value: see docs/hosts.md.
        [MethodImpl(MethodImplOptions.NoOptimization)]
        public Digest Run()
        {
            TLine[] lines = inputs.Table<T>(Count).Select(numbers => MemoryMarshal.Cast<T, TLine>(numbers.AsSpan())[0]).ToArray();
            TVector point = Vector(inputs.Half());
            TLine other = space.FromPoints(point, Vector(inputs.Half()));
            T[] distances = new T[Count], affine = Scalar.Narrow<T>(inputs.Ordinary().Then(inputs.Ordinary()));

            batches.DistancesToPoint(lines, point, distances);
            Agree(lines.Select(line => line.DistanceTo(point)).ToArray(), distances, "DistancesTo a point");
            batches.DistancesToLine(lines, other, distances);
            Agree(lines.Select(line => line.DistanceTo(other)).ToArray(), distances, "DistancesTo a line");
            T[] projective = affine.Concat(Scalar.Narrow<T>(inputs.Half().Append(1).ToArray())).ToArray();
            foreach (T[] matrix in new[] { affine, projective })
            {
                TLine[] moved = lines.ToArray();
                batches.TransformAll(moved, moved, matrix);
                T[] single = lines.SelectMany(line => space.Read(line.Transformed(matrix))).ToArray();
                Agree(single, moved.SelectMany(space.Read).ToArray(), "TransformAll");
            }

            return digest;
        }

        // Processors differ in the sign of a NaN that they make.
        private static double[] Comparable(T[] values) => Array.ConvertAll(Scalar.Widen(values), value => double.IsNaN(value) ? -1 : value);

        private TVector Vector(double[] components) => space.Vector(Scalar.Narrow<T>(components));

        // All of this is worked out in double, so it keeps its bits even where float is not rounded at each step.
        private void Agree(T[] single, T[] batch, string what)
        {
            Expect.That(Scalar.SameBits(Comparable(single), Comparable(batch)), $"{what} gives the single calls' bits");
            digest.Add(Comparable(batch));
        }
    }
}

using System;
using System.Runtime.InteropServices;

namespace PluckerGen.Hosts
{
    internal delegate void InPlace<TLine>(Span<TLine> lines);

    internal delegate void Weighted<TLine, T>(ReadOnlySpan<TLine> source, Span<TLine> destination, T momentWeight);

    internal delegate int WithCovariances<TLine, T>(Span<TLine> lines, ReadOnlySpan<T> covariances, Span<T> correctedCovariances, Span<T> squaredDistances);

    /// <summary>What a check needs of a struct beyond its instance methods. C# 9 has no static interface members.</summary>
    internal sealed class Shape<TLine, T>
        where TLine : struct, ILine<TLine, T>
        where T : struct
    {
        public Shape(
            int dimension, CorrectionMethod method, InPlace<TLine> correct, Weighted<TLine, T> weighted, Action<Memory<TLine>> parallel, WithCovariances<TLine, T> likely) =>
            (Dimension, Method, Correct, CorrectWeighted, CorrectParallel, CorrectWithCovariances) = (dimension, method, correct, weighted, parallel, likely);

        public int Dimension { get; }

        public CorrectionMethod Method { get; }

        public InPlace<TLine> Correct { get; }

        public Weighted<TLine, T> CorrectWeighted { get; }

        public Action<Memory<TLine>> CorrectParallel { get; }

        public WithCovariances<TLine, T> CorrectWithCovariances { get; }

        public Func<T[], TLine> Create { get; set; } = coordinates => MemoryMarshal.Cast<T, TLine>(coordinates.AsSpan())[0];

        public Func<TLine, T[]> Read { get; set; } = line => MemoryMarshal.Cast<TLine, T>(new[] { line }.AsSpan()).ToArray();
    }
}

using System.Runtime.CompilerServices;
using PluckerGen.CompilerServices;
using PluckerGen.Kernels;

namespace PluckerGen.Geometry;

/// <summary>Runs one geometry formula on many lines where they lie, and sends the hard ones to the careful path.</summary>
/// <param name="direction">Where the direction starts in a line, in scalars.</param>
/// <param name="moment">The same for the moment.</param>
/// <param name="stride">How many scalars there are from one line to the next.</param>
/// <param name="registerBits">The widest register to use, or 0 for scalar code.</param>
internal readonly unsafe struct ManyLines<T>(int direction, int moment, int stride, int registerBits) where T : unmanaged
{
    private const int LineLength = 6, MatrixLength = 16;

    /// <summary>Other state is copied a part at a time, so that the part is still in the cache when it is transformed.</summary>
    private const int BytesPerCopy = 1 << 14;

    private const int MostLanes = GeometryKernels.MostLanes;

    /// <summary>Lines that are their direction and their moment, and nothing else.</summary>
    public static ManyLines<T> Packed => new(0, 3, LineLength, Simd.RegisterBits);

    /// <summary>The target is a point or a line, by its length.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public void Measure<TElement>(ReadOnlySpan<TElement> elements, int count, ReadOnlySpan<T> target, Span<T> distances)
    {
        Span<double> operands = stackalloc double[LineLength];
        operands = Vectors.Widen(target, operands);
        bool isLine = target.Length == LineLength;
        if (count == 0 || !Real.IsFinite(Vectors.Largest(target)) || (isLine && Vectors.IsZero(target.Slice(0, 3))))
        {
            distances.Slice(0, count).Fill(Real.Round<T>(double.NaN));
            return;
        }

        // Only the scalars of the halves are touched through this pointer, never a reference that lies beside them.
        fixed (T* from = &References.As<TElement, T>(in elements[0]), to = distances)
        {
            Run(isLine ? GeometryKernel.DistanceToLine : GeometryKernel.DistanceToPoint, operands, from, to, 1, count);
        }
    }

    /// <summary>The matrix has 3 or 4 rows. Whatever else a line holds is carried over.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public void Transform<TElement>(
        ReadOnlySpan<TElement> source, Span<TElement> destination, int count, ReadOnlySpan<T> matrix, bool isAffine)
    {
        if (count == 0)
        {
            return;
        }

        Span<double> rows = stackalloc double[MatrixLength];
        (rows[12], rows[13], rows[14], rows[15]) = (0, 0, 0, 1);
        Vectors.Widen(matrix, rows);
        GeometryKernel kernel = isAffine ? GeometryKernel.TransformedAffinely : GeometryKernel.Transformed;
        fixed (T* from = &References.As<TElement, T>(in source[0]), to = &References.As<TElement, T>(in destination[0]))
        {
            if (from == to || stride == LineLength)
            {
                Run(kernel, rows, from, to + direction, stride, count);
                return;
            }

            for (int done = 0, lines; done < count; done += lines)
            {
                lines = Math.Min(Math.Max(BytesPerCopy / (stride * sizeof(T)) & -MostLanes, MostLanes), count - done);
                source.Slice(done, lines).CopyTo(destination.Slice(done));
                Run(kernel, rows, from + (nint)done * stride, to + (nint)done * stride + direction, stride, lines);
            }
        }
    }

    /// <summary>A result is a distance, or a line's direction with the moment as far from it as in the source.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    private void Run(GeometryKernel kernel, ReadOnlySpan<double> operands, T* lines, T* results, int resultStride, int count)
    {
        int width = Math.Min(Math.Max(registerBits / (8 * sizeof(double)), 1), MostLanes);
        double* repeated = stackalloc double[MatrixLength * MostLanes + Simd.CacheLine / sizeof(double)];
        repeated = Simd.Aligned(repeated);
        for (int i = 0; i < operands.Length; i++)
        {
            double* lanes = repeated + MostLanes * i;
            lanes[0] = lanes[1] = lanes[2] = lanes[3] = operands[i];
        }

        for (int done = 0; done < count;)
        {
            done += RunKernel(kernel, width, lines + (nint)done * stride, results + (nint)done * resultStride, count - done, repeated);

            // What is left of a register, or one that holds a hard line, goes one line at a time.
            for (int end = done + Math.Min(width, count - done); done < end;)
            {
                done += RunKernel(kernel, 1, lines + (nint)done * stride, results + (nint)done * resultStride, end - done, repeated);
                if (done < end)
                {
                    RunCarefully(kernel, operands, lines + (nint)done * stride, results + (nint)done * resultStride);
                    done++;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RunKernel(GeometryKernel kernel, int width, T* lines, T* results, int count, double* operands) => count < width ? 0
        : GeometryKernels.Run(kernel, sizeof(T), width, lines + direction, lines + moment, stride * sizeof(T), results, count, operands);

    private void RunCarefully(GeometryKernel kernel, ReadOnlySpan<double> operands, T* line, T* result)
    {
        Span<double> values = stackalloc double[LineLength + operands.Length];
        Triples.Load(line + direction, 0, out values[0], out values[1], out values[2]);
        Triples.Load(line + moment, 0, out values[3], out values[4], out values[5]);
        operands.CopyTo(values.Slice(LineLength));
        if (kernel is GeometryKernel.DistanceToPoint or GeometryKernel.DistanceToLine)
        {
            bool isPoint = kernel == GeometryKernel.DistanceToPoint;
            CarefulGeometry.Evaluate<T>(isPoint ? GeometryFormula.DistanceToPoint : GeometryFormula.DistanceToLine, values);
            Triples.StoreColumn(result, values[0]);
            return;
        }

        CarefulGeometry.Evaluate<T>(GeometryFormula.Transformed, values);
        Triples.Store(result, 0, values[0], values[1], values[2]);
        Triples.Store(result + (moment - direction), 0, values[3], values[4], values[5]);
    }
}

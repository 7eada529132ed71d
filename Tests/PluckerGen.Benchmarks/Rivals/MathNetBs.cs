using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace PluckerGen.Benchmarks.Rivals;

/// <summary>Bartoli and Sturm's method as one would write it with a general linear algebra library.</summary>
internal static class MathNetBs
{
    public static void Correct3<T>(ReadOnlySpan<T> source, Span<T> destination) where T : struct, IFloatingPointIeee754<T>
    {
        MatrixBuilder<T> build = Matrix<T>.Build;
        for (int start = 0; start < source.Length; start += 6)
        {
            Svd<T> svd = build.Dense(3, 2, source.Slice(start, 6).ToArray()).Svd();
            Matrix<T> z = build.DenseOfDiagonalVector(svd.S) * svd.VT;
            Matrix<T> axes = build.Dense(2, 2, [z[0, 1], z[1, 0], z[1, 1], -z[0, 0]]).Svd().VT;
            Matrix<T> h = build.Dense(2, 2, [axes[1, 0], axes[1, 1], -axes[1, 1], axes[1, 0]]);
            Matrix<T> result = svd.U.SubMatrix(0, 3, 0, 2) * h * build.DenseOfDiagonalVector(h.TransposeThisAndMultiply(z).Diagonal());
            result.AsColumnMajorArray().CopyTo(destination.Slice(start, 6));
        }
    }
}

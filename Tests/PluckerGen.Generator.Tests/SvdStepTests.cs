using MathNet.Numerics.LinearAlgebra;
using PluckerGen.Generator.Formulas;
using PluckerGen.Generator.Printing;
using Vector = PluckerGen.Generator.Printing.Vector;

namespace PluckerGen.Generator.Tests;

/// <summary>Prints each SVD of Bartoli and Sturm's method on its own, and checks it against Math.NET.</summary>
public class SvdStepTests
{
    private const double Tolerance = 2e-14;
    private static readonly MatrixBuilder<double> Make = Matrix<double>.Build;

    [Theory]
    [InlineData(true, 2)]
    [InlineData(true, 3)]
    [InlineData(true, 7)]
    [InlineData(false, 2)]
    [InlineData(false, 3)]
    [InlineData(false, 7)]
    public void TheThinSvdHasTheRightValuesAndOrthonormalFactors(bool isClosedForm, int n)
    {
        Func<double[], double[]> decompose = Compile(n, (writer, a, b, gram, perTrace) =>
        {
            ThinSvd svd = Svd(isClosedForm).Decompose(writer, a, b, gram, perTrace);
            return [svd.Sigma1, svd.Sigma2, svd.V.C, svd.V.S, .. writer.Coordinates(svd.U1), .. writer.Coordinates(svd.U2)];
        });

        foreach (Matrix<double> matrix in Matrices(n))
        {
            double[] parts = decompose(matrix.ToColumnMajorArray()), expected = [.. matrix.Svd().S];
            Matrix<double> sigma = Make.DenseOfDiagonalArray(parts[..2]), v = Make.Dense(2, 2, [parts[2], parts[3], -parts[3], parts[2]]), u = Make.Dense(n, 2, parts[4..]);

            Assert.Equal(expected, parts[..2].OrderDescending(), (x, y) => Math.Abs(x - y) <= Tolerance * expected[0]);
            Assert.InRange((u * sigma * v.Transpose() - matrix).FrobeniusNorm(), 0, Tolerance * expected[0]);
            Assert.InRange((v.Transpose() * v - Make.DenseIdentity(2)).FrobeniusNorm(), 0, Tolerance);

            // At rank one, the column of U that has a zero singular value is zero.
            Assert.InRange((u.Transpose() * u - sigma.PointwiseSign()).FrobeniusNorm(), 0, Tolerance);
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void TheSecondSvdFindsTheSmallerRightVector(bool isClosedForm)
    {
        Func<double[], double[]> solve = Compile(2, (writer, t1, t2, _, perTrace) =>
        {
            Rotation smaller = Svd(isClosedForm).SmallerRightVector(writer, t1, t2, perTrace);
            return [smaller.C, smaller.S];
        });

        foreach (Matrix<double> matrix in Matrices(2))
        {
            var vector = CreateVector.Dense(solve(matrix.ToColumnMajorArray()));
            Assert.Equal(1, vector.L2Norm(), Tolerance);
            Assert.Equal(matrix.Svd().S[1], (matrix * vector).L2Norm(), Tolerance * matrix.L2Norm());
        }
    }

    private static ISvd Svd(bool isClosedForm) => isClosedForm ? new ClosedFormSvd() : new JacobiSvd();

    /// <summary>Random ones, ones ever nearer to rank one, and small integers, which give equal singular values and exact zeros.</summary>
    private static IEnumerable<Matrix<double>> Matrices(int n)
    {
        var random = new Random(n);
        for (int i = 0; i < 200; i++)
        {
            Matrix<double> plain = Make.Dense(n, 2, (_, _) => random.NextDouble() - 0.5);
            yield return plain;
            yield return plain * Make.Dense(2, 2, [1, 0, random.NextDouble() * 4 - 2, Math.ScaleB(1, -i % 60)]);

            Matrix<double> integers = Make.Dense(n, 2, (row, _) => row < 2 ? random.Next(-1, 2) : 0);
            if (integers.ColumnNorms(2).Minimum() > 0)
            {
                yield return integers;
            }
        }
    }

    private static Func<double[], double[]> Compile(int n, Func<UnrolledWriter, Vector, Vector, Gram, Number, Number[]> step)
    {
        var code = new CodeWriter();
        var lanes = new ScalarLanes(Precision.Double, hasMathF: true);
        var writer = new UnrolledWriter(code, lanes, n);
        using (code.Block("public static class Step"))
        using (code.Block("public static double[] Run(double[] matrix)"))
        {
            Vector a = writer.Let("a", new Vector(i => lanes.Named($"matrix[{i}]"))), b = writer.Let("b", new Vector(i => lanes.Named($"matrix[{n + i}]")));
            var gram = Gram.Of(writer, a, b);
            Number[] results = step(writer, a, b, gram, writer.Let("perTrace", 1 / (gram.AA + gram.BB)));
            code.Line($"return [{string.Join<Number>(", ", results)}];");
        }

        return new Build(code.ToString()).AssertClean().Load().GetType("Step")!.GetMethod("Run")!.CreateDelegate<Func<double[], double[]>>();
    }
}

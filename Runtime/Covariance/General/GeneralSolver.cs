using PluckerGen.Careful;
using PluckerGen.Space;

namespace PluckerGen.Covariance;

/// <summary>
/// The most likely valid line under any covariance C = G·Gᵀ: the line L + G·z with the shortest z. It is worked out in
/// <c>double</c>, on halves scaled to about unit length.
/// </summary>
internal static class GeneralSolver
{
    /// <summary>In ε. A cosine this small is rounding, and removing it under a singular covariance could move the line far.</summary>
    public const int RoundedCosine = 16;

    /// <summary>In ε. The cosine that every corrected line is promised to be within.</summary>
    private const int ValidCosine = 256;

    /// <summary>The number of doubles that the solver works in, which is also enough to factor the covariance.</summary>
    public static int SpaceFor(int size) => size + size * size + PrincipalMoves.SpaceFor(size);

    /// <summary>Corrects a finite line. False, with nothing written, if no valid line can be reached.</summary>
    public static bool TryCorrect<T>(Span<T> direction, Span<T> moment, Columns factor, Span<double> space, out double squaredDistance)
        where T : unmanaged
    {
        squaredDistance = 0;
        if (CarefulMeasures.IsValid<T>(direction, moment, RoundedCosine * Real.Epsilon<T>()))
        {
            return true;
        }

        int n = direction.Length;
        Span<double> line = space.Slice(0, 2 * n);
        RescaledHalf<T> a = new(direction, Vectors.Largest<T>(direction), line.Slice(0, n));
        RescaledHalf<T> b = new(moment, Vectors.Largest<T>(moment), line.Slice(n));
        Columns rescaled = UsefulColumns(factor, line, space.Slice(line.Length));
        int exponent = Rescale(rescaled, a.Exponent, b.Exponent);
        if (!TryMove(line, rescaled, space.Slice(line.Length + rescaled.Entries.Length), Real.Epsilon<T>(), out double rescaledDistance))
        {
            return CarefulMeasures.IsValid<T>(direction, moment, ValidCosine * Real.Epsilon<T>());
        }

        a.Store();
        b.Store();
        double distance = PowerOfTwo.Scale(rescaledDistance, -exponent);
        squaredDistance = distance * distance;
        return true;
    }

    /// <summary>
    /// Copies the columns that can change x·y. A huge one that cannot would set the scale, and the others would underflow.
    /// </summary>
    private static Columns UsefulColumns(Columns factor, ReadOnlySpan<double> line, Span<double> space)
    {
        int size = factor.Rows, count = 0;
        for (int k = 0; k < factor.Count; k++)
        {
            for (int i = 0; i < size; i++)
            {
                int partner = (i + size / 2) % size;
                if (factor[i, k] != 0 && (line[partner] != 0 || factor.RowProduct(partner, partner) != 0))
                {
                    factor[k].CopyTo(space.Slice(size * count++));
                    break;
                }
            }
        }

        return new Columns(space, size, count);
    }

    /// <summary>Scales G's rows as their halves were scaled, then all of G to about unit size, which changes no line.</summary>
    /// <returns>The power of two by which that last step lengthens z.</returns>
    private static int Rescale(Columns factor, int aExponent, int bExponent)
    {
        double aLargest = 0, bLargest = 0;
        for (int k = 0; k < factor.Count; k++)
        {
            aLargest = Math.Max(aLargest, Vectors.Largest<double>(factor.Direction(k)));
            bLargest = Math.Max(bLargest, Vectors.Largest<double>(factor.Moment(k)));
        }

        int aSize = PowerOfTwo.Exponent(aLargest) - aExponent, bSize = PowerOfTwo.Exponent(bLargest) - bExponent;
        int overall = aLargest == 0 ? bSize : bLargest == 0 ? aSize : Math.Max(aSize, bSize);
        for (int k = 0; k < factor.Count; k++)
        {
            for (int i = 0; i < factor.Rows; i++)
            {
                factor[i, k] = PowerOfTwo.Scale(factor[i, k], -overall - (i < factor.Rows / 2 ? aExponent : bExponent));
            }
        }

        return overall;
    }

    private static bool TryMove(Span<double> line, Columns factor, Span<double> space, double epsilon, out double distance)
    {
        distance = 0;
        int n = line.Length / 2;
        Span<double> x = line.Slice(0, n), y = line.Slice(n);
        double residual = Vectors.Dot(x, y), aLength = Vectors.Length(x), bLength = Vectors.Length(y);
        var principal = new PrincipalMoves(factor, line, Math.Sign(residual), epsilon, space);
        var quadric = new Quadric(Math.Abs(residual), principal.Gamma, principal.Mu);

        Span<double> z = stackalloc double[factor.Count];
        double left = quadric.FindNearest(z);
        bool onlyRoundingIsLeft = left <= RoundedCosine * epsilon * Math.Abs(residual);
        if (quadric.LowestCurvature == 0 && !onlyRoundingIsLeft)
        {
            return false;
        }

        if (quadric.LowestCurvature < 0 && left > 0)
        {
            SlideAlongEndAxes(quadric, principal.Moves, y, z, Math.Sqrt(-2 * left / quadric.LowestCurvature));
        }

        double unit = Math.Max(1, Vectors.Largest<double>(z));
        distance = unit * Math.Sqrt(Vectors.Dot<double>(z, 1 / unit, z, 1 / unit));
        Span<double> move = stackalloc double[line.Length], moveSize = stackalloc double[line.Length];
        PrincipalMoves.Multiply(principal.Moves, z, move, moveSize);
        Vectors.AddMultiple(line, 1, move);
        MovedHalf.RemoveRounding(new(x, aLength, moveSize.Slice(0, n)), new(y, bLength, moveSize.Slice(n)), epsilon);
        return Real.IsFinite(Vectors.Largest<double>(line));
    }

    /// <summary>
    /// With no root inside the interval, every step of this length along its end's axes is equally likely. The one
    /// taken shrinks the moment most, so that a tie gives (a, 0) as it does without a covariance.
    /// </summary>
    private static void SlideAlongEndAxes(in Quadric quadric, Columns moves, ReadOnlySpan<double> b, Span<double> z, double length)
    {
        Span<double> y = stackalloc double[b.Length], step = stackalloc double[z.Length];
        b.CopyTo(y);
        for (int k = 0; k < z.Length; k++)
        {
            Vectors.AddMultiple(y, z[k], moves.Moment(k));
        }

        int anyAxis = 0;
        for (int k = 0; k < z.Length; k++)
        {
            (step[k], anyAxis) = quadric.IsEndAxis(k) ? (-Vectors.Dot(moves.Moment(k), y), k) : (0, anyAxis);
        }

        if (Vectors.Length(step) == 0)
        {
            step[anyAxis] = 1;
        }

        Vectors.AddMultiple(z, length / Vectors.Length(step), step);
    }
}

using PluckerGen.Careful;

namespace PluckerGen.Covariance;

/// <summary>
/// The most likely valid line under a covariance C = G·Gᵀ: the line L + G·z with the shortest z. It is worked out in
/// <c>double</c>, on halves scaled to about unit length.
/// </summary>
internal static class CovarianceCorrection
{
    private const int LargestDimension = 64;

    /// <summary>In ε. A cosine this small is rounding, and removing it under a singular covariance could move the line far.</summary>
    private const int RoundedCosine = 16;

    /// <summary>In ε. The cosine that every corrected line is promised to be within.</summary>
    private const int ValidCosine = 256;

    public static void Correct<T>(Span<T> direction, Span<T> moment, ReadOnlySpan<T> covariance) where T : unmanaged
    {
        CheckLengths(direction, covariance);
        double aLargest = Vectors.Largest<T>(direction), bLargest = Vectors.Largest<T>(moment);
        if (!Real.IsFinite(aLargest) || !Real.IsFinite(bLargest))
        {
            return;
        }

        int n = direction.Length, size = 2 * n, length = size + size * size + PrincipalMoves.SpaceFor(size);
        using var scratch = new Scratch<double>(length, stackalloc double[Scratch.StackLength(length)]);
        Span<double> line = scratch.Span.Slice(0, size), space = scratch.Span.Slice(size + size * size);
        Columns factor = CovarianceFactor.Find(covariance, new Columns(space, size, size), scratch.Span.Slice(size));
        if (CarefulMeasures.IsValid<T>(direction, moment, RoundedCosine * Real.Epsilon<T>()))
        {
            return;
        }

        RescaledHalf<T> a = new(direction, aLargest, line.Slice(0, n)), b = new(moment, bLargest, line.Slice(n));
        Rescale(factor, a.Exponent, b.Exponent);
        if (TryMove(line, factor, space, Real.Epsilon<T>()))
        {
            a.Store();
            b.Store();
        }
        else if (!CarefulMeasures.IsValid<T>(direction, moment, ValidCosine * Real.Epsilon<T>()))
        {
            throw new ArgumentException("The covariance allows no change that makes this line valid.", nameof(covariance));
        }
    }

    private static void CheckLengths<T>(Span<T> direction, ReadOnlySpan<T> covariance)
    {
        if (direction.Length > LargestDimension)
        {
            throw new ArgumentException($"A covariance can be used up to dimension {LargestDimension}, not {direction.Length}.", nameof(direction));
        }

        int size = 2 * direction.Length;
        if (covariance.Length != size * size)
        {
            throw new ArgumentException($"The covariance must have {size}×{size} entries, but has {covariance.Length}.", nameof(covariance));
        }
    }

    /// <summary>Scales G's rows as their halves were scaled, then all of G to about unit size, which changes no answer.</summary>
    private static void Rescale(Columns factor, int aExponent, int bExponent)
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
    }

    private static bool TryMove(Span<double> line, Columns factor, Span<double> space, double epsilon)
    {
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

        Span<double> move = stackalloc double[line.Length], moveSize = stackalloc double[line.Length];
        PrincipalMoves.Multiply(principal.Moves, z, move, moveSize);
        Vectors.AddMultiple(line, 1, move);
        RemoveRounding(x, aLength + Vectors.Length(moveSize.Slice(0, n)), y, bLength + Vectors.Length(moveSize.Slice(n)), epsilon);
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

    /// <summary>Cleans the half that is shortest against the terms it was summed from, as it has the fewest true digits.</summary>
    private static void RemoveRounding(Span<double> x, double xTerms, Span<double> y, double yTerms, double epsilon)
    {
        double xLength = Vectors.Length(x), yLength = Vectors.Length(y);
        if (xLength * yTerms < yLength * xTerms)
        {
            RemoveRounding(y, yTerms, x, xTerms, epsilon);
            return;
        }

        if (Math.Abs(Vectors.Dot(x, y)) > RoundedCosine * epsilon * xLength * yLength)
        {
            // The first pass may cancel nearly everything, and then its own rounding needs a second.
            Vectors.ProjectOff(y, x);
            Vectors.ProjectOff(y, x);
        }

        if (Vectors.Length(y) <= (2 * epsilon + 4 * y.Length * Real.DoubleEpsilon) * yTerms)
        {
            y.Clear();
        }
    }
}

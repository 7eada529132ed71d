namespace PluckerGen.Covariance;

/// <summary>A direction or a moment after the general solver's move, with the sizes that bound its rounding.</summary>
internal readonly ref struct MovedHalf
{
    /// <summary>In ε of a half's terms. A larger repair would be more than rounding.</summary>
    private const int LargestRepair = 256;

    private readonly Span<double> values;
    private readonly ReadOnlySpan<double> moveSizes;
    private readonly double terms;

    /// <param name="values">The coordinates after the move.</param>
    /// <param name="lengthBefore">The half's length before it.</param>
    /// <param name="moveSizes">The sum of the absolute terms of each coordinate's move, which is 0 where it stayed.</param>
    public MovedHalf(Span<double> values, double lengthBefore, ReadOnlySpan<double> moveSizes)
    {
        this.values = values;
        this.moveSizes = moveSizes;
        terms = lengthBefore + Vectors.Length(moveSizes);
    }

    /// <summary>Cleans the half that is shortest against the terms it was summed from, as it has the fewest true digits.</summary>
    public static void RemoveRounding(MovedHalf x, MovedHalf y, double epsilon)
    {
        double xLength = Vectors.Length(x.values), yLength = Vectors.Length(y.values);
        if (xLength * y.terms < yLength * x.terms)
        {
            RemoveRounding(y, x, epsilon);
            return;
        }

        if (Math.Abs(Vectors.Dot(x.values, y.values)) > GeneralSolver.RoundedCosine * epsilon * xLength * yLength)
        {
            y.MakeOrthogonal(x.values, epsilon);
        }

        if (Vectors.Length(y.values) <= (2 * epsilon + 4 * y.values.Length * Real.DoubleEpsilon) * y.terms && !y.HasKeptValue())
        {
            y.values.Clear();
        }
    }

    /// <summary>Changes only the coordinates that moved, if they can do it.</summary>
    private void MakeOrthogonal(ReadOnlySpan<double> other, double epsilon)
    {
        Span<double> along = stackalloc double[other.Length];
        for (int i = 0; i < other.Length; i++)
        {
            along[i] = moveSizes[i] == 0 ? 0 : other[i];
        }

        if (!(Math.Abs(Vectors.Dot(values, other)) < LargestRepair * epsilon * terms * Vectors.Length(along)))
        {
            other.CopyTo(along);
        }

        // The first pass may cancel nearly everything, and then its own rounding needs a second.
        for (int pass = 0; pass < 2; pass++)
        {
            Vectors.AddMultiple(values, -Vectors.Dot(values, other) / Vectors.Dot(along, along), along);
        }
    }

    private bool HasKeptValue()
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (moveSizes[i] == 0 && values[i] != 0)
            {
                return true;
            }
        }

        return false;
    }
}

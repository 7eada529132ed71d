using System.Runtime.CompilerServices;

namespace PluckerGen.Triangulation;

/// <summary>JᵀJ, with its diagonal raised by a fraction, as L·D·Lᵀ.</summary>
internal struct Factors
{
    // L below its unit diagonal, and the reciprocals of D.
    private double ba, ca, da, cb, db, dc;
    private double a, b, c, d;

    /// <summary>False unless the matrix is positive definite.</summary>
    [MethodImpl(Jit.OptimiseAtOnce)]
    public bool TryFactor(in NormalEquations m, double damping)
    {
        double raised = 1 + damping;
        a = 1 / (m.AA * raised);
        (ba, ca, da) = (m.AB * a, m.AC * a, m.AD * a);

        double bc = m.BC - (ba * m.AC), bd = m.BD - (ba * m.AD);
        b = 1 / ((m.BB * raised) - (ba * m.AB));
        (cb, db) = (bc * b, bd * b);

        double cd = m.CD - (ca * m.AD) - (cb * bd);
        c = 1 / ((m.CC * raised) - (ca * m.AC) - (cb * bc));
        dc = cd * c;

        d = 1 / ((m.DD * raised) - (da * m.AD) - (db * bd) - (dc * cd));
        return a > 0 && b > 0 && c > 0 && d > 0 && Real.IsFinite(a + b + c + d);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Position Solve(Position right)
    {
        Position y = Forward(right);
        double xd = y.D * d, xc = (y.C * c) - (dc * xd), xb = (y.B * b) - (db * xd) - (cb * xc);
        return new((y.A * a) - (da * xd) - (ca * xc) - (ba * xb), xb, xc, xd);
    }

    /// <summary>L⁻¹·right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Position Forward(Position right)
    {
        double yb = right.B - (ba * right.A), yc = right.C - (ca * right.A) - (cb * yb);
        return new(right.A, yb, yc, right.D - (da * right.A) - (db * yb) - (dc * yc));
    }

    /// <summary>uᵀ·(JᵀJ)⁻¹·v, given <see cref="Forward"/> of each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double InverseProduct(Position u, Position v) => (u.A * a * v.A) + (u.B * b * v.B) + ((u.C * c * v.C) + (u.D * d * v.D));
}

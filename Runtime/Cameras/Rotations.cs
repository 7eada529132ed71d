using PluckerGen.Space;

namespace PluckerGen.Cameras;

/// <summary>Between Hamilton's quaternions, as COLMAP and Eigen use them, and matrices that act on columns.</summary>
internal static class Rotations
{
    /// <summary>The quaternion is finite and not zero, and may have any length.</summary>
    public static Matrix3 ToMatrix(ReadOnlySpan<double> wxyz)
    {
        double down = PowerOfTwo.Of(-PowerOfTwo.Exponent(Vectors.Largest(wxyz)));
        double w = wxyz[0] * down, x = wxyz[1] * down, y = wxyz[2] * down, z = wxyz[3] * down;
        double s = 2 / ((w * w) + (x * x) + (y * y) + (z * z));
        return new(
            new(1 - (s * ((y * y) + (z * z))), s * ((x * y) - (w * z)), s * ((x * z) + (w * y))),
            new(s * ((x * y) + (w * z)), 1 - (s * ((x * x) + (z * z))), s * ((y * z) - (w * x))),
            new(s * ((x * z) - (w * y)), s * ((y * z) + (w * x)), 1 - (s * ((x * x) + (y * y)))));
    }

    /// <summary>A unit quaternion whose W is not negative.</summary>
    public static (double W, double X, double Y, double Z) ToQuaternion(in Matrix3 r)
    {
        // Each choice is the quaternion times one of its own components. The largest component loses no digits.
        double ww = 1 + r.Trace, xx = 1 + r.X.X - r.Y.Y - r.Z.Z, yy = 1 - r.X.X + r.Y.Y - r.Z.Z, zz = 1 - r.X.X - r.Y.Y + r.Z.Z;
        double wx = r.Z.Y - r.Y.Z, wy = r.X.Z - r.Z.X, wz = r.Y.X - r.X.Y, xy = r.X.Y + r.Y.X, xz = r.X.Z + r.Z.X, yz = r.Y.Z + r.Z.Y;
        double largest = Math.Max(Math.Max(ww, xx), Math.Max(yy, zz));
        (double w, double x, double y, double z) = largest == ww ? (ww, wx, wy, wz)
            : largest == xx ? (wx, xx, xy, xz)
            : largest == yy ? (wy, xy, yy, yz)
            : (wz, xz, yz, zz);
        double length = (w < 0 ? -1 : 1) * Math.Sqrt((w * w) + (x * x) + (y * y) + (z * z));
        return (w / length, x / length, y / length, z / length);
    }
}

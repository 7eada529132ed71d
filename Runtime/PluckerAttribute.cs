namespace PluckerGen;

/// <summary>
/// Makes a partial struct a line in Plücker coordinates, and generates <c>Corrected</c>, <c>Correct</c>,
/// <c>IsValid</c> and their relatives for it.
/// </summary>
/// <remarks>
/// The first half of the struct's state is the direction and the second the moment, unless members are marked with
/// <see cref="PluckerDirectionAttribute"/> and <see cref="PluckerMomentAttribute"/>.
/// </remarks>
// Classes are let through so that the generator, not the compiler, explains why they cannot be lines.
[AttributeUsage(AttributeTargets.Struct | AttributeTargets.Class, Inherited = false)]
public sealed class PluckerAttribute : Attribute
{
    /// <summary>Takes the dimension from the members. Unmarked loose scalars mean three dimensions.</summary>
    public PluckerAttribute()
    {
    }

    /// <summary>States the dimension, which must match the members.</summary>
    /// <param name="dimension">The number of coordinates in each half, from 2 to 1024.</param>
    public PluckerAttribute(int dimension) => Dimension = dimension;

    /// <summary>The stated dimension, or 0 if none was stated.</summary>
    public int Dimension { get; }

    /// <summary>The algorithm to generate. The default is <see cref="CorrectionMethod.Lmpc"/>.</summary>
    public CorrectionMethod Method { get; set; }

    /// <summary>Whether to add construction from points, distances, intersections and triangulation. It needs three dimensions.</summary>
    public bool Geometry { get; set; }
}

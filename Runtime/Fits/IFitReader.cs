using System.ComponentModel;

namespace PluckerGen.CompilerServices;

/// <summary>For generated code: how the fits read a user's lines and vectors.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IFitReader<TLine, TVector>
{
    /// <summary>Gives out the direction a and the moment b.</summary>
    void ReadLine(in TLine line, out double a0, out double a1, out double a2, out double b0, out double b1, out double b2);

    /// <summary>Gives out a vector's coordinates.</summary>
    void ReadVector(in TVector vector, out double x, out double y, out double z);
}

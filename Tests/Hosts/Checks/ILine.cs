using System;

namespace PluckerGen.Hosts
{
    /// <summary>The generated instance methods, which implement this without knowing of it.</summary>
    internal interface ILine<TLine, T>
    {
        TLine Corrected();

        TLine Corrected(T momentWeight);

        TLine Corrected(ReadOnlySpan<T> covariance);

        TLine WithUnitDirection();

        T KleinResidual();

        bool IsValid();
    }
}

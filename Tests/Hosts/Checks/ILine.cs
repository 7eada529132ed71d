using System;

namespace PluckerGen.Hosts
{
    /// <summary>The generated instance methods, which implement this without knowing of it.</summary>
    internal interface ILine<TLine, T>
    {
        TLine Corrected();

        TLine Corrected(T momentWeight);

        TLine Corrected(ReadOnlySpan<T> covariance);

        TLine Corrected(ReadOnlySpan<T> covariance, Span<T> correctedCovariance, out T squaredDistance);

        TLine WithUnitDirection();

        T KleinResidual();

        bool IsValid();

        bool IsValid(T tolerance, T sceneSize);
    }
}

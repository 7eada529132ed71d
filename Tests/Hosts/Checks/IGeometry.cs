using System;

namespace PluckerGen.Hosts
{
    /// <summary>The instance methods that Geometry = true generates, and the test of their results.</summary>
    internal interface IGeometry<TLine, TVector, T>
    {
        bool IsValid();

        TVector ClosestPoint(TVector point);

        T DistanceTo(TVector point);

        (TVector OnThis, TVector OnOther) ClosestPoints(TLine other);

        T DistanceTo(TLine other);

        T AngleTo(TLine other);

        T ReciprocalProduct(TLine other);

        bool TryIntersectPlane(TVector normal, T offset, out TVector point);

        TLine Transformed(ReadOnlySpan<T> matrix);

        TVector Project(ReadOnlySpan<T> camera);
    }
}

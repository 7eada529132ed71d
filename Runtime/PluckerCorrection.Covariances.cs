using PluckerGen.Covariance;

namespace PluckerGen;

public static partial class PluckerCorrection
{
    /// <summary>Moves one line to the most likely valid one, given its uncertainty.</summary>
    /// <param name="direction">The direction: n coordinates, n being 2 to 64.</param>
    /// <param name="moment">The moment: n coordinates that do not overlap the direction.</param>
    /// <param name="covariance">The 2n×2n row-major covariance of the direction and the moment. It may be singular.</param>
    /// <exception cref="ArgumentException">A length does not fit, or the covariance is not one, or it lets no valid line be reached.</exception>
    public static void Correct(Span<float> direction, Span<float> moment, ReadOnlySpan<float> covariance) => CorrectLine(direction, moment, covariance);

    /// <inheritdoc cref="Correct(Span{float}, Span{float}, ReadOnlySpan{float})"/>
    public static void Correct(Span<double> direction, Span<double> moment, ReadOnlySpan<double> covariance) => CorrectLine(direction, moment, covariance);

    private static void CorrectLine<T>(Span<T> direction, Span<T> moment, ReadOnlySpan<T> covariance) where T : unmanaged
    {
        Arguments.CheckHalves<T>(direction, moment);
        CovarianceCorrection.Correct(direction, moment, covariance);
    }
}

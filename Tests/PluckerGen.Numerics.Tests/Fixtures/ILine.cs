namespace PluckerGen.Numerics.Tests.Fixtures;

/// <summary>The generated members. A struct that lists this interface and compiles has them, with these signatures.</summary>
public interface ILine<TSelf, T>
{
    static abstract void Correct(Span<TSelf> lines);

    static abstract void Correct(Span<TSelf> lines, T momentWeight);

    static abstract void Correct(ReadOnlySpan<TSelf> source, Span<TSelf> destination);

    static abstract void Correct(ReadOnlySpan<TSelf> source, Span<TSelf> destination, T momentWeight);

    static abstract void CorrectParallel(Memory<TSelf> lines);

    static abstract void CorrectParallel(Memory<TSelf> lines, T momentWeight);

    TSelf Corrected();

    TSelf Corrected(T momentWeight);

    TSelf WithUnitDirection();

    T KleinResidual();

    bool IsValid();

    bool IsValid(T tolerance);

    bool IsValid(T tolerance, T sceneSize);
}

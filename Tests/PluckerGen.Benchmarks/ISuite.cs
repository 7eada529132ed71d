namespace PluckerGen.Benchmarks;

/// <summary>Benchmarks that each handle the same number of lines or structs.</summary>
public interface ISuite
{
    int Count { get; }
}

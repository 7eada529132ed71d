namespace PluckerGen.Generator.Model.Members;

/// <summary>A type in a generated member's signature, for any struct. Reading compares it with symbols, and writing spells it.</summary>
internal abstract record MemberType
{
    public static readonly MemberType Void = new Keyword("void"), Bool = new Keyword("bool"), Int = new Keyword("int");

    /// <summary>The user's struct, its scalar, and the vector of its geometry: S, T and V in the manual.</summary>
    public static readonly MemberType Line = new LineType(), Scalar = new ScalarType(), Vector = new VectorType();

    /// <summary>Only with <see cref="Feature.NumericsGeometry"/>.</summary>
    public static readonly MemberType Matrix4x4 = new MatrixType();

    /// <summary>The vector of a struct that has none to offer.</summary>
    public static readonly MemberType ThreeScalars = TupleOf((Scalar, "X"), (Scalar, "Y"), (Scalar, "Z"));

    public static MemberType SpanOf(MemberType element) => new Framework("System.Span", element);

    public static MemberType ReadOnlySpanOf(MemberType element) => new Framework("System.ReadOnlySpan", element);

    public static MemberType TupleOf(params (MemberType Type, string Name)[] elements) => new Tuple(elements.ToEquatableArray());

    public sealed record Keyword(string Text) : MemberType;

    public sealed record LineType : MemberType;

    public sealed record ScalarType : MemberType;

    public sealed record VectorType : MemberType;

    public sealed record MatrixType : MemberType;

    /// <summary>A type of .NET, with its type argument if it has one.</summary>
    public sealed record Framework(string FullName, MemberType? Argument = null) : MemberType;

    /// <summary>A type in the runtime library's namespace.</summary>
    public sealed record Library(string Name) : MemberType;

    public sealed record Tuple(EquatableArray<(MemberType Type, string Name)> Elements) : MemberType;
}

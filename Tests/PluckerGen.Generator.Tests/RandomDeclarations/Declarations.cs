using CsCheck;

namespace PluckerGen.Generator.Tests.RandomDeclarations;

/// <summary>Generates struct declarations, of which about a third have one flaw.</summary>
internal static class Declarations
{
    public const string Direction = "PluckerDirection", Moment = "PluckerMoment";

    public const string Vectors = """
        static class Helper { public static T Fail<T>() => throw new Exception(); }
        readonly record struct Fixed2<T>(T X, T Y);
        readonly record struct Fixed3<T>(T X, T Y, T Z);
        [StructLayout(LayoutKind.Auto)] readonly record struct Fixed4<T>(T X, T Y, T Z, T W);
        """;

    private static readonly string[] Names = ["A", "b", "@in", "result", "Größe", "a0", "x1", "Math", "value", "_c", "coordinates", "line", "Span", "p"];

    private static readonly Gen<Kind> Kinds = Gen.Enum<Kind>();

    public static Gen<Declaration> Any { get; } =
        from scalar in Gen.OneOf("float", "double")
        from dimension in Gen.Int[2, 5]
        from isMarked in Gen.Bool
        from fields in isMarked ? Marked(scalar, dimension) : Unmarked(scalar, dimension)
        from names in Gen.Shuffle(Names.ToArray())
        from method in Gen.OneOf("Lmpc", "Lmpc", "Bs", "BsLsvd")
        from layout in Gen.OneOf("", "", ", StructLayout(LayoutKind.Auto)", ", StructLayout(LayoutKind.Sequential, Pack = 1, Size = 100)")
        from scope in Gen.OneOf("LINE", "namespace A.B { LINE }", "partial class Outer<T> { LINE }", "partial record struct Outer { partial interface I { LINE } }")
        from flaw in Gen.Frequency((2, Gen.Const(Flaw.None)), (1, Gen.Enum<Flaw>()))
        from choices in Gen.Bool.Array[4]
        select new Declaration([.. fields.Select((member, i) => member with { Name = names[i] })], dimension, method, layout, scope, flaw)
        {
            IsMarked = isMarked,
            IsRecord = choices[0],
            PrefersReadonly = choices[1],
            HasInitialisers = choices[2],
            StatesDimension = choices[3] || (!isMarked && fields.Length > 2 && dimension != 3),
        };

    private static Gen<Field[]> Unmarked(string scalar, int dimension) => Gen.OneOf(
        Gen.Select(Scalars(scalar, dimension, Direction), Scalars(scalar, dimension, Moment), Both),
        Gen.Select(Vector(scalar, dimension, Direction), Vector(scalar, dimension, Moment), Both),
        Kinds.Select(kind => new[] { new Field($"InlineArray{2 * dimension}<{scalar}>", "", kind, Direction) }));

    private static Gen<Field[]> Marked(string scalar, int dimension) =>
        from direction in Half(scalar, dimension, Direction)
        from moment in Half(scalar, dimension, Moment)
        from other in Gen.Select(Gen.OneOf("string?", "byte", "float", "Vector3", "long?"), Kinds, (type, kind) => new Field(type, "", kind, null)).Array[0, 3]
        from fields in Gen.Shuffle(Both(Both(direction, moment), other))
        select fields;

    private static Gen<Field[]> Half(string scalar, int dimension, string mark) => Gen.OneOf(
        Scalars(scalar, dimension, mark),
        Vector(scalar, dimension, mark),
        dimension > 2 ? Gen.Select(Vector(scalar, dimension - 1, mark), Scalars(scalar, 1, mark), Both) : Vector(scalar, dimension, mark));

    private static Gen<Field[]> Scalars(string scalar, int count, string mark) => Kinds.Select(kind => new Field(scalar, "", kind, mark)).Array[count];

    private static Gen<Field[]> Vector(string scalar, int length, string mark)
    {
        List<string> types = [$"({string.Join(", ", Enumerable.Repeat(scalar, length))})", $"InlineArray{length}<{scalar}>"];
        if (length <= 4)
        {
            types.AddRange(scalar == "float" ? [$"Fixed{length}<float>", $"Vector{length}"] : [$"Fixed{length}<double>"]);
        }

        return Gen.Select(Gen.OneOf(types.ToArray()), Kinds, (type, kind) => new[] { new Field(type, "", kind, mark) });
    }

    private static Field[] Both(Field[] first, Field[] second) => [.. first, .. second];
}

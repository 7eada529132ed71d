namespace PluckerGen.Generator.Tests.RandomDeclarations;

internal enum Kind { Field, ReadonlyField, Settable, Init, GetOnly, Required, Positional }

internal enum Flaw { None, NotPartial, Class, WrongDimension, OneMark, OtherPrecision, Integer, Array, MissingMember, UnmarkedState, AccessorLogic }

/// <param name="Mark">The mark it would have, or null for other state.</param>
internal sealed record Field(string Type, string Name, Kind Kind, string? Mark);

/// <summary>A random struct, and what a reader of its source would take it to mean.</summary>
internal sealed record Declaration(Field[] Fields, int Dimension, string Method, string Layout, string Scope, Flaw Flaw)
{
    public required bool IsMarked { get; init; }

    public required bool IsRecord { get; init; }

    public required bool PrefersReadonly { get; init; }

    public required bool HasInitialisers { get; init; }

    public required bool StatesDimension { get; init; }

    /// <summary>The direction's members, then the moment's.</summary>
    public string Coordinates => string.Join(" ", InOrder.Where(member => member.Mark is not null)
        .OrderBy(member => IsMarked && member.Mark == Declarations.Moment).Select(member => member.Name.TrimStart('@')));

    private IEnumerable<Field> InOrder => Fields.OrderBy(member => !IsParameter(member));

    public override string ToString()
    {
        Field[] members = Flawed([.. InOrder]);
        bool isReadonly = PrefersReadonly && Flaw is not (Flaw.Class or Flaw.AccessorLogic)
            && members.All(member => member.Kind is not (Kind.Field or Kind.Settable));
        string keywords = $"{(isReadonly ? "readonly " : "")}{(Flaw == Flaw.NotPartial ? "" : "partial ")}{(IsRecord ? "record " : "")}{(Flaw == Flaw.Class ? "class" : "struct")}";
        string dimension = Flaw == Flaw.WrongDimension ? $"{Dimension + 1}, " : StatesDimension ? $"{Dimension}, " : "";
        string parameters = members.Any(IsParameter) || HasInitialisers
            ? $"({string.Join(", ", members.Where(IsParameter).Select(member => $"{MarkOf(member)}{member.Type} {member.Name}"))})"
            : "";

        return Scope.Replace("LINE", $$"""

            [Plucker({{dimension}}Method = CorrectionMethod.{{Method}}){{Layout}}]
            {{keywords}} Line{{parameters}}
            {
                {{string.Join("\n    ", members.Where(member => !IsParameter(member)).Select(Member))}}
                {{(Flaw == Flaw.AccessorLogic ? $"{MarkOf(Fields.First(member => member.Mark is not null))}float Logic {{ get => -field; set; }}" : "")}}
            }

            """, StringComparison.Ordinal) + Declarations.Vectors;
    }

    private Field[] Flawed(Field[] members)
    {
        Field victim = members.Last(member => member.Mark is not null);
        Field[] With(params Field[] others) => [.. members.SelectMany(member => member == victim ? others : [member])];
        return Flaw switch
        {
            Flaw.OneMark => [.. members.Select(member => member.Mark == Declarations.Moment ? member with { Mark = null } : member)],
            Flaw.OtherPrecision => With(victim with { Type = victim.Type.Contains("double", StringComparison.Ordinal) ? "float" : "double" }),
            Flaw.Integer => With(victim with { Type = "int" }),
            Flaw.Array => With(victim with { Type = "float[]?" }),
            Flaw.MissingMember => With(),
            Flaw.UnmarkedState => [.. members.Select(member => member with { Mark = null }), new Field("int", "Extra", Kind.Init, null)],
            _ => members,
        };
    }

    private bool IsParameter(Field member) => IsRecord && member.Kind == Kind.Positional;

    private string MarkOf(Field member) => member.Mark is not null && (IsMarked || Flaw == Flaw.OneMark) ? $"[{member.Mark}] " : "";

    private string Member(Field member)
    {
        string start = $"{member.Type} {member.Name}";
        string initialiser = HasInitialisers ? $" = Helper.Fail<{member.Type}>();" : "";
        return MarkOf(member) + member.Kind switch
        {
            Kind.Field => $"public {start}{(HasInitialisers ? initialiser : ";")}",
            Kind.ReadonlyField => $"private readonly {start}{(HasInitialisers ? initialiser : ";")}",
            Kind.Settable => $"public {start} {{ get; private set; }}{initialiser}",
            Kind.Init => $"internal {start} {{ get; init; }}{initialiser}",
            Kind.Required => $"public required {start} {{ get; init; }}{initialiser}",
            _ => $"public {start} {{ get; }}{initialiser}",
        };
    }
}

using PluckerGen.Generator.Model;
using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Writing;

/// <summary>Writes the code that reads the coordinates of <c>this</c>, and that gives a line new ones.</summary>
internal sealed class CoordinateAccess(StructPart part)
{
    private readonly CodeWriter code = part.Code;

    /// <summary>Each member, with the number of its first coordinate.</summary>
    private IEnumerable<(Member Member, int First)> Members
    {
        get
        {
            int first = 0;
            foreach (Member member in part.Model.Members)
            {
                yield return (member, first);
                first += member.Storage.Count;
            }
        }
    }

    /// <summary>An expression for each coordinate.</summary>
    public string[] ReadEach() => [.. Members.SelectMany(next =>
    {
        string source = Readable(next.Member, next.First);
        return Enumerable.Range(0, next.Member.Storage.Count).Select(i => Coordinate(next.Member.Storage, source, i));
    })];

    public void ReadInto(string span)
    {
        foreach ((Member member, int first) in Members)
        {
            string source = Readable(member, first);
            if (IsCopiedWhole(member.Storage))
            {
                code.Wrapped($"{part.Services}.Fields.Copy(in {Coordinate(member.Storage, source, 0)}, ref {span}[{first}], {member.Storage.Count});");
                continue;
            }

            for (int i = 0; i < member.Storage.Count; i++)
            {
                code.Line($"{span}[{first + i}] = {Coordinate(member.Storage, source, i)};");
            }
        }
    }

    /// <summary>Returns a copy of <c>this</c> with a new value for each coordinate.</summary>
    public void ReturnWithEach(Func<int, string> value)
    {
        string result = part.Model.Members.All(member => member.Access == Access.With) ? "this" : "result";
        if (result != "this")
        {
            code.Line($"{part.Line} result = this;");
        }

        List<(string? Name, string Value)> setOnCreation = AssignMembers(result, value, isSpan: false);
        if (setOnCreation.Count > 0)
        {
            Create("return", result, setOnCreation);
        }
        else
        {
            code.Line("return result;");
        }
    }

    public void WriteFrom(string span, string line)
    {
        List<(string? Name, string Value)> setOnCreation = AssignMembers(line, i => $"{span}[{i}]", isSpan: true);
        if (setOnCreation.Count > 0)
        {
            Create($"{line} =", line, setOnCreation);
        }
    }

    private static bool IsCopiedWhole(Storage storage) => storage is ArrayStorage or FixedStorage && storage.Count > 8;

    /// <summary>Other storage is reached through helpers, which accept a readonly field as it is.</summary>
    private static bool IsAssignedDirectly(Storage storage) =>
        storage is ScalarStorage || (storage is VectorStorage vector && vector.Components.Any(component => component.Access == ComponentAccess.Assignment));

    private static string Of(string line, Member member) => member.Name is null ? line : $"{line}.{member.Name}";

    private string Writable(string field) => $"{part.Services}.Fields.Writable(in {field})";

    /// <summary>Assigns what can be assigned, and gives the values of the rest.</summary>
    private List<(string? Name, string Value)> AssignMembers(string result, Func<int, string> value, bool isSpan)
    {
        List<(string? Name, string Value)> setOnCreation = [];
        foreach ((Member member, int first) in Members)
        {
            string field = member.Access switch
            {
                Access.ReadonlyField when IsAssignedDirectly(member.Storage) => Writable(Of(result, member)),
                Access.BackingField => $"{part.FieldOf(member)}(ref {result})",
                _ => Of(result, member),
            };
            if (!member.IsProperty)
            {
                Assign(member.Storage, field, first, value, isSpan);
            }
            else if (member.IsSetOnCreation)
            {
                setOnCreation.Add((member.Name, NewValue(result, member, first, value, isSpan)));
            }
            else
            {
                code.Line($"{field} = {NewValue(result, member, first, value, isSpan)};");
            }
        }

        return setOnCreation;
    }

    private void Create(string use, string result, List<(string? Name, string Value)> setOnCreation)
    {
        if (part.Model.Constructor is { } constructor)
        {
            IEnumerable<string> values = setOnCreation.Select(set => set.Value).Concat(Enumerable.Repeat("false", constructor.Padding));
            code.Wrapped($"{use} new {part.Line}(ref {result}, {string.Join(", ", values)});");
        }
        else
        {
            using (code.Block($"{use} {result} with", closing: "};"))
            {
                setOnCreation.ForEach(set => code.Line($"{set.Name} = {set.Value},"));
            }
        }
    }

    /// <summary>A property gives out a copy, so its new value is built in a local.</summary>
    private string NewValue(string line, Member property, int first, Func<int, string> value, bool isSpan)
    {
        if (property.Storage is ScalarStorage)
        {
            return value(first);
        }

        string local = LocalName("new", property, first);
        code.Line($"{property.Storage.Type} {local} = {Of(line, property)};");
        Assign(property.Storage, local, first, value, isSpan);
        return local;
    }

    private void Assign(Storage storage, string variable, int first, Func<int, string> value, bool isSpan)
    {
        if (isSpan && IsCopiedWhole(storage))
        {
            code.Wrapped($"{part.Services}.Fields.Copy(in {value(first)}, ref {Coordinate(storage, variable, 0)}, {storage.Count});");
            return;
        }

        string numbered = $"numbered{first}", typeArguments = $"<{storage.Type}, {part.Scalar}>";
        if (storage is VectorStorage probed && probed.Components.Any(component => component.Access == ComponentAccess.ByProbe))
        {
            code.Line($"ref {storage.Type} {numbered} = ref {part.Services}.Layout.NumberedView{typeArguments}();");
        }

        for (int i = 0; i < storage.Count; i++)
        {
            string target = (storage as VectorStorage)?.Components[i].Access switch
            {
                ComponentAccess.ReadonlyField => Writable(Coordinate(storage, variable, i)),
                ComponentAccess.ByIndex => Element(storage, variable, i),
                ComponentAccess.ByProbe => $"{part.Services}.Layout.Find{typeArguments}(in {variable}, {Coordinate(storage, numbered, i)})",
                _ => Coordinate(storage, variable, i),
            };
            code.Line($"{target} = {value(first + i)};");
        }
    }

    /// <summary>An array's elements are reached by reference, which a property does not give.</summary>
    private string Readable(Member member, int first)
    {
        if (member is not { IsProperty: true, Storage: ArrayStorage })
        {
            return Of("this", member);
        }

        string local = LocalName("old", member, first);
        code.Line($"{member.Storage.Type} {local} = {Of("this", member)};");
        return local;
    }

    private string LocalName(string age, Member member, int first) =>
        member.Storage.Count != part.Model.Dimension ? $"{age}Part{first}" : first == 0 ? age + "Direction" : age + "Moment";

    private string Coordinate(Storage storage, string variable, int index) => storage switch
    {
        VectorStorage vector => $"{variable}.{vector.Components[index].Name}",
        ArrayStorage => Element(storage, variable, index),
        FixedStorage => $"{variable}[{index}]",
        _ => variable,
    };

    private string Element(Storage storage, string variable, int index) => $"{part.Services}.Fields.Element<{storage.Type}, {part.Scalar}>(in {variable}, {index})";
}

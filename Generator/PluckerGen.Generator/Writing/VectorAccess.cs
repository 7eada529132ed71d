using PluckerGen.Generator.Model;
using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Writing;

/// <summary>Writes the code that reads and assigns the coordinates of one variable, whatever its storage.</summary>
internal sealed class VectorAccess(StructPart part)
{
    private const string CompilerServices = "global::System.Runtime.CompilerServices";

    private readonly CodeWriter code = part.Code;

    /// <summary>An expression for one coordinate of a local, a parameter or a field.</summary>
    public string Read(Storage storage, string variable, int index) => Read(storage, variable, index, isVariable: true);

    /// <summary>Declares a local with these coordinates. Any other state in it has its default value.</summary>
    public void Declare(Storage storage, string local, Func<int, string> value)
    {
        code.Line($"{storage.Type} {local} = default;");
        Assign(storage, local, value);
    }

    /// <summary>Assigns every coordinate of a local or a parameter, which must already have a value.</summary>
    public void Assign(Storage storage, string local, Func<int, string> value) =>
        Assign(storage, local, value, tag: char.ToUpperInvariant(local[0]) + local.Substring(1));

    /// <summary>The same for any variable. The tag keeps the names of helping locals apart within a method.</summary>
    public void Assign(Storage storage, string variable, Func<int, string> value, string tag)
    {
        if (storage is VectorStorage vector)
        {
            AssignComponents(vector, variable, value, tag);
            return;
        }

        for (int i = 0; i < storage.Count; i++)
        {
            code.Line($"{Read(storage, variable, i)} = {value(i)};");
        }
    }

    /// <summary>A readonly field, in a form that <see cref="Assign(Storage, string, Func{int, string}, string)"/> can write to.</summary>
    public string Writable(Storage storage, string field) => IsAssignedDirectly(storage) ? $"{part.Services}.Fields.Writable(in {field})" : field;

    /// <summary>Other storage is reached through helpers, which accept a readonly field as it is.</summary>
    private static bool IsAssignedDirectly(Storage storage) => storage is VectorStorage vector
        ? vector.Components.Any(component => component.Access is ComponentAccess.Assignment or ComponentAccess.With or ComponentAccess.BackingField)
        : storage is not ArrayStorage;

    private void AssignComponents(VectorStorage vector, string variable, Func<int, string> value, string tag)
    {
        string numbered = "numbered" + tag, typeArguments = $"<{vector.Type}, {part.Scalar}>";
        if (vector.Components.Any(component => component.Access == ComponentAccess.ByProbe))
        {
            code.Line($"ref {vector.Type} {numbered} = ref {part.Services}.Layout.NumberedView{typeArguments}();");
        }

        int next = 0;
        foreach (Component component in vector.Components)
        {
            int first = next;
            next += component.Storage.Count;
            if (component.Access is not (ComponentAccess.ByIndex or ComponentAccess.ByProbe))
            {
                AssignByName(vector, variable, component, i => value(first + i), $"{tag}_{first}");
                continue;
            }

            for (int i = first; i < next; i++)
            {
                string target = component.Access == ComponentAccess.ByIndex
                    ? Element(vector, "in " + variable, i)
                    : $"{part.Services}.Layout.Find{typeArguments}(in {variable}, {Read(vector, numbered, i)})";
                code.Line($"{target} = {value(i)};");
            }
        }
    }

    private void AssignByName(VectorStorage vector, string variable, Component component, Func<int, string> value, string tag)
    {
        string member = $"{variable}.{component.Name}";
        if (component.Access == ComponentAccess.BackingField)
        {
            code.Line($"[{CompilerServices}.UnsafeAccessor({CompilerServices}.UnsafeAccessorKind.Field, Name = \"<{component.Name.TrimStart('@')}>k__BackingField\")]");
            code.Line($"static extern ref {component.Storage.Type} Field{tag}(ref {vector.Type} vector);");
            Assign(component.Storage, $"Field{tag}(ref {variable})", value, tag);
        }
        else if (!component.IsProperty || component.Storage is ScalarStorage)
        {
            Assign(component.Storage, component.Access == ComponentAccess.ReadonlyField ? Writable(component.Storage, member) : member, value, tag);
        }
        else
        {
            // A property gives out a copy, so its new value is built in a local.
            string local = "inner" + tag;
            code.Line($"{component.Storage.Type} {local} = {member};");
            Assign(component.Storage, local, value, tag);
            code.Line(component.Access == ComponentAccess.With ? $"{variable} = {variable} with {{ {component.Name} = {local} }};" : $"{member} = {local};");
        }
    }

    private string Read(Storage storage, string source, int index, bool isVariable)
    {
        if (storage is not VectorStorage vector)
        {
            return storage switch
            {
                ArrayStorage => Element(storage, isVariable ? "in " + source : source, index),
                FixedStorage { Field: { } buffer } => $"{source}.{buffer}[{index}]",
                FixedStorage => $"{source}[{index}]",
                _ => source,
            };
        }

        int k = 0;
        for (; index >= vector.Components[k].Storage.Count; k++)
        {
            index -= vector.Components[k].Storage.Count;
        }

        Component component = vector.Components[k];
        return Read(component.Storage, $"{source}.{component.Name}", index, isVariable && !component.IsProperty);
    }

    private string Element(Storage storage, string argument, int index) => $"{part.Services}.Fields.Element<{storage.Type}, {part.Scalar}>({argument}, {index})";
}

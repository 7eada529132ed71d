using PluckerGen.Generator.Model;
using PluckerGen.Generator.Printing;

namespace PluckerGen.Generator.Writing;

/// <summary>Writes the code that reads and assigns the coordinates of one variable, whatever its storage.</summary>
internal sealed class VectorAccess(StructPart part)
{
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

    /// <summary>Assigns every coordinate of any variable. The tag keeps the names of helping locals apart within a method.</summary>
    public void Assign(Storage storage, string variable, Func<int, string> value, string tag)
    {
        if (storage is VectorStorage vector)
        {
            AssignComponents(vector, variable, value, tag);
            return;
        }

        for (int i = 0; i < storage.Count; i++)
        {
            code.Line(storage is ArrayStorage ? SetElement(storage, variable, i, value(i)) : $"{Read(storage, variable, i)} = {value(i)};");
        }
    }

    /// <summary>Assigns every coordinate of a readonly field.</summary>
    public void AssignReadonly(Storage storage, string field, Func<int, string> value, string tag)
    {
        if (!part.Model.SuitsBurst || !IsAssignedDirectly(storage))
        {
            Assign(storage, Writable(storage, field), value, tag);
            return;
        }

        // On netstandard2.1 a writable reference takes a function pointer, which Burst lacks. So the whole value is stored.
        string whole = storage is ScalarStorage ? value(0) : "copy" + tag;
        if (storage is not ScalarStorage)
        {
            code.Line($"{storage.Type} {whole} = {field};");
            Assign(storage, whole, value, tag);
        }

        code.Line($"{part.Services}.Fields.Store(in {field}, 0, {whole});");
    }

    /// <summary>A readonly field, in a form that can be assigned.</summary>
    public string Writable(Storage storage, string field) =>
        IsAssignedDirectly(storage) ? $"{part.Services}.Fields.Writable(in {field})" : field;

    /// <summary>Other storage is reached through helpers, which accept a readonly field as it is.</summary>
    private static bool IsAssignedDirectly(Storage storage) => storage is VectorStorage vector
        ? vector.Components.Any(inner => inner.Access is ComponentAccess.Assignment or ComponentAccess.With or ComponentAccess.BackingField)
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
                code.Line(component.Access == ComponentAccess.ByIndex
                    ? SetElement(vector, variable, i, value(i))
                    : $"{part.Services}.Layout.Find{typeArguments}(in {variable}, {Read(vector, numbered, i)}) = {value(i)};");
            }
        }
    }

    private void AssignByName(VectorStorage vector, string variable, Component component, Func<int, string> value, string tag)
    {
        string member = $"{variable}.{component.Name}";
        if (component.Access == ComponentAccess.BackingField)
        {
            code.Line(StructPart.BackingFieldAccessor(component.Name));
            code.Line($"static extern ref {component.Storage.Type} Field{tag}(ref {vector.Type} vector);");
            Assign(component.Storage, $"Field{tag}(ref {variable})", value, tag);
        }
        else if (component.Access == ComponentAccess.ReadonlyField)
        {
            AssignReadonly(component.Storage, member, value, tag);
        }
        else if (!component.IsProperty || component.Storage is ScalarStorage)
        {
            Assign(component.Storage, member, value, tag);
        }
        else
        {
            // A property gives out a copy, so its new value is built in a local.
            string local = "inner" + tag;
            code.Line($"{component.Storage.Type} {local} = {member};");
            Assign(component.Storage, local, value, tag);
            code.Line(component.Access == ComponentAccess.With
                ? $"{variable} = {variable} with {{ {component.Name} = {local} }};"
                : $"{member} = {local};");
        }
    }

    private string Read(Storage storage, string source, int index, bool isVariable)
    {
        if (storage is not VectorStorage vector)
        {
            string load = part.Model.SuitsBurst ? "Load" : "Element";
            return storage switch
            {
                ArrayStorage => $"{ForElements(load, storage)}({(isVariable ? "in " : "")}{source}, {index})",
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

    private string SetElement(Storage storage, string variable, int index, string value) => part.Model.SuitsBurst
        ? $"{ForElements("Store", storage)}(in {variable}, {index}, {value});"
        : $"{ForElements("Element", storage)}(in {variable}, {index}) = {value};";

    private string ForElements(string method, Storage storage) => $"{part.Services}.Fields.{method}<{storage.Type}, {part.Scalar}>";
}

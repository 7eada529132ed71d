using System.Reflection;

namespace PluckerGen.Generator.Tests.Harness;

/// <summary>The check that every supported struct must pass.</summary>
internal static class Shape
{
    /// <summary>Asserts that the project compiles without a warning, and that each of its lines gives the right answers.</summary>
    /// <param name="coordinates">The direction's members, then the moment's, with spaces between. The default is all, in order.</param>
    /// <param name="leftOut">How the signatures start that must not be generated.</param>
    /// <param name="mayAllocate">Whether the user's initialisers run again, and allocate.</param>
    public static Assembly Works(Project project, string? coordinates = null, string[]? leftOut = null, bool mayAllocate = false)
    {
        Assembly assembly = new Build(project).AssertClean().Load();
        Type[] lines = [.. assembly.GetTypes().Where(type => type.CustomAttributes.Any(IsPlucker))];
        Assert.NotEmpty(lines);
        foreach (Type line in lines)
        {
            Works(line, coordinates, leftOut, mayAllocate);
        }

        return assembly;
    }

    public static void Works(Type line, string? coordinates = null, string[]? leftOut = null, bool mayAllocate = false)
    {
        Type closed = line.IsGenericTypeDefinition ? line.MakeGenericType([.. line.GetGenericArguments().Select(Argument)]) : line;
        Slot[] all = [.. Slot.AllOf(closed)];
        Slot[] slots = coordinates is null ? all : [.. coordinates.Split(' ').SelectMany(name => all.Where(slot => slot.Member == name && (slot.Type == typeof(float) || slot.Type == typeof(double))))];
        var check = (ILineCheck)Activator.CreateInstance(typeof(LineCheck<,>).MakeGenericType(closed, slots[0].Type), [slots])!;
        check.Run(leftOut ?? [], mayAllocate);
    }

    private static bool IsPlucker(CustomAttributeData attribute) => attribute.AttributeType.FullName == typeof(PluckerAttribute).FullName;

    private static Type Argument(Type parameter) =>
        parameter.GenericParameterAttributes.HasFlag(GenericParameterAttributes.NotNullableValueTypeConstraint) ? typeof(int) : typeof(string);
}

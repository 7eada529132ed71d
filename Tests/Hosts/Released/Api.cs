using System.Reflection;

namespace PluckerGen.Hosts;

/// <summary>Describes public API with all that a caller's source or binary can depend on, a line for each type and member.</summary>
internal static class Api
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    public static IEnumerable<string> Of(Assembly library) =>
        library.GetExportedTypes().SelectMany(type => MembersOf(type).Select(member => $"{type.Name}: {member}").Prepend(Describe(type)));

    public static IEnumerable<string> MembersOf(Type type) => type.GetMembers(Declared).Select(Describe).OfType<string>();

    private static string Describe(Type type) => type.GetCustomAttribute<AttributeUsageAttribute>(inherit: false) is { } usage
        ? $"{type.FullName} on {usage.ValidOn}"
        : $"{type.FullName} : {type.BaseType?.Name}";

    // A property is there as its accessors.
    private static string? Describe(MemberInfo member) => member switch
    {
        FieldInfo field => field.IsLiteral ? $"{field.Name} = {field.GetRawConstantValue()}" : $"{Name(field.FieldType)} {field.Name}",
        ConstructorInfo constructor => $"new{Parameters(constructor)}",
        MethodInfo method =>
            $"{(method.IsStatic ? "static " : "")}{Passed(method.ReturnParameter)} {method.Name}{Arguments(method.GetGenericArguments())}{Parameters(method)}",
        _ => null,
    };

    private static string Parameters(MethodBase method) =>
        $"({string.Join(", ", method.GetParameters().Select(parameter => $"{Passed(parameter)} {parameter.Name}"))})";

    private static string Passed(ParameterInfo parameter) =>
        string.Concat(parameter.GetRequiredCustomModifiers().Select(modifier => $"[{modifier.Name}] "))
        + (parameter.IsIn ? "in " : parameter.IsOut ? "out " : "") + Name(parameter.ParameterType);

    private static string Name(Type type) => type.Name.Split('`')[0] + Arguments(type.GetGenericArguments());

    private static string Arguments(Type[] types) => types.Length == 0 ? "" : $"<{string.Join(", ", types.Select(Name))}>";
}

using System.Reflection;

namespace PluckerGen.Hosts;

/// <summary>Describes public API with all that a caller's source or binary can depend on, a line for each type and member.</summary>
internal static class Api
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    public static IEnumerable<string> Of(Assembly library) =>
        library.GetExportedTypes()
            .SelectMany(type => MembersOf(type).Concat(Restrictions(type))
                .Select(member => $"{type.Name}: {member}").Prepend(Describe(type)))
            .Append($"assembly {library.GetName().Name} with key [{Convert.ToHexString(library.GetName().GetPublicKeyToken() ?? [])}]");

    public static void ExpectAll(string[] released, IEnumerable<string> present, string where)
    {
        string[] missing = [.. released.Except(present)];
        Expect.That(released.Length > 0 && missing.Length == 0, $"{where} still has\n{string.Join('\n', missing)}");
        Console.WriteLine($"All {released.Length} released types and members are in {where}");
    }

    /// <summary>Each public member of a struct that a release generated is in the same struct, as it is generated today.</summary>
    public static void ExpectAllGenerated(Type released, Type today) =>
        ExpectAll([.. MembersOf(released)], MembersOf(today).Select(member => member.Replace(today.Name, released.Name)), today.Name);

    private static IEnumerable<string> MembersOf(Type type) => type.GetMembers(Declared).Select(Describe).OfType<string>();

    // A compiled caller fails to load if one of these changes, though no signature does.
    private static IEnumerable<string> Restrictions(Type type) => type.GetMethods(Declared)
        .SelectMany(method => method.GetGenericArguments().Select(parameter => $"{method.Name} where {Constraints(parameter)}"))
        .Concat(type.GetGenericArguments().Select(parameter => $"where {Constraints(parameter)}"))
        .Concat(type.IsValueType && !type.IsEnum ? [type.IsByRefLike ? "ref struct" : "struct"] : []);

    private static string Constraints(Type parameter) =>
        $"{parameter.Name} : {parameter.GenericParameterAttributes}{Arguments(parameter.GetGenericParameterConstraints())}";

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
